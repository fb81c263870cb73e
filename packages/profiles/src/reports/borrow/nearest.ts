// Chooses the capture that a report borrows from.
import type { Profile } from '@vkfarm/capabilities';
import type { Chip } from './chip.js';
import { DRIVERS, type Driver } from './drivers.js';
import { allLenders, type Lender } from './lenders.js';

export interface Match {
  name: string;
  driver: Driver;
  /** The report's, and the capture's. */
  chip: Chip;
  lenderChip: Chip;
}

const release = (text: string) => Number(/\d+\.\d/.exec(text)?.[0] ?? Number.NaN);

/** Such as 24.1, or NaN. lavapipe long gave 0.0.1 as its driverVersion, and early reports have no driverInfo. */
export function mesaVersionOf({ driverInfo, driverVersion }: Profile): number {
  if (driverInfo?.startsWith('Mesa ')) return release(driverInfo);
  const packed = driverVersion ?? 0;
  return packed >>> 22 ? release(`${packed >>> 22}.${(packed >>> 12) & 0x3ff}`) : Number.NaN;
}

/** The same generation counts most, then a like size, the same chip, and a near version of Mesa. */
export function nearestCapture(report: Profile, lenders?: readonly Lender[]): Match | undefined {
  const driverID = report.driverID ?? Object.keys(DRIVERS).find((id) => DRIVERS[id]?.isUnnamed?.(report)) ?? '';
  const driver = DRIVERS[driverID];
  const chip = driver?.chipOf(report);
  if (!driver || !chip) return undefined;
  const candidates = (lenders ?? allLenders()).flatMap((lender) => {
    const lenderChip = lender.driverID === driverID && driver.chipOf(lender);
    if (!lenderChip) return [];
    const distances = [
      // A chip that no table knows is most likely a new one.
      Math.abs(Math.min(chip.generation, 1000) - lenderChip.generation),
      Math.abs(chip.size - lenderChip.size),
      Number(chip.name !== lenderChip.name),
      Math.abs(mesaVersionOf(report) - release(lender.mesaVersion ?? '')) || 0,
    ];
    return { distances, match: { name: lender.name, driver, chip, lenderChip } };
  });
  candidates.sort((a, b) => a.distances.map((each, i) => each - (b.distances[i] ?? 0)).find(Boolean) ?? 0);
  return candidates[0]?.match;
}
