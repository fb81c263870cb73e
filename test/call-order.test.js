import { documentFromValue } from '@vkfarm/input';
import { hostServices, localTransport, redisTransport } from '@vkfarm/runtime';
import { compileScenarios, runScenario, scenarioServices } from '@vkfarm/scenario';
import test from 'ava';
import { loadServices } from '../packages/cli/dist/services.js';
import { startRedis } from './support/redis.js';

const steps = [
  { allocateMemory: { id: 'mem', size: 4096, export: ['OPAQUE_FD'] } },
  { exportMemory: { id: 'fd', memory: 'mem', handleType: 'OPAQUE_FD' } },
  { close: 'fd' },
];
const [scenario] = compileScenarios(
  documentFromValue({
    name: 'A descriptor is exported and closed',
    hosts: { machine: { os: 'linux', gpus: { gpu0: 'reference' } } },
    processes: { app: { gpu: 'gpu0', steps } },
  }),
);
const close = scenario.processes[0].steps.map(({ message }) => message).find(({ type }) => type === 'CloseHandle');

const transports = {
  async 'in process'(t) {
    const transport = localTransport(await loadServices(scenarioServices));
    t.teardown(() => transport.close());
    return transport;
  },
  async 'through Redis'(t) {
    const { url, stop } = await startRedis();
    t.teardown(() => stop());
    const host = await hostServices(url, await loadServices(scenarioServices), { leaseMs: 60_000 });
    t.teardown(() => host.close());
    const transport = await redisTransport(url);
    t.teardown(() => transport.close());
    return transport;
  },
};

/** Its sessions call CloseHandle right behind ExportMemory, and hand the player that answer when it gets there. */
const closingAtOnce = (transport) => ({
  async open(...args) {
    const session = await transport.open(...args);
    const call = session.call.bind(session);
    let closed;
    session.call = (to, type, ...rest) => {
      if (type === 'CloseHandle') return closed;
      const answer = call(to, type, ...rest);
      if (type === 'ExportMemory') closed = call(to, close.type, close.body);
      return answer;
    };
    return session;
  },
});

for (const [name, start] of Object.entries(transports)) {
  test(`${name}, a close does not overtake the export that is still in flight`, async (t) => {
    const { findings, passed } = await runScenario(closingAtOnce(await start(t)), scenario, 1);
    t.deepEqual(findings, []);
    t.true(passed);
  });
}
