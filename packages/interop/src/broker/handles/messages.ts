import type { Origin, ReceiveHandles, RelayMessage, RemoteAddress, SendHandles } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { get, put } from '../../common/dict.js';
import { fact, finding, outcome, refuse } from '../../common/findings/finding.js';
import { carriers } from '../../common/handle-types.js';
import { answer, faulted, type Next, toBroker } from '../../common/next.js';
import { clockFromWire, clockOf, clockToWire, describeAgent, learn, threadOf } from '../order/agents.js';
import { block, wake } from '../order/waiting.js';
import { needDescriptors } from './descriptors.js';
import { checkMinusOne, findHandle, openHandle, targetOf } from './handles.js';
import { checkShared } from './host-pointers.js';
import { release, retain, shareWith } from './references.js';
import { findSource } from './source.js';
import { type HandleState, type OpenHandle, type PendingMessage, processOf, type Target } from './state.js';

export function sendHandles(host: HandleState, { origin, to, toHost, toThread, handles: names }: SendHandles): Next {
  const handles = names.map((name) => findHandle(host, origin, name));
  const clock = clockOf(host.agents, threadOf(host.agents, origin));
  if (toHost === host.host) {
    traceSent(host, handles);
    const warnings = [...handles.flatMap(checkMinusOne), ...(to === origin.process ? [] : checkShared(host, handles))];
    const mailbox = toThread === undefined ? processMailbox(origin.process) : threadMailbox(origin.thread, toThread);
    deliver(host, origin.process, to, mailbox, { targets: handles.map(targetOf), clock });
    return answer(outcome(undefined, warnings));
  }

  const local = handles.find(({ carrier }) => carrier !== 'address');
  if (local) {
    refuse(
      finding('cross-host-handle', [], `A ${carriers[local.carrier].noun} means nothing on another machine.`, {
        facts: [fact(`${local.name} belongs to`, host.host), fact(`${to} runs on`, toHost)],
        hint: 'Equal UUIDs do not help: they repeat across machines. Copy the content, or use an RDMA address.',
      }),
    );
  }
  traceSent(host, handles);
  return toBroker(toHost, 'RelayMessage', {
    origin,
    to,
    remoteAddresses: handles.map((handle) => handle.home ?? publish(host, handle)),
    clock: clockToWire(host.agents, clock),
  });
}

function traceSent({ trace }: HandleState, handles: OpenHandle[]): void {
  if (trace) for (const { payload, name } of handles) trace.push({ kind: 'sent', payload, name });
}

/** No host hears when another is done with an address, so one that leaves keeps its memory for good. */
function publish(host: HandleState, handle: OpenHandle): RemoteAddress {
  const { id, size } = findSource(host, handle, { vuids: [] }).payload;
  retain(host, id);
  return { host: host.host, payload: id, size };
}

export function relayMessage(host: HandleState, { origin, to, remoteAddresses, clock }: RelayMessage): Next {
  const target = (home: RemoteAddress): Target => ({
    carrier: 'address',
    type: 'RDMA_ADDRESS',
    ...(home.host === host.host ? { payload: home.payload } : { home }),
  });
  return deliver(host, origin.process, to, processMailbox(origin.process), {
    targets: remoteAddresses.map(target),
    clock: clockFromWire(host.agents, clock),
  });
}

/** A message in flight holds its own references, as one on a Unix socket does. */
function deliver(host: HandleState, from: string, to: string, mailbox: string, message: PendingMessage): Next {
  const receiver = processOf(host, to);
  for (const { payload } of message.targets) shareWith(host, payload, to);
  if (receiver.gone) return answer();
  for (const { carrier, payload } of message.targets) if (carriers[carrier].owning) retain(host, payload, to, from);
  (get(receiver.inbox, mailbox) ?? put(receiver.inbox, mailbox, [])).push(message);
  wake(host, messageTopic(mailbox, to));
  return answer();
}

/** Any thread can receive what another process sent, as from a socket. */
const processMailbox = (from: string) => `process ${from}`;
const threadMailbox = (from = '', to = '') => `thread ${from.length} ${from} ${to}`;
const messageTopic = (mailbox: string, to: string) => `message ${to.length} ${to} ${mailbox}`;

/** A socket whose other end has crashed gives what was sent, and then an error. All that the sender did is over. */
function hungUp(host: HandleState, origin: Origin, from: string): Next | undefined {
  const clock = get(host.processes, from)?.crashedAfter;
  if (!clock) return undefined;
  learn(host.agents, threadOf(host.agents, origin), clock);
  return faulted(Result.ERROR_UNKNOWN, `${from} has crashed`);
}

export function receiveHandles(host: HandleState, { origin, from, fromThread, handles: names }: ReceiveHandles): Next {
  const mailbox = fromThread === undefined ? processMailbox(from) : threadMailbox(fromThread, origin.thread);
  const queue = get(processOf(host, origin.process).inbox, mailbox) ?? [];
  const thread = threadOf(host.agents, origin);
  if (!queue[0]) {
    const topic = messageTopic(mailbox, origin.process);
    const sender = { process: from, thread: fromThread };
    return (
      hungUp(host, origin, from) ??
      block(host, thread, origin, { what: `a message from ${describeAgent(sender)}`, topic, on: [sender] })
    );
  }
  const { targets, clock } = queue[0];
  if (names.length > targets.length) {
    const message = `The message from ${from} holds ${targets.length} of the ${names.length} handles named here.`;
    refuse(finding('invalid-handle', [], message));
  }
  needDescriptors(processOf(host, origin.process), targets.filter(({ carrier }) => carrier === 'fd').length);
  queue.shift();
  learn(host.agents, thread, clock);
  for (const [index, target] of targets.entries()) {
    openHandle(host, origin, names[index] ?? `handle ${index + 1} from ${from}`, target);
    if (carriers[target.carrier].owning) release(host, target.payload, origin.process);
  }
  return answer();
}
