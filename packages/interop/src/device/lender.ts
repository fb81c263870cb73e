import type { Next } from '../common/next.js';
import type { Gpu } from './state.js';

/** Adds to each assumed finding about a report the capture that the report borrows from. */
export function namingLender({ capabilities }: Gpu, next: Next): Next {
  const { borrowedFrom } = capabilities.profile;
  const { message } = next;
  if (!borrowedFrom || message.type !== 'Outcome') return next;
  const fact = { label: 'borrows from', value: `the capture ${borrowedFrom}` };
  const findings = message.body.findings.map((each) =>
    each.assumed ? { ...each, facts: [...each.facts, fact] } : each,
  );
  return { ...next, message: { ...message, body: { ...message.body, findings } } };
}
