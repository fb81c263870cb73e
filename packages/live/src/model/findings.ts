import type * as wire from '@vkfarm/protocol';
import { type Finding, matches } from '@vkfarm/scenario';
import type { ProgramFinding } from '../finding.js';
import type { Frame } from '../generated/messages.js';
import { RecentMap } from '../recent.js';
import type { Names } from './names.js';
import { describeStack } from './stacks.js';

/** A real call, which has become one step or several. */
export interface Site {
  process: string;
  /** Such as `vkQueueSubmit`. */
  call: string;
  /** The model's names of its objects. */
  subject?: string;
  thread?: string | undefined;
  /** The hash of `frames`. */
  stack?: number;
  frames?: Frame[];
  /** A real driver has returned VK_SUCCESS. */
  accepted?: boolean;
}

export interface Suppression {
  /** A finding code or a VUID. */
  entry: string;
  process: string | undefined;
}

export interface FindingOptions {
  suppress: Suppression[];
  onFinding?: ((finding: ProgramFinding) => void) | undefined;
  advise?: ((share: wire.FailedShare) => string | undefined) | undefined;
}

/** Past this many different findings, further ones are only counted with the last of their code. */
const MAX_FINDINGS = 1000;
const SUBJECTS_REMEMBERED = 256;
const EARLIER: Site = { process: 'a process', call: 'an earlier call' };

/** Words the model's findings in the program's terms, and counts their repeats. */
export class Findings {
  readonly all: ProgramFinding[] = [];
  readonly #byKey = new Map<string, ProgramFinding>();
  readonly #repeats = new RecentMap<string, { count: number; step: number }>(4 * MAX_FINDINGS);
  /** The calls of every frame would soon push out those that made the objects. */
  readonly #sites = { frequent: new RecentMap<number, Site>(2 ** 12), rare: new RecentMap<number, Site>(2 ** 13) };

  /** By subject. */
  readonly #siteNumbers = new WeakMap<Site, Map<string, number>>();
  #lastSite = 0;
  #steps = 0;

  constructor(
    private readonly names: Names,
    private readonly options: FindingOptions,
  ) {}

  /** Gives the number that the step's findings will have for its site. Those of one site on the same objects share it. */
  beginStep(site: Site, subject: string, isRare: boolean): number {
    this.#steps++;
    const sites = isRare ? this.#sites.rare : this.#sites.frequent;
    const numbers = this.#siteNumbers.get(site) ?? new Map<string, number>();
    const known = numbers.get(subject);
    if (known !== undefined && sites.get(known)) return known;
    this.#lastSite = (this.#lastSite + 1) % 2 ** 32;
    if (numbers.size >= SUBJECTS_REMEMBERED) numbers.clear();
    this.#siteNumbers.set(site, numbers.set(subject, this.#lastSite));
    sites.set(this.#lastSite, { ...site, subject });
    return this.#lastSite;
  }

  add(found: wire.Finding, given?: Site): void {
    const site = given ?? this.#siteOf(found.at);
    const kind = `${found.severity} ${found.code} ${site.process.replace(/#\d+$/, '')}`;
    const key = this.all.length < MAX_FINDINGS ? `${kind} ${found.vuids} ${site.call} ${site.stack}` : kind;
    const repeats = this.#repeats.get(key) ?? { count: 0, step: -1 };
    // One call counts once, however many of its commands it is true of.
    if (given || repeats.step !== this.#steps) repeats.count++;
    repeats.step = this.#steps;
    this.#repeats.set(key, repeats);
    const known = this.#byKey.get(key);
    if (known) known.count = Math.max(known.count, repeats.count);
    // The model may still be holding the first of them.
    if (known || found.repeat) return;
    const finding = { ...this.#word(found, site), count: repeats.count };
    this.#byKey.set(key, finding).set(kind, finding);
    this.all.push(finding);
    if (!finding.expected) this.options.onFinding?.(finding);
  }

  #siteOf(origin: wire.Origin | undefined): Site {
    const { call = -1, process = EARLIER.process } = origin ?? {};
    return this.#sites.frequent.get(call) ?? this.#sites.rare.get(call) ?? { ...EARLIER, process };
  }

  #describe(site: Site): string {
    const [frame] = describeStack(site.frames ?? []);
    return `${site.process}: ${site.call}${frame ? ` in ${frame}` : ''}`;
  }

  #word(found: wire.Finding, site: Site): ProgramFinding {
    const { code, vuids, assumed, share } = found;
    const shown = (text: string) => this.names.shown(text);
    const severity = found.severity as Finding['severity'];
    const facts = found.facts
      // The model's descriptors have numbers of their own, and the real driver's result follows.
      .filter(
        ({ label, value }) => !/^descriptor \d+ is now/.test(label) && !(site.accepted && /^returns VK/.test(value)),
      )
      .map(({ label, value, at }) => ({
        label: shown(label),
        value: shown(at ? `${value} at ${this.#describe(this.#siteOf(at))}`.trim() : value),
      }));
    if (site.accepted && severity === 'error' && /Import|Allocate/.test(site.call))
      facts.push({ label: 'the driver', value: 'returns VK_SUCCESS all the same' });
    const isSuppressed = ({ entry, process }: Suppression) =>
      matches(entry, found) &&
      (process === undefined || [site.process, site.process.replace(/#\d+$/, '')].includes(process));
    return {
      ...{ code, severity, vuids, process: site.process, thread: site.thread ?? null },
      step: shown(`${site.call} ${site.subject ?? ''}`.trim()),
      ...{ line: null, iteration: null, count: 1, message: shown(found.message), facts },
      hint: shown([found.hint, share && this.options.advise?.(share)].filter(Boolean).join(' ')) || null,
      assumed,
      expected: this.options.suppress.some(isSuppressed),
      stack: describeStack(site.frames ?? []),
    };
  }
}
