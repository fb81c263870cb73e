// Plays events that a test has written, as if the layers of several processes had sent them.
import { localTransport } from '@vkfarm/runtime';
import { StepPlayer, scenarioServices } from '@vkfarm/scenario';
import protobuf from 'protobufjs/light.js';
import { loadServices } from '../../cli/dist/services.js';
import { resolveDevices } from '../../profiles/dist/index.js';
import { EventOrder } from '../dist/events.js';
import { Follower } from '../dist/follower.js';
import { schema } from '../dist/generated/schema.js';
import { Gpus } from '../dist/gpus.js';
import { Findings } from '../dist/model/findings.js';
import { Model } from '../dist/model/model.js';
import { Names } from '../dist/model/names.js';

const eventType = protobuf.Root.fromJSON(JSON.parse(schema)).lookupType('Event');
export const encode = (event) => Buffer.from(eventType.encode(event).finish());

const [reference] = resolveDevices(['reference'], { baseDir: '.' });
const description = { properties: { properties: { deviceName: reference.profile.deviceName } } };

/** `script` is a list of a process's name and its event, which may be bytes. Gives the severities and codes found. */
export async function findingsOf(script) {
  const transport = localTransport(await loadServices(scenarioServices));
  const [player, names] = [new StepPlayer(await transport.open(scenarioServices)), new Names()];
  await player.boot();
  const findings = new Findings(names, { suppress: [] });
  const model = new Model(player, names, findings, undefined);
  const gpus = new Gpus(model);
  await gpus.simulate([reference]);
  const follower = new Follower(model, gpus, true);
  const order = new EventOrder(follower, true);
  const receivers = new Map();
  for (const [name, event] of script) {
    if (!receivers.has(name)) {
      receivers.set(name, order.accept({ send() {}, close() {} }));
      for (const first of [{ hello: { name, preloaded: true } }, { device: '1', description }])
        receivers.get(name).receive(encode(first));
    }
    try {
      receivers.get(name).receive(Buffer.isBuffer(event) ? event : encode({ device: '1', ...event }));
    } catch (error) {
      // The channel closes a connection whose message cannot be decoded.
      if (!Buffer.isBuffer(event)) throw error;
    }
  }
  for (const receiver of receivers.values()) {
    receiver.receive(encode({ systemCall: { name: 'exit' } }));
    receiver.closed();
  }
  await order.drained();
  await follower.finish();
  await transport.close();
  return findings.all.map(({ severity, code }) => `${severity} ${code}`);
}
