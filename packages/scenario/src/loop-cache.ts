// A real program does the same for each frame, and the broker's summary then comes round again. A step that has been
// played from a state with the same summary has the same outcome, and is not played again. Before any other step, the
// actors catch up, with the whole turns of each loop left out.
import { createHash } from 'node:crypto';
import type { HostSummary, TimelineValue } from '@vkfarm/protocol';

/** A step that changes nothing but the broker's state. It is one object each time it comes, whatever its values. */
export interface LoopStep<Outcome> {
  /** For each value, its semaphore, as a TimelineValue names it. */
  semaphores: string[];
  play(values: bigint[]): Promise<Outcome>;
}

export interface LoopHost {
  summarise(): Promise<HostSummary>;
  shiftTimelines(timelines: TimelineValue[]): Promise<unknown>;
}

interface Timeline {
  payload: string;
  value: bigint;
}

interface State<Outcome> {
  transitions: Map<LoopStep<Outcome>, Transition<Outcome>[]>;
}

interface Transition<Outcome> {
  from: State<Outcome>;
  to: State<Outcome>;
  step: LoopStep<Outcome>;
  /** How far each value lies from that of its timeline. */
  offsets: bigint[];
  rises: { timeline: Timeline; by: bigint }[];
  outcome: Outcome;
}

/** So many steps in a row must be those of a loop before states are summarised. */
const LEAD_IN = 16;
const MAX_TRANSITIONS = 4096;
/**
 * In characters of summaries. Each step earns some, and one that was not played earns more. A program that spends it
 * all has no loop that is worth the cost, and is summarised again only when it has earned it all back.
 */
const [ALLOWANCE, EARNED_BY_PLAYED, EARNED_BY_SKIPPED] = [2 ** 23, 2 ** 8, 2 ** 11];

export class LoopCache<Outcome> {
  readonly #states = new Map<string, State<Outcome>>();
  /** By semaphore, with the values that the program has reached. */
  readonly #timelines = new Map<string, Timeline>();
  #state: State<Outcome> | undefined;
  /** The way from the actors' state to the program's. No state is on it twice. */
  #skipped: Transition<Outcome>[] = [];
  #isBehind = false;
  #transitions = 0;
  #leadIn = LEAD_IN;
  #allowance = ALLOWANCE;

  constructor(private readonly host: LoopHost) {}

  play(step: LoopStep<Outcome>, values: bigint[]): Outcome | Promise<Outcome> {
    const offsets = values.map((value, index) => value - this.#valueOf(step.semaphores[index]));
    const transition = this.#state?.transitions
      .get(step)
      ?.find((each) => each.offsets.every((offset, index) => offset === offsets[index]));
    this.#allowance = Math.min(ALLOWANCE, this.#allowance + (transition ? EARNED_BY_SKIPPED : EARNED_BY_PLAYED));
    if (!transition) return this.#learn(step, values, offsets);

    this.#skipped.push(transition);
    const loopStart = this.#skipped.findIndex(({ from }) => from === transition.to);
    if (loopStart >= 0) this.#skipped.length = loopStart;
    for (const { timeline, by } of transition.rises) timeline.value += by;
    this.#state = transition.to;
    this.#isBehind = true;
    return transition.outcome;
  }

  /** Call it before anything else reaches the actors. */
  async clear(): Promise<void> {
    await this.#catchUp();
    this.#states.clear();
    this.#timelines.clear();
    this.#state = undefined;
    this.#transitions = 0;
    this.#leadIn = Math.max(this.#leadIn, LEAD_IN);
  }

  #valueOf(semaphore = ''): bigint {
    return this.#timelines.get(semaphore)?.value ?? 0n;
  }

  async #catchUp(): Promise<void> {
    if (!this.#isBehind) return;
    this.#isBehind = false;
    const skipped = this.#skipped.splice(0);
    for (const { timeline, by } of skipped.flatMap(({ rises }) => rises)) timeline.value -= by;
    await this.host.shiftTimelines(
      Array.from(new Set(this.#timelines.values()), ({ payload, value }) => ({
        payload,
        value: `${value}`,
        semaphores: [],
      })),
    );
    for (const { step, offsets, rises } of skipped) {
      await step.play(offsets.map((offset, index) => offset + this.#valueOf(step.semaphores[index])));
      for (const { timeline, by } of rises) timeline.value += by;
    }
  }

  async #learn(step: LoopStep<Outcome>, values: bigint[], offsets: bigint[]): Promise<Outcome> {
    await this.#catchUp();
    const outcome = await step.play(values);
    const from = this.#state;
    this.#state = undefined;
    if (this.#leadIn-- > 0) return outcome;

    const { text, timelines } = await this.host.summarise();
    // Even an answer with no text has its cost.
    this.#allowance -= text?.length ?? EARNED_BY_SKIPPED;
    if (this.#allowance < 0) this.#leadIn = ALLOWANCE / EARNED_BY_PLAYED;
    if (this.#allowance < 0 || this.#transitions++ >= MAX_TRANSITIONS) await this.clear();
    else if (text !== undefined) {
      const digest = createHash('sha256').update(text).digest('base64');
      const to = this.#states.get(digest) ?? { transitions: new Map() };
      const rises = this.#takeValues(timelines);
      from?.transitions.set(step, [{ from, to, step, offsets, rises, outcome }, ...(from.transitions.get(step) ?? [])]);
      this.#states.set(digest, to);
      this.#state = to;
    }
    return outcome;
  }

  #takeValues(timelines: TimelineValue[]): Transition<Outcome>['rises'] {
    return timelines.flatMap(({ payload, value, semaphores }) => {
      const timeline = this.#timelines.get(semaphores[0] ?? '') ?? { payload, value: 0n };
      for (const semaphore of semaphores) this.#timelines.set(semaphore, timeline);
      const by = BigInt(value) - timeline.value;
      timeline.value += by;
      return by === 0n ? [] : [{ timeline, by }];
    });
  }
}
