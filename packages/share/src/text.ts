import { paragraphs, table } from '@vkfarm/text';
import { relationText } from './assumptions.js';
import type { Gpu } from './gpus.js';
import type { Plan, Sharing } from './plan.js';
import {
  advice,
  opaqueVerdict,
  pairName,
  pitchAdvice,
  rejections,
  remedies,
  requestText,
  sections,
  signalText,
  verdict,
} from './wording.js';

const uuidRows = (gpus: Gpu[]) =>
  gpus.map(({ name, identity }) => [
    name,
    `deviceUUID ${identity.deviceUuid ?? 'unknown'}`,
    `driverUUID ${identity.driverUuid ?? 'unknown'}`,
  ]);

/** The first lines: what most readers came for. */
function headline(sharing: Sharing): string[] {
  const { lead } = sharing;
  const { from, to, mismatches } = lead.pair;
  const failure = opaqueVerdict(lead);
  const start = lead.ways.length > 0 ? 'Zero-copy works' : 'Nothing is zero-copy as asked';
  const answer = [
    `${start} from ${pairName(lead)}: ${advice(lead)}.`,
    ...pitchAdvice(lead),
    signalText(lead),
    relationText(lead.pair),
  ];
  if (!failure) return answer;
  // Equal values would look like a match, so they need their reason beside them.
  const repeated = from.identity.deviceUuid === to.identity.deviceUuid ? mismatches.slice(0, 1) : [];
  const why = [
    failure,
    ...table(uuidRows([from, to]), { indent: '  ' }),
    ...repeated.map(({ message }) => `  ${message}`),
  ];
  if (sharing.plans.length === 1 && lead.ways.length > 0) return [...answer, ...why];
  return [...why, 'What to do:', ...remedies(sharing).map((text) => `  ${text}`)];
}

function overview({ gpus, plans }: Sharing): string[][] {
  const devices = gpus.map(({ name, profile }) => [name, profile.deviceName]);
  const rows = plans.map((plan) => [plan.pair.from.name, plan.pair.to.name, verdict(plan), advice(plan)]);
  return [
    table(devices, { indent: '  ' }),
    table([['from', 'to', 'as asked', 'best plan'], ...rows], { indent: '  ' }),
  ];
}

function details(plan: Plan): string[][] {
  const rejected = rejections(plan).flatMap(({ title, reasons }) => [
    `  ${title}`,
    ...reasons.map((text) => `    ${text}`),
  ]);
  return [
    ...sections(plan).map(({ heading, ranked, items }) => [
      heading,
      ...items.map((item, index) => `  ${ranked ? `${index + 1}.  ` : ''}${item}`),
    ]),
    rejected.length > 0 ? ['Rejected', ...rejected] : [],
    ['Assumptions', ...plan.assumptions.map((text) => `  -  ${text}`)],
  ];
}

export function shareText(sharing: Sharing): string {
  const { lead, plans, request } = sharing;
  const several = plans.length > 1;
  const state = lead.ways.length > 0 ? 'zero-copy' : 'not zero-copy as asked';
  return paragraphs([
    headline(sharing),
    [`Asked for: ${requestText(request)}, on ${lead.pair.os}.`],
    ...(several ? overview(sharing) : []),
    [`From ${pairName(lead)}: ${state}.${several ? ' --from GPU --to GPU shows another pair in full.' : ''}`],
    ...details(lead),
  ]);
}
