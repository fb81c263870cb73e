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

  constructor(
    readonly player: StepPlayer,
    readonly names: Names,
    readonly findings: Findings,
    readonly recording: Recording | undefined,
  ) {}

  /** Gives the handle's receiver one of its own. */
  async send(from: string, to: string, [own, received]: [string, string]): Promise<void> {
    await this.play(from, 'send', { to, handles: own });
    await this.play(to, 'receive', { from, handles: received });
  }

  async setUp(process: string, keys: Parameters<StepPlayer['setUp']>[2]): Promise<void> {
    this.#take(await this.player.setUp(process, this.findings.beginStep(this.site, '', true), keys));
  }

  async end(process: string): Promise<void> {
    this.recording?.giveTurn(process);
    this.#take(await this.player.end(process, this.findings.beginStep({ process, call: 'exit' }, '', false)));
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

  /** A step that would wait has no effect. */
  async play(process: string, verb: string, args: object): Promise<Played> {
    let outcome: StepOutcome;
    try {
      const step = this.player.read(process, verb, args);
      outcome = await this.player.play(step, this.findings.beginStep(this.site, step.subject, RARE_STEP.test(verb)));
    } catch (error) {
      if (!(error instanceof UnreadableStep)) throw error;
      this.note(`vkfarm does not follow this call, nor what depends on it. ${error.message}`);
      return { result: Result.SUCCESS, blocked: false, succeeded: false };
    }

    this.#take(outcome);
    const { result, blocked, backlog, reason, findings } = outcome;
    const failed = !blocked && result !== Result.SUCCESS;
    if (!blocked)
      this.recording?.add(process, verb, failed ? { ...args, tolerate: vulkanNames.result.name(result) } : args);
    if (failed && findings.length === 0) this.noteResult(result, reason);
    return { result, blocked, backlog, succeeded: !failed && !blocked };
  }

  #take({ findings }: StepOutcome): void {
    for (const each of findings) this.findings.add(each);
  }
}
