import type * as wire from '@vkfarm/protocol';
import type { Played } from './player.js';
import type { Host, Scenario, Site } from './scenario.js';
import { listVariables } from './template/expression.js';
import { describeVariables } from './template/reader.js';

/** A value that a finding rests on. */
export interface Fact {
  label: string;
  value: string;
}

export interface Finding {
  code: string;
  severity: 'error' | 'warning' | 'note';
  vuids: string[];
  process: string;
  /** The step at fault, such as `importMemory mem`. */
  step: string;
  line: number | null;
  /** The counters of the repeats and copies around the step, such as `i=3`. */
  iteration: string | null;
  /** How often this step, as it is written, gave this finding. The rest describes the first time. */
  count: number;
  message: string;
  facts: Fact[];
  /** What to do about it. */
  hint: string | null;
  /** It rests on a capability that no driver or report stated. */
  assumed: boolean;
  /** The scenario's `expect.findings` names it. */
  expected: boolean;
}

/** A fault that a step asked for, or that chance brought just before a step. */
export interface Fault extends Pick<Finding, 'process' | 'step' | 'line' | 'iteration'> {
  kind: 'crash' | 'loseDevice' | 'upgradeDriver' | 'failAllocation' | 'failImport';
}

/** What an exploration tried. */
export interface Schedules {
  /** The seed that the others derive from. It repeats the whole exploration. */
  seed: number;
  tried: number;
  /** Those with an unexpected error, or all of them if none shows an expected finding. */
  failed: number;
  /** For each entry of `expect.findings`, how many schedules show it, and the seed of one. */
  expected: { entry: string; count: number; seed: number | null }[];
}

export interface ScenarioResult {
  name: string;
  file: string | null;
  /** By axis, the value that this combination takes. */
  matrix: Record<string, string> | null;
  passed: boolean;
  /** Replays this run. */
  seed: number;
  findings: Finding[];
  /** What merely follows from the findings. */
  notes: Finding[];
  /** The faults that struck, in order. */
  faults: Fault[];
  /** The entries of `expect.findings` that nothing matched. */
  missing: string[];
  /** Null unless the run explored. */
  schedules: Schedules | null;
}

export const matches = (entry: string, { code, vuids }: Pick<Finding, 'code' | 'vuids'>) =>
  entry === code || vuids.some((vuid) => vuid.toLowerCase() === entry.toLowerCase());

/** Holds what a run found against what its scenario expects. */
export function judgeRun(
  scenario: Scenario,
  seed: number,
  { findings: found, faults: strikes }: Pick<Played, 'findings' | 'faults'>,
  advise?: Advisor,
): ScenarioResult {
  const all = fold(scenario, found).map(({ first, count }) => locate(scenario, first, count, advise));
  const findings = all.filter(({ severity }) => severity !== 'note');
  const notes = all.filter(({ severity }) => severity === 'note');
  const missing = scenario.expected.filter((entry) => !findings.some((finding) => matches(entry, finding)));
  const passed = missing.length === 0 && findings.every(({ severity, expected }) => expected || severity !== 'error');
  const { name, file = null, matrix = null } = scenario;
  const faults = strikes.map(({ kind, call }): Fault => {
    const site = scenario.sites[call] as Site;
    return {
      kind,
      process: site.process,
      step: site.step,
      line: site.line ?? null,
      iteration: iterationOf(scenario, site) || null,
    };
  });
  return { name, file, matrix, passed, seed, findings, notes, faults, missing, schedules: null };
}

/** Counts the findings that one written step gives again. Several from a single call stay apart. */
export function fold({ sites }: Scenario, found: wire.Finding[]) {
  const groups = new Map<string, { first: wire.Finding; count: number }>();
  const perCall = new Map<string, number>();
  for (const finding of found) {
    const call = finding.at?.call ?? 0;
    const kind = `${finding.code} ${finding.severity} ${finding.vuids}`;
    const ordinal = perCall.get(`${call} ${kind}`) ?? 0;
    perCall.set(`${call} ${kind}`, ordinal + 1);
    const key = `${sites[call]?.source} ${ordinal} ${kind}`;
    const group = groups.get(key) ?? { first: finding, count: 0 };
    group.count++;
    groups.set(key, group);
  }
  return [...groups.values()];
}

/** Says what would work in place of a share that failed. The planner knows, and lies above this package. */
export type Advisor = (hosts: Host[], share: wire.FailedShare) => string | undefined;

export function locate(scenario: Scenario, finding: wire.Finding, count: number, advise: Advisor | undefined): Finding {
  const { sites, expected } = scenario;
  const hint =
    [finding.hint, finding.share && advise?.(scenario.hosts, finding.share)].filter(Boolean).join(' ') || null;
  const siteOf = (origin: wire.Origin | undefined) => sites[origin?.call ?? 0] as Site;
  const { code, vuids, message, assumed } = finding;
  const { process, step, line } = siteOf(finding.at);
  const iteration = iterationOf(scenario, siteOf(finding.at)) || null;
  const severity = finding.severity as Finding['severity'];
  const facts = finding.facts.map(({ label, value, at }) => ({
    label,
    value: at ? `${value} at ${describeSite(scenario, siteOf(at))}`.trim() : value,
  }));
  return {
    ...{ code, severity, vuids, process, step, line: line ?? null, iteration, count, message, facts, hint, assumed },
    expected: severity !== 'note' && expected.some((entry) => matches(entry, finding)),
  };
}

/** The variables of the matrix come first, and are already in the scenario's name. */
export const iterationOf = ({ matrix = {} }: Scenario, { variables }: Site) =>
  describeVariables(listVariables(variables).slice(Object.keys(matrix).length));

function describeSite(scenario: Scenario, site: Site): string {
  const place = [site.line && `line ${site.line}`, iterationOf(scenario, site)].filter(Boolean).join(', ');
  return `${site.process}: ${site.step}${place && ` (${place})`}`;
}
