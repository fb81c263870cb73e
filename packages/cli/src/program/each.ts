// Runs a program once for each device, and groups the devices by what came of it.
import { randomInt } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { InputError } from '@vkfarm/input';
import { deviceSources, type LabelledProfile, resolveDevices } from '@vkfarm/profiles';
import { maxSeed } from '@vkfarm/scenario';
import { colors, counted, printable } from '@vkfarm/text';
import type { ExecOptions, ProgramResult } from '../api/program-types.js';
import { type CommandOptions, checkProgram, deviceOptions } from './check.js';
import { exitText } from './text.js';

/** The devices that gave one exit status and the same kinds of finding. The rest is from the first of them. */
export interface OutcomeGroup extends ProgramResult {
  devices: string[];
}

const kindsOf = ({ findings }: ProgramResult) =>
  [...new Set(findings.map(({ severity, code }) => `${severity} ${code}`))].sort();

function* devicesOf(patterns: string[], onSkipped: (message: string) => void): Generator<LabelledProfile> {
  const sources = deviceSources(patterns, deviceOptions());
  for (const source of sources) {
    try {
      yield* source.load();
    } catch (error) {
      if (!(error instanceof InputError) || sources.length === 1) throw error;
      onSkipped(error.message);
    }
  }
}

/** Each device comes first, and those of `gpus` after it. */
export async function checkEach(
  command: string[],
  patterns: string[],
  options: ExecOptions & CommandOptions,
  onSkipped: (message: string) => void,
): Promise<OutcomeGroup[]> {
  const others = (options.gpus ?? []).flatMap((gpu) => resolveDevices([gpu], deviceOptions()));
  const { seed = randomInt(maxSeed) } = options;
  const devices = devicesOf(patterns, onSkipped);
  const results: Promise<[string, ProgramResult]>[] = [];
  async function work(): Promise<void> {
    for (const device of devices) {
      if (options.signal?.aborted) return;
      const checked = checkProgram('exec', command, {
        ...options,
        seed,
        stdio: 'ignore',
        devices: [device, ...others],
      });
      results.push(checked.then(({ result }) => [device.label, result]));
      await results.at(-1);
    }
  }
  const failure = (await Promise.allSettled(Array.from({ length: availableParallelism() }, work))).find(
    (each) => each.status === 'rejected',
  );
  if (failure) throw failure.reason;
  if (results.length === 0) throw new InputError('--each names no device that can be read.');

  const groups = new Map<string, OutcomeGroup>();
  for (const [device, result] of await Promise.all(results)) {
    const key = `${result.exitCode} ${kindsOf(result)}`;
    const group = groups.get(key) ?? { devices: [], ...result };
    groups.set(key, group);
    group.devices.push(device);
  }
  return [...groups.values()].sort(
    (a, b) => Number(b.passed) - Number(a.passed) || b.devices.length - a.devices.length,
  );
}

const DEVICES_SHOWN = 10;

export function groupText(group: OutcomeGroup): string {
  const { passed, devices, exitCode } = group;
  const outcome = [
    ...(group.processes.connected === 0 ? ['no process was seen to use Vulkan'] : []),
    ...(exitCode === 0 ? [] : [exitText(exitCode)]),
    ...kindsOf(group),
  ].join(', ');
  const more = devices.length > DEVICES_SHOWN ? [`and ${devices.length - DEVICES_SHOWN} more`] : [];
  const heading = [
    passed ? colors.green('passed') : colors.red('FAILED'),
    counted(devices.length, 'device'),
    outcome,
  ].join('  ');
  return [
    heading.trimEnd(),
    ...[...devices.slice(0, DEVICES_SHOWN), ...more].map((device) => `  ${printable(device)}`),
  ].join('\n');
}
