import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { InputError } from '@vkfarm/input';
import { type Followed, type FollowOptions, follow } from '@vkfarm/live';
import { type LabelledProfile, resolveDevices } from '@vkfarm/profiles';
import { maxSeed, scenarioServices } from '@vkfarm/scenario';
import { adviseOnShare } from '@vkfarm/share/advice';
import type { ExecOptions, ProgramResult } from '../api/program-types.js';
import { checkSeed } from '../run/seed.js';
import { withTransport } from '../transport.js';
import { parseFaults, parseSuppression } from './options.js';

export type Mode = 'exec' | 'watch';

/** What only the command line asks for. */
export interface CommandOptions extends Partial<Pick<FollowOptions, 'forwardSignals' | 'onCompile'>> {
  /** In place of `gpus`. */
  devices?: LabelledProfile[];
}

const MAX_GPUS = 16;

export const deviceOptions = () => ({ baseDir: process.cwd(), os: 'linux' as const });

function simulationOf({
  gpus = [],
  devices: given,
  seed = randomInt(maxSeed),
  faults = [],
}: ExecOptions & CommandOptions) {
  checkSeed(seed);
  // One at a time, since a device that is named twice is two GPUs.
  const devices =
    given ?? (gpus.length > 0 ? gpus : ['reference']).flatMap((gpu) => resolveDevices([gpu], deviceOptions()));
  if (devices.length > MAX_GPUS)
    throw new InputError(
      `A host has at most ${MAX_GPUS} GPUs, and these are ${devices.length}. To try each in turn, use --each.`,
    );
  return { devices, seed, faults: parseFaults(faults), advise: adviseOnShare };
}

export async function checkProgram(
  mode: Mode,
  command: readonly string[],
  options: ExecOptions & CommandOptions,
): Promise<{ result: ProgramResult; followed: Followed }> {
  if (!Array.isArray(command) || !command[0]) throw new InputError('Name the program, in a list with its arguments.');
  const { cwd, env = process.env, stdio = 'inherit', signal, onFinding, onCompile } = options;
  const { preload = true, record = false, forwardSignals = false } = options;
  if (cwd !== undefined && !existsSync(cwd)) throw new InputError({ file: cwd, message: 'There is no such folder.' });
  const suppress = (options.suppress ?? []).map(parseSuppression);
  const simulation = mode === 'exec' ? simulationOf(options) : undefined;
  const followed = await withTransport({ services: scenarioServices }, (transport) =>
    follow(transport, command, {
      ...{ cwd, env, stdio, signal, forwardSignals },
      ...{ simulation, suppress, preload, record, onFinding, onCompile },
    }),
  );
  const { exitCode, processes, recording } = followed;
  const findings = followed.findings.filter(({ severity }) => severity !== 'note');
  const notes = followed.findings.filter(({ severity }) => severity === 'note');
  const passed = exitCode === 0 && findings.every(({ severity, expected }) => expected || severity !== 'error');
  const result = { passed, exitCode, seed: simulation?.seed ?? null, findings, notes, processes };
  return { result: recording ? { ...result, scenario: recording.scenario } : result, followed };
}
