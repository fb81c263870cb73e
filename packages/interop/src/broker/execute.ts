import type { AdvanceQueue, Finding } from '@vkfarm/protocol';
import { secondScope } from '@vkfarm/vulkan';
import { get, put, remove } from '../common/dict.js';
import { broken, outcome, type Verdict } from '../common/findings/finding.js';
import { answer, type Next } from '../common/next.js';
import { applyCommands, skipCommands } from './access/commands.js';
import { forgetRetired, recordBind } from './access/placements.js';
import { release } from './handles/references.js';
import { clockOf, learn, nameOf, queueOf } from './order/agents.js';
import { type Clock, withEpoch } from './order/clock.js';
import { learnAt } from './order/stages.js';
import { block, unblock, wake } from './order/waiting.js';
import type { BrokerState } from './state.js';
import { checkUnsignalled, checkWaitOrder, prunePairs } from './sync/binary.js';
import { cancelledWorkTimeout } from './sync/cancel.js';
import { acquireMutex, mutexObstacle, releaseMutex } from './sync/keyed-mutex.js';
import { completionOf, completionTopic } from './sync/operations.js';
import {
  type BoundPoint,
  type Queue,
  queueState,
  type Submission,
  type SyncPayload,
  signalAt,
  syncPayload,
} from './sync/state.js';
import { checkRise, rise } from './sync/timeline.js';
import { awaitPoint, awaitSignal } from './sync/wait.js';

/** Runs a queue's next submission, if its waits allow. Submissions to one queue are ordered, as by full barriers. */
export function advanceQueue(host: BrokerState, { origin, queue: name }: AdvanceQueue): Next {
  const agent = queueOf(host.agents, origin, name);
  const queue = queueState(host, agent);
  const submission = queue && get(queue.pending, `${queue.done + 1}`);
  if (!submission) return answer();
  unblock(host, agent);

  const learnt: { clock: Clock; stages?: string | undefined }[] = [{ clock: submission.clock }];
  for (const wait of [...submission.waits, ...submission.implicitWaits]) {
    const isPoint = 'payload' in wait;
    const awaited = isPoint ? awaitPoint(host, payloadOf(host, wait), wait) : awaitSignal(host, 'a dma-buf', wait);
    if ('clock' in awaited) learnt.push({ clock: awaited.clock, stages: isPoint ? wait.stages : undefined });
    else if (!submission.cancelled) return block(host, agent, submission.at, awaited.obstacle);
    else if (!origin.expired) return block(host, agent, submission.at, awaited.obstacle, cancelledWorkTimeout);
  }
  for (const use of submission.acquireKeys) {
    const obstacle = mutexObstacle(host, agent, use);
    // Even a time-out of 0 lets the others run first: the GPU gets to the submission some time later.
    const timeout = submission.cancelled ? cancelledWorkTimeout : use.timeout;
    const expired = origin.expired && timeout !== undefined;
    if (obstacle && !expired) return block(host, agent, submission.at, obstacle, timeout);
  }

  for (const use of submission.acquireKeys) learnt.push({ clock: get(host.mutexes, use.payload)?.clock ?? [] });
  if (learnt.some(({ stages }) => stages !== undefined))
    queue.stageClocks ??= { all: clockOf(host.agents, agent), some: {} };
  for (const { clock, stages } of learnt) {
    learn(host.agents, agent, clock);
    if (queue.stageClocks) learnAt(queue.stageClocks, stages === undefined ? -1n : secondScope(BigInt(stages)), clock);
  }
  // A rule that throws must not leave the batch in the way of the next.
  try {
    return answer(
      outcome(
        undefined,
        execute(host, queue, submission).map((each) => ({ ...each, at: each.at ?? submission.at })),
      ),
    );
  } finally {
    complete(host, queue, submission);
  }
}

/** The submission has kept it alive. */
const payloadOf = (host: BrokerState, { payload }: BoundPoint) => syncPayload(host, payload) as SyncPayload;

/** Lets through the first finding of each kind on a payload. */
function once(host: BrokerState, point: BoundPoint, verdict: Verdict): Verdict {
  if (!verdict) return undefined;
  const payload = payloadOf(host, point);
  const kind = `${verdict.severity} ${verdict.code}`;
  if (payload.reported?.includes(kind)) return undefined;
  payload.reported = [...(payload.reported ?? []), kind];
  return verdict;
}

function execute(host: BrokerState, queue: Queue, submission: Submission): Finding[] {
  const { executed, at, cancelled, sparseBind } = submission;
  learn(host.agents, executed.agent, withEpoch([], executed));
  host.trace?.push({ kind: cancelled ? 'cancelled' : 'ran', call: at.call });
  const early = submission.waits.map((point) => {
    const signal = signalAt(payloadOf(host, point), point.index);
    return signal && once(host, point, checkWaitOrder(submission, point, signal));
  });
  if (cancelled) skipCommands(host, submission, cancelled);
  const findings = [
    // Both kinds of finding on waits break one rule.
    ...broken([...early, ...submission.findings]).slice(0, 1),
    ...broken(submission.acquireKeys.map((use) => acquireMutex(host, executed.agent, at, use))),
    ...(sparseBind ? recordBind(host, sparseBind) : []),
    ...(cancelled ? [] : applyCommands(host, queue, submission)),
    ...broken(submission.releaseKeys.map((use) => releaseMutex(host, executed.agent, at, use))),
    ...broken(submission.signals.map((point) => once(host, point, signal(host, submission, point)))),
  ];
  return cancelled ? [] : findings;
}

function complete(host: BrokerState, queue: Queue, { executed, waits, signals, retained }: Submission): void {
  const { agent } = executed;
  const batch = `${++queue.done}`;
  remove(queue.pending, batch);
  put(queue.history, batch, clockOf(host.agents, agent));
  learn(host.agents, agent, withEpoch([], completionOf(agent, queue.done)));
  wake(host, completionTopic(executed));
  for (const point of [...waits, ...signals]) prunePairs(host, payloadOf(host, point));
  for (const payload of retained) release(host, payload);
  forgetRetired(host);
  if (queue.submitted > queue.done) host.woken.push(nameOf(host.agents, agent));
}

function signal(host: BrokerState, { executed, at }: Submission, point: BoundPoint): Verdict {
  const payload = payloadOf(host, point);
  const clock = clockOf(host.agents, executed.agent);
  if (payload.type !== 'timeline') return payload.type === 'binary' && checkUnsignalled(payload, point, clock);
  const vuid = 'VUID-VkSubmitInfo-pSignalSemaphores-03242';
  const verdict = checkRise(payload, {
    ...point,
    clock,
    ...(!point.d3d12 && { vuids: { higher: vuid, ordered: vuid } }),
  });
  const mine = payload.promised.findIndex((each) => each.executed.agent === executed.agent);
  payload.promised.splice(mine, 1);
  rise(host, payload, point.value, executed, at);
  return verdict;
}
