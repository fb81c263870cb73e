import { basename } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { serveDriver } from '@vkfarm/driver';
import { InfrastructureError } from '@vkfarm/input/errors';
import { finding } from '@vkfarm/interop';
import { compilePart, listen } from '@vkfarm/native';
import type { LabelledProfile } from '@vkfarm/profiles';
import type { Transport } from '@vkfarm/runtime';
import { type Advisor, matches, StepPlayer, scenarioServices } from '@vkfarm/scenario';
import { EventOrder } from './events.js';
import type { ProgramFinding } from './finding.js';
import { Follower } from './follower.js';
import { Gpus, uniqueName } from './gpus.js';
import { privateFolder, SOCKET_VARIABLE, withLayer } from './layer.js';
import { type FindingOptions, Findings } from './model/findings.js';
import { Model } from './model/model.js';
import { Names, plainName } from './model/names.js';
import { Recording } from './model/recording.js';
import { endDescendants, type ProgramOptions, runProgram } from './program.js';

export type ProcessFaults = ReturnType<Parameters<typeof serveDriver>[0]['faultsOf']>;

export interface FollowOptions extends ProgramOptions, Omit<FindingOptions, 'advise'> {
  /** Without it, the program has the machine's own drivers. */
  simulation?:
    | { devices: LabelledProfile[]; seed: number; faults: Map<string, ProcessFaults>; advise: Advisor }
    | undefined;
  preload: boolean;
  record: boolean;
  onCompile?: (() => void) | undefined;
}

export interface Followed {
  exitCode: number;
  /** With the notes. */
  findings: ProgramFinding[];
  /** How many processes used Vulkan, and how many of those shared anything. */
  processes: { connected: number; sharing: number };
  /** The names of those that outlived the program, and were ended. */
  ended: string[];
  recording?: { scenario: object; isCut: boolean };
}

/** In milliseconds, for the sockets of processes that have ended to be read to their ends. */
const CLOSING_TIME = 2000;

/** Runs a program with the layer in it, and plays what it does on actors of its own. */
export async function follow(
  transport: Transport,
  command: readonly string[],
  options: FollowOptions,
): Promise<Followed> {
  if (process.platform !== 'linux') throw new InfrastructureError('exec and watch run on Linux only.');
  const { simulation, cwd, stdio, forwardSignals, signal, onCompile } = options;
  const cleanUps: (() => unknown)[] = [];
  try {
    const folder = privateFolder();
    cleanUps.push(folder.remove);
    const session = await transport.open(scenarioServices);
    cleanUps.push(() => session.close());
    const [player, names] = [new StepPlayer(session), new Names()];
    await player.boot();
    // Of a real driver, the model knows only the answers that the program got.
    const findings = new Findings(names, { ...options, advise: (share) => simulation?.advise([player.host], share) });
    const model = new Model(player, names, findings, options.record ? new Recording() : undefined);
    const gpus = new Gpus(model);

    const greeted = new Set<string>();
    const [library, driver] = await Promise.allSettled([
      compilePart('layer', onCompile),
      simulation &&
        serveDriver({
          ...{ folder: folder.path, transport, seed: simulation.seed, ...(onCompile && { onCompile }) },
          gpus: await gpus.simulate(simulation.devices),
          faultsOf(command) {
            const name = uniqueName(command, greeted);
            return { ...simulation.faults.get(command), ...simulation.faults.get(name) };
          },
        }),
    ]);
    if (driver.status === 'rejected') throw driver.reason;
    cleanUps.push(() => driver.value?.close());
    if (library.status === 'rejected') throw library.reason;

    const env = withLayer({ ...options.env, ...driver.value?.env }, library.value, folder.path, options.preload);
    const follower = new Follower(model, gpus, !!simulation);
    const events = new EventOrder(follower, !!simulation);
    const listener = await listen(env[SOCKET_VARIABLE] as string, (connection) => events.accept(connection));
    cleanUps.push(listener.close);

    const exitCode = await runProgram(command, { cwd, env, stdio, forwardSignals, signal });
    const ended = await endDescendants(`${SOCKET_VARIABLE}=${env[SOCKET_VARIABLE]}`);
    for (let waited = 0; events.open > 0 && waited < CLOSING_TIME; waited += 5)
      await setTimeout(5).then(() => events.drained());
    listener.close();
    await events.drained();
    await follower.finish();
    for (const process of simulation?.faults.keys() ?? []) {
      if (greeted.has(process) || greeted.has(plainName(process))) continue;
      const message = `No process of this name has used Vulkan, so its fault has not struck. There was ${[...greeted].slice(0, 10).join(', ') || 'none'}.`;
      findings.add(finding('unexpected-result', [], message), { process, call: '--fault' });
    }

    const suppressed = options.suppress.filter(({ entry }) =>
      findings.all.some((each) => each.expected && matches(entry, each)),
    );
    const name = plainName(basename(command[0] ?? '')) || 'program';
    const scenario = model.recording?.scenario(
      name,
      player,
      names,
      suppressed.map(({ entry }) => entry),
    );
    return {
      exitCode,
      findings: findings.all,
      processes: follower.counts,
      ended,
      ...(scenario && { recording: { scenario, isCut: !!model.recording?.isCut } }),
    };
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}
