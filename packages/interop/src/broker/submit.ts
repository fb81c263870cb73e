import type { Origin, QueueSubmission, SyncPoint } from '@vkfarm/protocol';
import { MemoryHandleType } from '@vkfarm/vulkan';
import { put } from '../common/dict.js';
import { enforce, fact, finding, outcome, type Verdict } from '../common/findings/finding.js';
import { isBorrowed } from '../common/handle-types.js';
import { answer, type Next } from '../common/next.js';
import { queueName } from '../common/queue-families.js';
import { useResource } from './access/placements.js';
import { borrow } from './handles/loans.js';
import { retain } from './handles/references.js';
import { clockOf, nameOf, queueOf } from './order/agents.js';
import { wake } from './order/waiting.js';
import type { BrokerState } from './state.js';
import { dependsOnUnsubmitted, isBacked } from './sync/binary.js';
import { checkFenceValue, countAsFence } from './sync/d3d12.js';
import { attachFence, fencesToAwait } from './sync/implicit-fences.js';
import { checkHasMutex } from './sync/keyed-mutex.js';
import { checkIdle, currentPayload, restore } from './sync/objects.js';
import { batchOf, completionOf, executionOf, hostOperation } from './sync/operations.js';
import {
  type BoundPoint,
  type Queue,
  queueState,
  type Submission,
  type SyncObject,
  signalAt,
  syncObject,
} from './sync/state.js';
import { checkDifference } from './sync/timeline.js';

/** A driver's ring is finite too. Past this many pending batches, the thread is asked to let the queue catch up. */
const BACKLOG = 64;

/** Queues a batch. Its semaphores are tied to their payloads now, and the work happens some time later. */
export function queueSubmission(host: BrokerState, request: QueueSubmission): Next {
  const { call, identity, family, implicitTransfers, users, mutexPayloads, findings, sparseBind } = request;
  const { origin, commands } = call;
  const fence = call.fence === undefined ? [] : [{ object: call.fence }];
  const keys = [...call.acquireKeys, ...call.releaseKeys].map(({ memory: name, key, timeout }, index) => ({
    name,
    key,
    timeout,
    payload: mutexPayloads[index] ?? '',
  }));
  enforce([
    ...call.waits.map((point) => checkValue(host, request, point, 'VUID-VkSubmitInfo-pWaitSemaphores-03243')),
    ...call.signals.map((point) => checkValue(host, request, point, 'VUID-VkSubmitInfo-pSignalSemaphores-03244')),
    ...fence.flatMap(({ object }) => checkFence(host, origin, syncObject(host, origin, object))),
    ...keys.map((use) => checkHasMutex(host, use)),
  ]);

  const name = queueName(family, request.index);
  const agent = queueOf(host.agents, origin, name);
  const queue =
    queueState(host, agent) ??
    put<Queue>(host.queues, `${agent}`, {
      ...{ identity, family, implicitTransfers },
      ...{ submitted: 0, done: 0, pending: {}, history: {}, backed: 0, lastUses: {} },
    });
  const batch = queue.submitted + 1;
  const { submitted } = hostOperation(host, origin);
  const submission: Submission = {
    at: origin,
    submitted,
    executed: executionOf(agent, batch),
    clock: clockOf(host.agents, submitted.agent),
    commands,
    sparseBind,
    acquireKeys: keys.slice(0, call.acquireKeys.length),
    releaseKeys: keys.slice(call.acquireKeys.length),
    ...{ waits: [], implicitWaits: [], signals: [], retained: [], findings: [] },
  };
  submission.waits = call.waits.map((point) => bind(host, submission, point, 'waits'));
  submission.signals = [...call.signals, ...fence].map((point) => bind(host, submission, point, 'signals'));
  for (const id of users) put(queue.lastUses, id, { at: origin, executed: submission.executed });
  holdMemory(host, submission, request.implicitSync);

  host.trace?.push({ kind: 'queued', detail: identity.gpu, queue: name });
  put(queue.pending, `${batch}`, submission);
  queue.submitted = batch;
  if (batch === queue.done + 1) host.woken.push(nameOf(host.agents, agent));
  return answer({ ...outcome(undefined, findings), backlog: batch - queue.done >= BACKLOG || undefined });
}

/** The kernel keeps device memory for the work that uses it. Nothing keeps what is borrowed. */
function holdMemory(host: BrokerState, submission: Submission, implicitSync: boolean): void {
  const { at, submitted, executed, commands } = submission;
  const dmaBufs = new Map<string, boolean>();
  for (const { id, kind, resource: name } of commands) {
    for (const { payload, importedAs, external } of useResource(host, at.process, id)) {
      if (isBorrowed(importedAs)) borrow(host, payload, { at, name, vuids: [], epoch: executed });
      else if (!submission.retained.includes(payload)) keep(host, submission, payload);
      const isDmaBuf = importedAs ? importedAs === MemoryHandleType.DMA_BUF : external;
      if (implicitSync && isDmaBuf) dmaBufs.set(payload, kind === 'write' || !!dmaBufs.get(payload));
    }
  }
  for (const [payload, writes] of dmaBufs) {
    submission.implicitWaits.push(fencesToAwait(host, at, payload, writes));
    attachFence(host, at, payload, { at, submitted, executed }, writes);
  }
}

function checkValue(
  host: BrokerState,
  request: QueueSubmission,
  { object: name, value }: SyncPoint,
  vuid: string,
): Verdict {
  const object = syncObject(host, request.call.origin, name);
  const payload = currentPayload(host, object);
  if (object.type === 'timeline') return checkDifference(payload, name, value ?? '0', request.maxDifference, vuid);
  return checkFenceValue(payload, name, value !== undefined);
}

function checkFence(host: BrokerState, origin: Origin, fence: SyncObject): Verdict[] {
  const [signal] = currentPayload(host, fence).signals;
  return [
    checkIdle(host, origin, fence, 'VUID-vkQueueSubmit-fence-00064'),
    signal &&
      finding(
        'invalid-signal',
        'VUID-vkQueueSubmit-fence-00063',
        `${fence.name} has not been reset since its last signal.`,
        {
          facts: [fact('signalled', '', signal.at)],
        },
      ),
  ];
}

function keep(host: BrokerState, submission: Submission, payload: string): void {
  retain(host, payload);
  submission.retained.push(payload);
}

function bind(host: BrokerState, submission: Submission, point: SyncPoint, role: 'waits' | 'signals'): BoundPoint {
  const { at, submitted } = submission;
  const object = syncObject(host, at, point.object);
  const payload = currentPayload(host, object);
  const { agent } = submission.executed;
  const executed = object.type === 'fence' ? completionOf(agent, batchOf(submission.executed)) : submission.executed;
  if (point.value !== undefined) countAsFence(payload, at);
  const bound = {
    name: object.name,
    payload: payload.id,
    value: point.value ?? '0',
    index: payload.pruned + payload[role].length,
    d3d12: object.type === 'binary' && payload.type === 'timeline',
    stages: point.stages,
  };
  keep(host, submission, payload.id);
  object.lastUses = [...object.lastUses.filter((use) => use.executed.agent !== agent), { at, executed }];
  if (payload.type !== 'timeline') payload[role].push({ at, submitted, executed });
  else if (role === 'signals') payload.promised.push({ value: bound.value, executed });
  if (role === 'signals') wake(host, payload.id);
  else {
    const signal = signalAt(payload, bound.index);
    if (signal && !isBacked(host, signal)) submission.findings.push(dependsOnUnsubmitted(bound));
    restore(host, object);
  }
  return bound;
}
