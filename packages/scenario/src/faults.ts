import { nearest } from '@vkfarm/input';
import type { Message, MessageType, Origin } from '@vkfarm/protocol';
import type { FaultChances } from './fault-chances.js';
import { seededRandom } from './random.js';
import type { Process, Scenario } from './scenario.js';
import type { Request } from './steps/step.js';
import type { Reader } from './template/reader.js';

export const ending = (crashed: boolean): Request => ({
  type: 'EndProcess',
  subject: '',
  body: { failed: crashed, teardown: { crashed, devices: [], done: 0, payloads: [] } },
});

/** The call that makes each fault happen, whether a step or chance asks for it. */
export const faultRequests = {
  crash: (): Request => ending(true),
  loseDevice: (gpu?: string): Request => ({
    type: 'LoseDevice',
    subject: gpu ?? '',
    body: { gpu, visited: [], lost: [], payloads: [] },
  }),
  upgradeDriver: (gpu?: string, driverUuid?: string): Request => ({
    type: 'UpgradeDriver',
    subject: gpu ?? '',
    body: { gpu, driverUuid },
  }),
  failAllocation: (): Request => ({ type: 'FailNext', subject: '', body: { import: false } }),
  failImport: (): Request => ({ type: 'FailNext', subject: '', body: { import: true } }),
};

export type FaultKind = keyof typeof faultRequests;

/** The fault that a call is, if it is one. */
export function faultOf({ type, body }: Message): FaultKind | undefined {
  if (type === 'EndProcess') return body.teardown?.crashed ? 'crash' : undefined;
  if (type === 'FailNext') return body.import ? 'failImport' : 'failAllocation';
  if (type === 'LoseDevice') return 'loseDevice';
  return type === 'UpgradeDriver' ? 'upgradeDriver' : undefined;
}

/** A fault that happened, at or just before a call. */
export interface Strike {
  kind: FaultKind;
  call: number;
}

const kinds = Object.keys(faultRequests) as FaultKind[];

export function checkFaultTargets(chances: FaultChances | undefined, processes: string[], reader: Reader): void {
  for (const kind of kinds) {
    for (const unknown of chances?.[kind]?.processes?.filter((each) => !processes.includes(each)) ?? []) {
      reader.complain(['faults', kind, 'processes'], `There is no process "${unknown}".`, nearest(unknown, processes));
    }
  }
}

/** The calls that each fault can come before. A crash can come before any. */
const occasions: { [Kind in FaultKind]?: MessageType[] } = {
  loseDevice: ['Submit', 'HostWait'],
  upgradeDriver: ['CreateDevice'],
  failAllocation: ['AllocateMemory'],
  failImport: ['ImportMemory', 'ImportSync'],
};

/** Draws the faults of one run. It has its own random numbers, so a chance of 0 leaves the schedule as it is. */
export class Dice {
  readonly #random: () => number;
  #left: number;

  constructor(
    private readonly scenario: Scenario,
    seed: number,
  ) {
    this.#random = seededRandom(~seed);
    this.#left = scenario.faults?.limit ?? Number.POSITIVE_INFINITY;
  }

  /** The fault that comes before this call, if any. */
  draw(process: Process, { type, body }: Message): Message | undefined {
    const kind = kinds.find((each) => {
      const { chance = 0, processes } = this.scenario.faults?.[each] ?? {};
      const applies = (occasions[each]?.includes(type) ?? true) && (processes?.includes(process.name) ?? true);
      return this.#left > 0 && chance > 0 && applies && this.#random() < chance;
    });
    if (!kind) return undefined;
    this.#left--;
    const request = faultRequests[kind](type === 'CreateDevice' ? body.gpu || this.#anyGpu(process) : undefined);
    return { type: request.type, body: { ...request.body, origin: (body as { origin: Origin }).origin } } as Message;
  }

  #anyGpu({ host }: Process): string | undefined {
    const gpus = this.scenario.hosts.find((each) => each.name === host)?.gpus ?? [];
    return gpus[Math.floor(this.#random() * gpus.length)]?.identity.gpu;
  }
}
