import { finding } from '@vkfarm/interop';
import { type StepOutcome, type StepPlayer, UnreadableStep } from '@vkfarm/scenario';
import { Result, names as vulkanNames } from '@vkfarm/vulkan';
import type { Findings, Site } from './findings.js';
import type { Names } from './names.js';
import type { Recording } from './recording.js';

export interface Played extends Pick<StepOutcome, 'result' | 'blocked' | 'backlog'> {
  succeeded: boolean;
}

const RARE_STEP = /^(create|allocate|bind|importMemory|exportMemory)/;

/** The actors, as the steps of a scenario reach them. */
export class Model {
  /** The real call that the next steps stand for. */
  site: Site = { process: '', call: '' };
  #lastProcess: string | undefined;
  #calls = 0;

  constructor(
    readonly player: StepPlayer,
    readonly names: Names,
    readonly findings: Findings,
    readonly recording: Recording | undefined,
  ) {}

  /** A step that would wait has no effect. */
  async play(process: string, verb: string, args: object): Promise<Played> {
    await this.passTurn(process);
    return this.#play(process, verb, args);
  }

  /** Gives the handle's receiver one of its own. */
  async send(from: string, to: string, handles: [own: string, received: string]): Promise<void> {
    await this.passTurn(from);
    await this.#message(from, to, handles);
  }

  /**
   * Observed order is order: whatever a process has waited for precedes all later calls, of any process. So a message
   * goes from each process that calls to the next that does.
   */
  async passTurn(process: string): Promise<void> {
    this.#lastProcess ??= process;
    if (this.#lastProcess !== process) await this.#message(this.#lastProcess, process);
  }

  async setUp(process: string, keys: Parameters<StepPlayer['setUp']>[2]): Promise<void> {
    const site = { ...this.site };
    this.#take(await this.player.setUp(process, this.#nextCall(site, true), keys));
  }

  /** `heir` is a process that goes on, and is to know all that this one did. */
  async end(process: string, heir: string | undefined): Promise<void> {
    if (this.#lastProcess === process && heir !== undefined) await this.passTurn(heir);
    if (this.#lastProcess === process) this.#lastProcess = undefined;
    this.#take(await this.player.end(process, this.#nextCall({ process, call: 'exit' }, false)));
  }

  /** For steps that stand for an earlier call. */
  async at<Result>(site: Site, play: () => Promise<Result>): Promise<Result> {
    const current = this.site;
    this.site = site;
    try {
      return await play();
    } finally {
      this.site = current;
    }
  }

  fail(error: unknown): void {
    const message = `vkfarm could not follow this call: ${error instanceof Error ? error.message : error}`;
    this.findings.add(finding('internal-error', [], message), this.site);
  }

  /** Says something of the current call that is no mistake. */
  note(message: string): void {
    this.findings.add(finding('unexpected-result', [], message, { severity: 'note' }), this.site);
  }

  noteResult(result: number, reason?: string): void {
    this.note(`The call gives ${vulkanNames.result.name(result)}${reason ? `: ${reason}` : ''}.`);
  }

  async #message(from: string, to: string, handles?: [string, string]): Promise<void> {
    await this.#play(from, 'send', { to, handles: handles?.[0] });
    await this.#play(to, 'receive', { from, handles: handles?.[1] });
    this.#lastProcess = to;
  }

  #nextCall(site: Site, isRare: boolean): number {
    this.#calls = (this.#calls + 1) % 2 ** 32;
    this.findings.noteSite(this.#calls, site, isRare);
    return this.#calls;
  }

  async #play(process: string, verb: string, args: object): Promise<Played> {
    const site = { ...this.site };
    let outcome: StepOutcome;
    try {
      outcome = await this.player.play(process, this.#nextCall(site, RARE_STEP.test(verb)), verb, args);
    } catch (error) {
      if (!(error instanceof UnreadableStep)) throw error;
      this.note(`vkfarm does not follow this call, nor what depends on it. ${error.message}`);
      return { result: Result.SUCCESS, blocked: false, succeeded: false };
    }
    site.subject = outcome.subject;
    this.#take(outcome);
    const { result, blocked, backlog, reason, findings } = outcome;
    const failed = result !== Result.SUCCESS;
    if (!blocked)
      this.recording?.add(process, verb, failed ? { ...args, tolerate: vulkanNames.result.name(result) } : args);
    if (failed && findings.length === 0) this.noteResult(result, reason);
    return { result, blocked, backlog, succeeded: !failed && !blocked };
  }

  #take({ findings }: StepOutcome): void {
    for (const each of findings) this.findings.add(each);
  }
}
