import { agentKey, isQueue } from '@vkfarm/interop';
import type { Agent, Finding, Message, Origin, Outcome, Submit, TraceEvent } from '@vkfarm/protocol';
import { names, Result } from '@vkfarm/vulkan';
import { faultOf } from '../faults.js';
import { type Advisor, fold, iterationOf, locate } from '../result.js';
import type { Call, Scenario, Site } from '../scenario.js';
import type { Lane, Link, PayloadLife, Timeline, TimelineStep } from './timeline.js';

/** A call of a thread or a turn of a queue, and what the broker did during it. */
interface Turn {
  host: string;
  origin: Origin;
  outcome: Outcome;
  events: TraceEvent[];
}

const keyOf = (...parts: unknown[]) => JSON.stringify(parts);

/** What the GPU does for a submission. */
function describeWork({ commands, signals, sparseBind }: Submit): string {
  const list = (kinds: string[]) =>
    commands.flatMap(({ kind, resource }) => (kinds.includes(kind) ? `${kind} ${resource}` : []));
  const parts = [
    sparseBind ? [`bind ${sparseBind.resource}`] : [],
    list(['read', 'write']),
    list(['acquire', 'transition', 'release']),
    signals.map(({ object }) => `signal ${object}`),
  ];
  return parts.find((each) => each.length > 0)?.join(', ') ?? 'no commands';
}

/** Turns the calls of a run, as they happen, into its timeline. */
export class TimelineBuilder {
  readonly #lanes: Lane[] = [];
  readonly #laneOf = new Map<string, number>();
  readonly #steps: TimelineStep[] = [];
  readonly #links: Link[] = [];
  readonly #payloads = new Map<string, PayloadLife>();
  /** By call, its step on the thread, and its step on the queue. */
  readonly #called = new Map<number, number>();
  readonly #ran = new Map<number, number>();
  /** By lane. */
  readonly #waiting = new Map<number, { call: number; since: number; what: string }>();
  readonly #lastStep = new Map<number, number>();
  readonly #startedBy = new Map<number, number>();
  /** By sender and receiver. */
  readonly #mail = new Map<string, { sent: Link[]; received: number }>();
  /** By host and payload, the step that signalled a sync file. */
  readonly #signalled = new Map<string, number>();
  #turn = 0;

  constructor(private readonly scenario: Scenario) {
    for (const { name, host } of scenario.processes) this.#lane({ process: name, host });
  }

  addCall(message: Message, turn: Turn): void {
    const { host, origin, outcome, events } = turn;
    const { process, thread, call } = origin;
    const lane = this.#lane({ process, thread, host });
    if (this.#isBlocked(lane, turn)) return;
    const site = this.scenario.sites[call] as Call;
    const succeeded = outcome.result === Result.SUCCESS;
    const fault = faultOf(message);
    const byChance = fault && message !== site.message;
    const step = this.#addStep(lane, call, {
      text: byChance ? `${fault} (by chance)` : site.step,
      ...(succeeded ? fault && { fault } : { result: names.result.name(outcome.result) }),
    });
    this.#called.set(call, step);
    this.#addEvents(step, turn);
    if (!succeeded) return;

