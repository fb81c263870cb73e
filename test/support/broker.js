import { brokerService } from '@vkfarm/broker';
import { deviceService } from '@vkfarm/device';
import { instanceService } from '@vkfarm/instance';
import { localTransport } from '@vkfarm/runtime';
import { compileScenarios, runScenario } from '@vkfarm/scenario';
import { documentOf } from '../../packages/cli/dist/api/document.js';

/**
 * Plays a scenario in process. `onMessage(event, state)` sees each message just before the broker does, and
 * `onReply(type, body, reply)` each call of the client.
 */
export async function playObserved(source, { seed = 1, onMessage = () => {}, onReply = () => {} }) {
  const { machine } = brokerService;
  const observed = (name) => (args) => {
    onMessage(args.event, args.context.host);
    machine.implementations.actions[name](args);
  };
  const broker = {
    ...brokerService,
    machine: machine.provide({ actions: { applyRule: observed('applyRule'), report: observed('report') } }),
  };
  const transport = localTransport([instanceService, deviceService, broker]);
  const open = async (needs) => {
    const session = await transport.open(needs);
    const call = session.call.bind(session);
    session.call = async (to, type, body, options) => {
      const reply = await call(to, type, body, options);
      onReply(type, body, reply.body);
      return reply;
    };
    return session;
  };
  try {
    return await runScenario({ open }, compileScenarios(documentOf(source))[0], seed);
  } finally {
    await transport.close();
  }
}

/** The size of the broker's state as JSON: at the end, and the largest of every `stride`th message. */
export async function stateSizes(source, { seed = 1, stride = 97 } = {}) {
  const sizes = { last: 0, peak: 0 };
  let messages = 0;
  const onMessage = ({ type }, state) => {
    if (++messages % stride !== 0 && type !== 'ShutDownHost') return;
    sizes.last = JSON.stringify(state).length;
    sizes.peak = Math.max(sizes.peak, sizes.last);
  };
  const { passed, findings } = await playObserved(source, { seed, onMessage });
  if (!passed) throw new Error(JSON.stringify(findings[0]));
  return sizes;
}
