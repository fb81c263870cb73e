// The client of a sweep: reads devices, hands out the work and stores what comes back, since workers may be on other
// machines.
import { InfrastructureError } from '@vkfarm/input';
import type { SweepBlock, SweepSpace } from '@vkfarm/protocol';
import type { Transport } from '@vkfarm/runtime';
import { type SweepSummary, summarise } from './folder/manifest.js';
import { type FolderOptions, ResultWriter } from './folder/writer.js';
import { fromFarm, Intake } from './intake.js';
import { Planner, type SweepPlan } from './plan.js';
import type { PlannedDevice } from './read-device.js';
import { blocksOf, joinRanges, rangeId, spaceSize } from './space.js';
import { type WaveOptions, Waves, type Work } from './waves.js';

/** Fewer profiles are not worth a wave of their own. */
const earlyProfiles = 4;

export interface SweepProgress {
  /** Queries stored, and queries to store. Devices with equal profiles count once. */
  done: number;
  total: number;
}

export interface SweepOutcome extends SweepSummary {
  /** With `resume`: what the interrupted sweep had stored, and was not evaluated again. */
  kept?: { blocks: number; queries: number };
}

export interface RunSweepOptions extends FolderOptions, WaveOptions {
  out: string;
  /** For the farm's dashboard. */
  name?: string | undefined;
  onProgress?: ((progress: SweepProgress) => void) | undefined;
}

/** Someone ended the sweep from the farm's dashboard. */
export class SweepCancelled extends InfrastructureError {}

/** Work that began while devices were still being read. */
interface HeadStart {
  waves: Waves;
  profiles: Set<string>;
  intake: Intake;
}

const blocksFor = ({ identity }: PlannedDevice, spaces: SweepSpace[]) =>
  spaces.flatMap((space) => blocksOf(identity.profile, space));

/** Keeps the workers busy during the reading. The folder is not touched until every device has proved good. */
async function readAhead(planner: Planner, spaces: SweepSpace[], start: HeadStart, signal?: AbortSignal) {
  const work: Work[] = [];
  for await (const devices of planner.read()) {
    for (const device of devices) {
      if (device.blocks || start.profiles.has(device.identity.profile)) continue;
      start.profiles.add(device.identity.profile);
      work.push({ device, ranges: joinRanges(blocksFor(device, spaces)) });
    }
    if (work.length >= earlyProfiles && planner.reading) start.waves.add(work.splice(0));
    signal?.throwIfAborted();
  }
  for (const { device } of work) start.profiles.delete(device.identity.profile);
}

async function storeAll({ devices, spaces }: SweepPlan, start: HeadStart, options: RunSweepOptions) {
  const { out, onProgress } = options;
  const distinct = [...new Map(devices.map((device) => [device.identity.profile, device])).values()];
  const wanted = new Set(distinct.flatMap((device) => blocksFor(device, spaces).map(rangeId)));
  const writer = ResultWriter.open(out, options, wanted);
  try {
    const work = distinct.map((device) => ({
      device,
      ranges: joinRanges(blocksFor(device, spaces).filter((range) => !writer.stored.has(rangeId(range)))),
    }));
    const total = distinct.length * spaces.reduce((sum, space) => sum + spaceSize(space), 0);
    let done = work.flatMap(({ ranges }) => ranges).reduce((rest, { first, end }) => rest - (end - first), total);
    const kept = { blocks: writer.stored.size, queries: done };
    const store = (batch: SweepBlock[]) => {
      for (const block of batch) {
        const id = rangeId(block.range);
        if (!wanted.has(id) || writer.stored.has(id)) continue;
        writer.add(block);
        done += block.range.end - block.range.first;
      }
      onProgress?.({ done, total });
    };
    start.intake.open(store);
    const answered = distinct.flatMap(({ blocks = [] }) => blocks);
    if (answered.length > 0) store(answered);
    start.waves.add(work.filter(({ device }) => !device.blocks && !start.profiles.has(device.identity.profile)));
    await start.waves.finished();
    const identities = devices.map(({ identity }) => identity);
    const summary = fromFarm(() => summarise(identities, spaces, writer.stored));
    writer.commit({ ...summary, spaces });
    return options.resume ? { ...summary, kept } : summary;
  } finally {
    // Nothing may be stored once the writer is closed.
    await start.waves.close();
    writer.close();
  }
}

async function sweepInWaves(
  transport: Transport,
  plan: SweepPlan | Planner,
  options: RunSweepOptions,
): Promise<SweepOutcome> {
  // What a resumed sweep has stored is known only once the folder is open.
  const earlySpaces = plan instanceof Planner && !options.resume ? plan.fixedSpaces : undefined;
  const whole = () => (plan instanceof Planner ? plan.finish() : plan);
  if (plan instanceof Planner && !earlySpaces) for await (const _ of plan.read()) options.signal?.throwIfAborted();
  const spaces = earlySpaces ?? whole().spaces;
  const intake = new Intake();
  const waves = new Waves(transport, spaces, intake, options);
  const start = { waves, profiles: new Set<string>(), intake };
  try {
    if (plan instanceof Planner) await readAhead(plan, spaces, start, options.signal);
    return await storeAll(whole(), start, options);
  } finally {
    await waves.close();
  }
}

/** On a farm, the dashboard shows the sweep's progress, and can cancel it. */
export async function runSweep(
  transport: Transport,
  plan: SweepPlan | Planner,
  options: RunSweepOptions,
): Promise<SweepOutcome> {
  const stop = new AbortController();
  const cancel = () => stop.abort(new SweepCancelled('The sweep was cancelled from the dashboard.'));
  const announcement = transport.announce?.(options.name ?? 'sweep', cancel);
  const signal = options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal;
  const onProgress = (progress: SweepProgress) => {
    announcement?.update(progress);
    options.onProgress?.(progress);
  };
  return sweepInWaves(transport, plan, { ...options, signal, onProgress }).finally(announcement?.end);
}