    const queued = events.find(({ kind }) => kind === 'queued');
    if (queued) this.#lane({ process, host, device: origin.device, queue: queued.queue, gpu: queued.detail });
    const { type, body } = message;
    if (type === 'CreateDevice') (this.#lanes[lane] as Lane).gpu ??= body.gpu || undefined;
    else if (type === 'SendHandles') {
      const link: Link = { kind: 'message', from: step, label: body.handles.join(', ') };
      this.#links.push(link);
      this.#mailbox(process, body.to, ...(body.toThread === undefined ? [] : [thread ?? '', body.toThread])).sent.push(
        link,
      );
    } else if (type === 'ReceiveHandles') {
      const mailbox = this.#mailbox(
        body.from,
        process,
        ...(body.fromThread === undefined ? [] : [body.fromThread, thread ?? '']),
      );
      (mailbox.sent[mailbox.received++] as Link).to = step;
    } else if (type === 'StartThread') this.#startedBy.set(this.#lane({ process, thread: body.thread, host }), step);
    else if (type === 'JoinThread')
      this.#link('sync', this.#lastStepOf({ process, thread: body.thread }), step, 'join');
    for (const { kind, queue } of events)
      if (kind === 'idle')
        this.#link('sync', this.#lastStepOf({ process, device: origin.device, queue }), step, 'idle');
  }

  addWork(queue: string | undefined, turn: Turn): void {
    const { host, origin, events } = turn;
    const lane = this.#lane({ process: origin.process, host, device: origin.device, queue });
    if (this.#isBlocked(lane, turn)) return;
    const { kind, call } = events.find(({ kind }) => kind === 'ran' || kind === 'cancelled') ?? {};
    if (call === undefined) return;
    const step = this.#addStep(lane, call, { text: `${kind === 'ran' ? '' : 'cancelled: '}${this.#workOf(call)}` });
    this.#link('submit', this.#called.get(call), step, '');
    this.#addEvents(step, turn);
    this.#ran.set(call, step);
  }

  finish(found: Finding[], advise: Advisor | undefined): Timeline {
    for (const [lane, { call }] of this.#waiting) {
      const isWork = isQueue(this.#lanes[lane] as Lane);
      this.#turn++;
      const text = isWork ? this.#workOf(call) : (this.scenario.sites[call] as Site).step;
      const step = this.#addStep(lane, call, { text }, false);
      if (isWork) this.#link('submit', this.#called.get(call), step, '');
      else this.#called.set(call, step);
    }
    const stepOf = (origin: Origin | undefined) => origin && this.#called.get(origin.call);
    const findings = fold(this.scenario, found).map(({ first, count }) => ({
      finding: locate(this.scenario, first, count, advise),
      step: stepOf(first.at),
      related: first.facts.flatMap(({ at }) => stepOf(at) ?? []),
    }));
    const payloads = [...this.#payloads.values()];
    return { lanes: this.#lanes, steps: this.#steps, links: this.#links, payloads, findings };
  }

  /** Counts the turn. A call that blocks becomes a step when it ends, or when the run does. */
  #isBlocked(lane: number, { origin, outcome, events }: Turn): boolean {
    this.#turn++;
    if (!outcome.wait) return false;
    const { call = origin.call, detail = '' } = events.find(({ kind }) => kind === 'blocked') ?? {};
    this.#waiting.set(lane, { call, what: detail, since: this.#waiting.get(lane)?.since ?? this.#turn });
    return true;
  }

  #addStep(lane: number, call: number, own: Pick<TimelineStep, 'text' | 'result' | 'fault'>, ended = true): number {
    const site = this.scenario.sites[call] as Site;
    const step: TimelineStep = {
      lane,
      turn: this.#turn,
      line: site.line,
      iteration: iterationOf(this.scenario, site),
      ...own,
    };
    const waiting = this.#waiting.get(lane);
    if (waiting) step.wait = { since: waiting.since, what: waiting.what, ended };
    this.#waiting.delete(lane);
    const index = this.#steps.push(step) - 1;
    if (!this.#lastStep.has(lane)) this.#link('sync', this.#startedBy.get(lane), index, 'start');
    this.#lastStep.set(lane, index);
    return index;
  }

  #lastStepOf(agent: Agent): number | undefined {
    return this.#lastStep.get(this.#laneOf.get(agentKey(agent)) ?? -1);
  }

  #addEvents(step: number, { host, outcome, events }: Turn): void {
    for (const { kind, payload, name = '', detail = '', call } of events) {
      const key = keyOf(host, payload);
      if (kind === 'created') this.#payloads.set(key, { name, kind: detail, events: [] });
      if (kind === 'signalled') this.#signalled.set(key, step);
      else if (kind !== 'awaited') this.#payloads.get(key)?.events.push({ step, kind, name, detail });
      else if (outcome.result === Result.SUCCESS) {
        const from = call === undefined ? this.#signalled.get(key) : (this.#ran.get(call) ?? this.#called.get(call));
        this.#link('sync', from, step, `${name} ${detail}`.trim());
      }
    }
  }

  #link(kind: Link['kind'], from: number | undefined, to: number, label: string): void {
    if (from !== undefined && from !== to) this.#links.push({ kind, from, to, label });
  }

  #workOf(call: number): string {
    return describeWork((this.scenario.sites[call] as Call).message.body as Submit);
  }

  #lane(lane: Lane): number {
    const key = agentKey(lane);
    const index = this.#laneOf.get(key) ?? this.#lanes.push(lane) - 1;
    this.#laneOf.set(key, index);
    return index;
  }

  #mailbox(...ends: string[]) {
    const mailbox = this.#mail.get(keyOf(...ends)) ?? { sent: [], received: 0 };
    this.#mail.set(keyOf(...ends), mailbox);
    return mailbox;
  }
}
