// A capture as one chip and version of Mesa can use it. Reports that borrow alike share these objects.
import type { Profile } from '@vkfarm/capabilities';
import { formatInfo, modifierName, names, parseModifier } from '@vkfarm/vulkan';
import { handleTypesOf } from '../../handle-types.js';
import type { Match } from './nearest.js';

/** What every generation of its vendor has, and Intel's tilings by the generations that have them. */
function outlivesGeneration(modifier: string, generation: number): boolean {
  if (modifier === 'I915_Y_TILED') return generation < 12.5;
  if (modifier === 'I915_4_TILED') return generation >= 12.5;
  return modifier === 'LINEAR' || modifier === 'I915_X_TILED';
}

const hasExtraPlanes = ({ planeCount = 1, formats = [] }: Profile['modifiers'][number]) =>
  formats.some((name) => planeCount > (formatInfo(names.format.lookup(name) ?? 0)?.planes.length || 1));

/** For each of the capture's modifiers, what it is on the report's chip: undefined if that is not sure to have it. */
function ownModifiers({ modifiers }: Profile, { driver, chip, lenderChip }: Match, mesaVersion: number) {
  const isOld = mesaVersion < (driver.compressesSince ?? 0);
  const withheld = new Set(isOld ? modifiers.filter(hasExtraPlanes).map(({ modifier }) => modifier) : []);
  const own = (modifier: string) => {
    if (withheld.has(modifier)) return undefined;
    if (chip.generation !== lenderChip.generation) {
      return outlivesGeneration(modifier, chip.generation) ? modifier : undefined;
    }
    if (!chip.ownModifier || (chip.name === lenderChip.name && chip.size === lenderChip.size)) return modifier;
    const value = chip.ownModifier(BigInt(parseModifier(modifier) ?? 0));
    return value === undefined ? undefined : modifierName(String(value));
  };
  return new Map([...new Set(modifiers.map(({ modifier }) => modifier))].map((modifier) => [modifier, own(modifier)]));
}

function makeLoan(capture: Profile, own: Map<string, string | undefined>): Profile {
  const { imageAnswers, memoryRequirements, externalMemory } = capture;
  const tables = {
    imageAnswers,
    memoryRequirements,
    externalMemory,
    modifiers: capture.modifiers.filter(({ modifier }) => own.get(modifier)),
  };
  const isRenamed = [...own].some(([theirs, ours]) => ours && ours !== theirs);
  const rename = (text: string) => text.replace(/0x[\da-f]{16}/g, (theirs) => own.get(theirs) ?? theirs);
  const loan: Profile = { ...capture, ...(isRenamed ? JSON.parse(rename(JSON.stringify(tables))) : tables) };
  const lender = {
    limits: capture.limits,
    formats: capture.formats.map(({ buffer: _, ...forImages }) => forImages),
    modifiers: [...own.values()].flatMap((modifier) => modifier ?? []),
    handleTypes: handleTypesOf('memory', capture.extensions),
  };
  return { ...loan, ...(loan.imageAnswers && { imageAnswers: { ...loan.imageAnswers, lender } }) };
}

const loans = new WeakMap<Profile, Map<string, Profile>>();

export function loanOf(capture: Profile, match: Match, mesaVersion: number): Profile {
  const own = ownModifiers(capture, match, mesaVersion);
  const key = [...own.values()].join();
  const known = loans.get(capture) ?? new Map<string, Profile>();
  const loan = known.get(key) ?? makeLoan(capture, own);
  loans.set(capture, known.set(key, loan));
  return loan;
}
