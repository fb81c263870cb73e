import type { AdvanceQueue, Message, Origin, Outcome, TraceEvent } from '@vkfarm/protocol';
import { address, type Session, type Transport } from '@vkfarm/runtime';
import { Farm } from '../farm.js';
import { Player } from '../player.js';
import { type Advisor, judgeRun } from '../result.js';
import { inSession } from '../run.js';
import type { Scenario } from '../scenario.js';
import { TimelineBuilder } from './build.js';
import type { TracedRun } from './timeline.js';

/** Asks the broker after each call what it did. The player cannot tell, so a seed gives the same run as without. */
class TracedFarm extends Farm {
  readonly #hostOf: Map<string, string>;

  constructor(
    session: Session,
    { processes }: Scenario,
    private readonly builder: TimelineBuilder,
  ) {
    super(session, { trace: true });
    this.#hostOf = new Map(processes.map(({ name, host }) => [name, host]));
  }

  override async callAs(process: string, message: Message): Promise<Outcome> {
    const outcome = await super.callAs(process, message);
    if (message.type === 'StartProcess' || message.type === 'EndThread') return outcome;
    const host = this.#hostOf.get(process) as string;
    const { origin } = message.body as { origin: Origin };
    this.builder.addCall(message, { host, origin, outcome, events: await this.#takeTrace(host) });
    return outcome;
  }

  override async advanceQueue(host: string, body: AdvanceQueue): Promise<Outcome> {
    const outcome = await super.advanceQueue(host, body);
    this.builder.addWork(body.queue, { host, origin: body.origin, outcome, events: await this.#takeTrace(host) });
    return outcome;
  }

  async #takeTrace(host: string): Promise<TraceEvent[]> {
    const reply = await this.session.call(address('broker', this.session.run, host), 'TakeTrace', {});
    if (reply.type !== 'HostTrace') throw new Error(`TakeTrace was answered with ${reply.type}`);
    return reply.body.events;
  }
}

/** As `runScenario`, with all that happened. */
export function traceScenario(
  transport: Transport,
  scenario: Scenario,
  seed: number,
  advise?: Advisor,
): Promise<TracedRun> {
  return inSession(transport, scenario.name, async (session) => {
    const builder = new TimelineBuilder(scenario);
    const played = await new Player(scenario, new TracedFarm(session, scenario, builder), seed).play();
    return { result: judgeRun(scenario, seed, played, advise), timeline: builder.finish(played.findings, advise) };
  });
}
