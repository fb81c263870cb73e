import type { CreateDevice, DeviceIdentity } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { fail } from '../common/findings/finding.js';

const LABELS = { deviceUuid: 'deviceUUID', driverUuid: 'driverUUID', pciAddress: 'pciAddress' } as const;

/** The GPU that a process chooses among those that it enumerates. */
export function pickGpu(gpus: DeviceIdentity[], { gpu: named, choice, driverUuid }: CreateDevice): string {
  const missing = (what: string) =>
    fail(
      Result.ERROR_INITIALIZATION_FAILED,
      `the process has no ${what}. It enumerates ${gpus.map(({ gpu }) => gpu).join(', ') || 'none'}`,
    );
  if (!choice) return gpus.some(({ gpu }) => gpu === named) ? named : missing(`GPU ${named}`);
  const wanted = (Object.keys(LABELS) as (keyof typeof LABELS)[]).filter((key) => choice[key] !== undefined);
  const matching = gpus
    .map((gpu) => ({ ...gpu, driverUuid: driverUuid ?? gpu.driverUuid }))
    .filter((gpu) => wanted.every((key) => gpu[key] === choice[key]));
  const traits = wanted.map((key) => `${LABELS[key]} ${choice[key]}`).join(' and ');
  const which = traits && matching.length === 0 ? 'GPU' : `GPU ${choice.index}`;
  return matching[choice.index]?.gpu ?? missing(traits ? `${which} with ${traits}` : which);
}
