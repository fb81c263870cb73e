// AMD's modifiers hold the chip's counts of pipes, banks and packers, in the fields that drm_fourcc.h defines.
import { type Chip, type Identity, UNKNOWN_CHIP } from './chip.js';

/** Counts are base-2 logarithms. `retile` is whether it has the modifiers with a second DCC plane, for display. */
interface Counts {
  pipeXor: number;
  bankXor?: number;
  packers?: number;
  renderBackends?: number;
  pipes?: number;
  constantEncode?: boolean;
  retile?: boolean;
  /** Tiles of 256 KiB, and compressed blocks of 256 bytes. */
  largeTiles?: boolean;
  largeBlocks?: boolean;
}

const APU = { pipeXor: 2, packers: 2, retile: true };

/** Each row has the names that RADV has given such chips. */
const CHIPS: [names: string, generation: number, counts?: Counts][] = [
  ['TAHITI PITCAIRN VERDE OLAND HAINAN', 6],
  ['BONAIRE KAVERI KABINI HAWAII MULLINS', 7],
  ['TONGA ICELAND CARRIZO FIJI STONEY POLARIS10 POLARIS11 POLARIS12 VEGAM', 8],
  ['VEGA VEGA10 VEGA20', 9, { pipeXor: 4, bankXor: 4, renderBackends: 4, pipes: 2 }],
  ['VEGA12', 9],
  ['RAVEN', 9, { pipeXor: 2, renderBackends: 1, pipes: 2, retile: true }],
  ['RENOIR', 9, { pipeXor: 2, renderBackends: 1, pipes: 2, constantEncode: true, retile: true }],
  ['RAVEN2', 9, { pipeXor: 1, bankXor: 3, renderBackends: 1, pipes: 1, constantEncode: true }],
  ['NAVI10 NAVI12', 10, { pipeXor: 4 }],
  ['NAVI14', 10, { pipeXor: 3 }],
  ['GFX1013', 10],
  ['NAVI21 SIENNA_CICHLID', 10.3, { pipeXor: 4, packers: 4, retile: true }],
  ['NAVI22 NAVY_FLOUNDER', 10.3, { pipeXor: 4, packers: 3, retile: true }],
  ['NAVI23 DIMGREY_CAVEFISH', 10.3, { pipeXor: 3, packers: 3, retile: true }],
  ['NAVI24 BEIGE_GOBY REMBRANDT YELLOW_CARP', 10.3, APU],
  ['VANGOGH', 10.3, { ...APU, packers: 1 }],
  ['RAPHAEL_MENDOCINO GFX1036', 10.3, { pipeXor: 2 }],
  ['NAVI31 GFX1100', 11, { pipeXor: 5, packers: 5, retile: true, largeTiles: true }],
  ['NAVI32 GFX1101', 11, { pipeXor: 4, packers: 4, retile: true, largeTiles: true }],
  ['NAVI33 GFX1102', 11, { pipeXor: 3, packers: 3, retile: true, largeTiles: true }],
  ['PHOENIX GFX1103 GFX1103_R1', 11, APU],
  ['STRIX1 GFX1150', 11, { ...APU, largeBlocks: true }],
  ['PHOENIX2 GFX1103_R2 STRIX_HALO GFX1151 KRACKAN1 GFX1152 GFX1153', 11],
  ['GFX1200 GFX1201 NAVI44 NAVI48', 12],
];

/** It goes by Raphael's name, with other counts. */
const MENDOCINO = 0x1506;
const TILE = { firstXor: 20, last4K: 23, large: 31 };
const VERSION = { gfx9: 1, gfx11: 4, gfx12: 5 };

const field = (modifier: bigint, at: number, width: number) => Number(modifier >> BigInt(at)) & (2 ** width - 1);

export function hasSmallTiles(modifier: string): boolean {
  const tile = field(BigInt.asUintN(13, BigInt(modifier.startsWith('0x') ? modifier : 0)), 8, 5);
  return tile >= TILE.firstXor && tile <= TILE.last4K;
}

function withCounts(modifier: bigint, counts: Counts | undefined): bigint | undefined {
  const low = BigInt.asUintN(21, modifier);
  const [version, tile] = [field(low, 0, 8), field(low, 8, 5)];
  if (version >= VERSION.gfx12 || tile < TILE.firstXor) return modifier;
  const [hasDcc, isRetiled, isPipeAligned] = [13, 14, 15].map((at) => field(low, at, 1) === 1);
  if (!counts || (isRetiled && !counts.retile)) return undefined;
  const hasLargeBlocks = hasDcc && field(low, 18, 2) === 2;
  if ((tile === TILE.large && !counts.largeTiles) || (hasLargeBlocks && !counts.largeBlocks)) return undefined;
  // A tile of 4 KiB has only four bits to swizzle.
  const room = tile <= TILE.last4K ? 4 : Infinity;
  const pipeXor = Math.min(counts.pipeXor, room);
  const { bankXor = 0, packers = 0, renderBackends = 0, pipes = 0, constantEncode = false } = counts;
  const isGfx9Dcc = version === VERSION.gfx9 && hasDcc;
  const hasPipes = isGfx9Dcc && (isRetiled || isPipeAligned);
  const fields = [
    [20, isGfx9Dcc ? Number(constantEncode) : field(low, 20, 1)],
    [21, pipeXor],
    [24, Math.min(bankXor, room - pipeXor)],
    [27, version === VERSION.gfx11 ? packers : Math.min(packers, room - pipeXor)],
    [30, hasPipes ? renderBackends : 0],
    [33, hasPipes ? pipes : 0],
  ] as const;
  const kept = modifier & ~(0xffffn << 20n);
  return fields.reduce((all, [at, value]) => all | (BigInt(value) << BigInt(at)), kept);
}

export function amdChip({ deviceName, deviceID }: Identity): Chip {
  const name = /RADV(?:\/ACO)? (?:CAPE )?(\w+)/i.exec(deviceName)?.[1]?.toUpperCase() ?? '';
  const row = CHIPS.find(([names]) => names.split(' ').includes(name));
  if (!row) return UNKNOWN_CHIP;
  const [, generation, listed] = row;
  const counts = deviceID === MENDOCINO ? undefined : listed;
  const size = counts
    ? counts.pipeXor + (counts.packers ?? 0) / 2 - (counts.retile ? 0 : 4) + (counts.largeTiles ? 4 : 0)
    : 0;
  return { name, generation, size, ownModifier: (modifier) => withCounts(modifier, counts) };
}
