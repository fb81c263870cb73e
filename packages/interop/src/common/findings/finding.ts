import type { Fact, Finding, Origin, Outcome } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { type FindingCode, findingCatalog } from './catalog.js';

type Details = Partial<Pick<Finding, 'facts' | 'hint' | 'assumed' | 'at' | 'severity'>>;

export function finding(code: FindingCode, vuids: string | string[], message: string, details?: Details): Finding {
  const { severity } = findingCatalog[code];
  return { code, severity, vuids: [vuids].flat(), message, facts: [], hint: '', assumed: false, ...details };
}

export const fact = (label: string, value: string | number, at?: Origin): Fact => ({ label, value: `${value}`, at });

/** A rule's verdict, written `broken && finding(...)`. */
export type Verdict = Finding | false | undefined;

export const broken = (verdicts: Verdict[]): Finding[] => verdicts.filter((verdict) => !!verdict);

export const isError = ({ severity }: Finding): boolean => severity === 'error';

export function outcome(result: number = Result.SUCCESS, findings: Finding[] = []): Outcome {
  return { result, findings, woken: [], confirmed: [] };
}

/** Thrown by a check to end a call before it records anything. */
export class Refusal {
  constructor(readonly outcome: Outcome) {}
}

export function refuse(findings: Finding | Finding[], result: number = Result.ERROR_VALIDATION_FAILED): never {
  throw new Refusal(outcome(result, [findings].flat()));
}

/** Ends a valid call with an error result. */
export function fail(result: number, reason: string): never {
  throw new Refusal({ ...outcome(result), reason });
}

/**
 * Refuses the call if a verdict is an error, and otherwise gives the warnings. One mistake often breaks several
 * rules, so the errors of a call become one finding that carries every VUID.
 */
export function enforce(verdicts: Verdict[], result?: number): Finding[] {
  const findings = broken(verdicts);
  const [first, ...rest] = findings.filter(isError);
  if (!first) return findings;
  const further = rest.filter(({ message }) => message !== first.message);
  const merged = {
    ...first,
    vuids: [...new Set([first, ...rest].flatMap(({ vuids }) => vuids))],
    facts: [...first.facts, ...further.map(({ message }) => fact('also', message))],
  };
  return refuse([merged, ...findings.filter((other) => !isError(other))], result);
}
