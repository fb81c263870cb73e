// The manifest says what was asked and sums up the answers. A folder holds a result once it holds a manifest.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Unknowns } from '@vkfarm/capabilities';
import { InputError, parseJson } from '@vkfarm/input';
import type { SweepBlock, SweepSpace } from '@vkfarm/protocol';
import { sha256 } from '../hash.js';
import { blocksOf, rangeId } from '../space.js';

export const manifestName = 'vkfarm-sweep.json';
export const answersPattern = /^answers-[0-9a-f]{16}\.bin$/;
const version = 1;

export interface SweepTotals {
  queries: number;
  supported: number;
  /** How many of the answers, supported or not, rest on an assumption. */
  assumed: number;
  digest: string;
}

export interface SweptDevice {
  /** The catalog name or path. */
  device: string;
  deviceName: string;
  deviceUUID: string | null;
  driverUUID: string | null;
  /** The hash of the profile. Devices with equal profiles share their blocks. */
  profile: string;
  /** Of a report: the capture that its assumed answers come from, or else what it leaves unknown. */
  borrowedFrom?: string;
  unknown?: Unknowns;
}

export interface SweepSummary extends SweepTotals {
  devices: (SweptDevice & SweepTotals)[];
}

export interface Manifest extends SweepSummary {
  spaces: SweepSpace[];
  /** The name of the answers file. */
  answers: string;
}

export type BlockTotals = Pick<SweepBlock, 'supported' | 'assumed' | 'digest'>;

function addUp(parts: SweepTotals[], digests: string[]): SweepTotals {
  const sum = (key: 'queries' | 'supported' | 'assumed') => parts.reduce((total, part) => total + part[key], 0);
  return {
    queries: sum('queries'),
    supported: sum('supported'),
    assumed: sum('assumed'),
    digest: sha256(digests.join('\n')),
  };
}

/** Throws when a block is missing. */
export function summarise(
  swept: SweptDevice[],
  spaces: SweepSpace[],
  blocks: ReadonlyMap<string, BlockTotals>,
): SweepSummary {
  const devices = swept.map((device) => {
    const parts = spaces
      .flatMap((space) => blocksOf(device.profile, space))
      .map((range) => {
        const block = blocks.get(rangeId(range));
        if (!block) throw new Error(`block ${rangeId(range)} is missing`);
        return { ...block, queries: range.end - range.first, space: range.space };
      });
    const lines = parts.map(({ space, digest }) => `${space} ${digest}`);
    return { ...device, ...addUp(parts, lines) };
  });
  // Sorted, because the order of devices follows their paths.
  return { ...addUp(devices, devices.map(({ digest }) => digest).sort()), devices };
}

export function encodeManifest(manifest: Manifest): string {
  const content = JSON.stringify({ version, ...manifest });
  return `${content.slice(0, -1)},"checksum":"${sha256(content)}"}\n`;
}

export function readManifest(dir: string): Manifest {
  const file = join(dir, manifestName);
  if (!existsSync(file)) throw new InputError({ file: dir, message: 'This is not the folder of a finished sweep.' });
  const { checksum, ...content } = Object(parseJson(readFileSync(file, 'utf8'), file));
  if (typeof content.version === 'number' && content.version !== version) {
    throw new InputError({ file, message: `This result has version ${content.version}; vkfarm reads ${version}.` });
  }
  if (checksum !== sha256(JSON.stringify(content)) || !answersPattern.test(content.answers)) {
    throw new InputError({ file, message: 'The file is damaged: its checksum does not match.' });
  }
  return content;
}
