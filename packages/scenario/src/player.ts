import { agentKey, explainStall, finding, isError, isQueue } from '@vkfarm/interop';
import type { Agent, Finding, Message, Origin, Outcome } from '@vkfarm/protocol';
import { names, Result } from '@vkfarm/vulkan';
import type { Farm } from './farm.js';
import { Dice, faultOf, type Strike } from './faults.js';
import type { Call, Process, Scenario } from './scenario.js';
import { Turns } from './turns.js';

/** A thread or a queue of a process. */
interface Runner {
  process: Process;
  agent: Agent;
  /** A thread's steps, and the next of them. */
  steps: Call[];
  next: number;
  /** Chance has had its turn at that step, which may take many turns of waiting. */
  drawn?: boolean;
}

export interface Played {
  /** Each with the call at fault. */
  findings: Finding[];
  /** The turns taken up to the first error, or in all. */
  turns: number;
  faults: Strike[];
}

const originOf = ({ message }: Call): Origin => (message.body as { origin: Origin }).origin;

const asExpired = ({ type, body }: Message, origin: Origin) =>
  ({ type, body: { ...body, origin: { ...origin, expired: true } } }) as Message;

/**
 * Plays one schedule of a scenario. At each turn one thread makes a call or one queue runs a submission, and the seed
 * picks which, so a seed gives the same run on either transport. It knows no rule of Vulkan.
 */
export class Player {
  readonly #findings: Finding[] = [];
  readonly #runners = new Map<string, Runner>();
  readonly #failed = new Set<string>();
  /** For each process that has not ended, the threads that have steps left. */
  readonly #liveThreads = new Map<Process, number>();
  readonly #turns: Turns<Runner>;
  readonly #dice: Dice | undefined;
  readonly #faults: Strike[] = [];

  constructor(
    private readonly scenario: Scenario,
    private readonly farm: Farm,
    seed: number,
  ) {
    this.#turns = new Turns(seed);
    this.#dice = scenario.faults && new Dice(scenario, seed);
  }

  async play(): Promise<Played> {
    const { hosts, processes } = this.scenario;
    for (const host of hosts) await this.farm.boot(host);
    for (const process of processes) {
      const { name, host } = process;
      await this.farm.callAs(name, { type: 'StartProcess', body: { origin: lifeOf(process), host } });
      this.#startThread(process, undefined, process.steps);
    }

    let turns = 0;
    let judged = 0;
    for (let turn = this.#turns.next(); turn; turn = this.#turns.next()) {
      while (judged < this.#findings.length && !isError(this.#findings[judged] as Finding)) judged++;
      if (judged === this.#findings.length) turns++;
      const { runner, expired } = turn;
      await (isQueue(runner.agent) ? this.#runQueue(runner, expired) : this.#takeStep(runner, expired));
    }

    const reports = [];
    for (const host of hosts) reports.push(await this.farm.shutDown(host));
    const stall = explainStall(
      reports.flatMap(({ waiters }) => waiters),
      this.#failed,
    );
    return {
      findings: [...this.#findings, ...reports.flatMap(({ findings }) => findings), ...stall],
      turns,
      faults: this.#faults,
    };
  }

  #startThread(process: Process, thread: string | undefined, steps: Call[]): void {
    const runner = { process, agent: { process: process.name, thread }, steps, next: 0 };
    this.#runners.set(agentKey(runner.agent), runner);
    this.#liveThreads.set(process, (this.#liveThreads.get(process) ?? 0) + 1);
    this.#turns.add(runner);
  }

  /** A process ends with its last thread. */
  async #endThread({ process, agent }: Runner): Promise<void> {
    const others = (this.#liveThreads.get(process) ?? 1) - 1;
    if (others === 0) return this.#end(process, false);
    this.#liveThreads.set(process, others);
    const origin = { ...lifeOf(process), thread: agent.thread };
    this.#record(origin, await this.farm.callAs(process.name, { type: 'EndThread', body: { origin } }));
  }

  async #takeStep(thread: Runner, expired: boolean): Promise<void> {
    const { process } = thread;
    if (!this.#liveThreads.has(process)) return;
    const call = thread.steps[thread.next];
    if (!call) return this.#endThread(thread);
    const at = originOf(call);
    const fault = thread.drawn ? undefined : this.#dice?.draw(process, call.message);
    thread.drawn = true;
    const message = fault ?? (expired ? asExpired(call.message, at) : call.message);
    const outcome = await this.farm.callAs(process.name, message);
    this.#record(at, outcome);
    const kind = faultOf(message);
    if (kind && outcome.result === Result.SUCCESS) this.#faults.push({ kind, call: at.call });
    if (kind === 'crash') this.#failed.add(process.name);
    if (message.type === 'EndProcess') return void this.#liveThreads.delete(process);
    if (fault) return this.#turns.add(thread);
    if (outcome.wait) return this.#turns.sleep(thread, outcome.wait.timeout);
    thread.next++;
    thread.drawn = false;
    if (!this.#survives(call, outcome)) return this.#end(process, true);
    if (outcome.backlog) this.#turns.defer(thread);
    else this.#turns.add(thread);
    if (message.type === 'StartThread')
      this.#startThread(process, message.body.thread, process.threads.get(message.body.thread) ?? []);
  }

  /** A queue that has more to do is woken by its own outcome. */
  async #runQueue(queue: Runner, expired: boolean): Promise<void> {
    const origin = { ...lifeOf(queue.process), device: queue.agent.device ?? '', expired };
    const outcome = await this.farm.advanceQueue(queue.process.host, { origin, queue: queue.agent.queue });
    if (outcome.wait) this.#turns.sleep(queue, outcome.wait.timeout);
    this.#record(origin, outcome);
  }

  async #end(process: Process, failed: boolean): Promise<void> {
    this.#liveThreads.delete(process);
    if (failed) this.#failed.add(process.name);
    const origin = lifeOf(process);
    this.#record(origin, await this.farm.callAs(process.name, { type: 'EndProcess', body: { origin, failed } }));
  }

  #survives(call: Call, { result, reason, findings, fault }: Outcome): boolean {
    if (result === (call.expect ?? Result.SUCCESS) || call.tolerate?.includes(result)) return true;
    if (!findings.some(isError)) {
      const expected = call.expect === undefined ? '' : ` The step expects ${names.result.name(call.expect)}.`;
      const message = `The call gives ${names.result.name(result)}${reason ? `: ${reason}` : ''}.${expected}`;
      this.#findings.push(
        finding('unexpected-result', [], message, { at: originOf(call), severity: fault ? 'note' : 'error' }),
      );
    }
    return result === Result.SUCCESS;
  }

  #record(at: Origin, { findings, confirmed, woken }: Outcome): void {
    for (const each of [...findings, ...confirmed]) this.#findings.push({ ...each, at: each.at ?? at });
    for (const agent of woken) this.#turns.add(this.#runnerOf(agent));
  }

  #runnerOf(agent: Agent): Runner {
    const key = agentKey(agent);
    const known = this.#runners.get(key);
    if (known) return known;
    const { process } = this.#runnerOf({ process: agent.process });
    const queue = { process, agent, steps: [], next: 0 };
    this.#runners.set(key, queue);
    return queue;
  }
}

/** The origin of what a process does outside its steps. */
const lifeOf = ({ name, end }: Process): Origin => ({ process: name, call: end, device: '' });
