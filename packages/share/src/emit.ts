import { Document, isCollection, isSeq, visit } from 'yaml';
import type { Fallback } from './fallbacks.js';
import type { Gpu } from './gpus.js';
import { type Pair, systemOf } from './pair.js';
import type { Plan } from './plan.js';
import { copySteps, PROCESSES, zeroCopySteps } from './steps.js';
import type { SyncWay } from './ways/rank.js';
import type { Way } from './ways/way.js';
import { fallbackText, requestText, syncAdvice, wayText } from './wording.js';

/** Saves the profile of a GPU that no path names, and gives its path. */
export type SaveProfile = (gpu: Gpu) => string;

function setting({ from, to, os, relation }: Pair, save: SaveProfile) {
  // A second GPU whose UUID merely repeats the first one's gets its own from the scenario.
  const repeats =
    relation === 'two-gpus' && from.machine !== to.machine && from.identity.deviceUuid === to.identity.deviceUuid;
  const entry = (gpu: Gpu) => ({
    // A scenario would take a dollar sign in a path for a variable.
    profile: gpu.device === undefined || gpu.device.includes('$') ? save(gpu) : gpu.device,
    deviceUUID: repeats && gpu === to ? undefined : gpu.identity.deviceUuid,
    driverUUID: gpu.identity.driverUuid,
    pciAddress: gpu.identity.pciAddress,
  });
  if (from.key === to.key) {
    return { hosts: { machine: { os, gpus: { gpu: entry(from) } } }, from: { gpu: 'gpu' }, to: { gpu: 'gpu' } };
  }
  const [source, target] = [entry(from), entry(to)];
  if (relation !== 'two-hosts') {
    return { hosts: { machine: { os, gpus: { source, target } } }, from: { gpu: 'source' }, to: { gpu: 'target' } };
  }
  return {
    hosts: { here: { os, gpus: { source } }, there: { os: systemOf(to), gpus: { target } } },
    from: { host: 'here', gpu: 'source' },
    to: { host: 'there', gpu: 'target' },
  };
}

/** A step takes one line, as people write it. */
function yamlText(value: object, comments: string[]): string {
  const document = new Document(value, { aliasDuplicateObjects: false });
  document.commentBefore = comments.map((line) => ` ${line.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`).join('\n');
  visit(document, {
    Pair(_, { value }, path) {
      if (isCollection(value) && path.some((above) => isSeq(above))) value.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

/** A scenario in which the producer hands one frame to the consumer: by a way, which need not work, or a fallback. */
export function scenarioText(
  plan: Plan,
  choice: Way | Fallback,
  save: SaveProfile,
  sync: SyncWay | undefined = plan.sync[0],
): string {
  const { pair } = plan;
  const { way, copy, request } = 'changes' in choice ? choice : { way: choice, copy: undefined, request: plan.request };
  const steps = way ? zeroCopySteps(way, sync) : copySteps(copy, sync, pair.relation !== 'two-hosts');
  const { hosts, from, to } = setting(pair, save);
  const byCpu = copy && !copy.staging;
  const comments = [
    `From ${pair.from.profile.deviceName} to ${pair.to.profile.deviceName}: ${requestText(request)}.`,
    'changes' in choice ? `Nothing is zero-copy as asked. ${fallbackText(plan, choice)}` : `${wayText(plan, choice)}.`,
    syncAdvice(byCpu ? undefined : sync),
    ...(byCpu ? ["No step maps memory, so the consumer's write to its staging buffer stands for the CPU's copy."] : []),
    '',
    'This assumes:',
    ...plan.assumptions.map((text) => `- ${text}`),
  ];
  const processes = { [PROCESSES.from]: { ...from, steps: steps.from }, [PROCESSES.to]: { ...to, steps: steps.to } };
  const name = `A frame is ${way ? 'shared' : 'copied'} from ${pair.from.name} to ${pair.to.name}`.slice(0, 200);
  return yamlText({ version: 1, name, hosts, processes }, comments);
}
