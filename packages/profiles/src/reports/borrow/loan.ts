// A capture as one chip and version of Mesa can use it. Reports that borrow alike share these objects.
import type { Profile } from '@vkfarm/capabilities';
import { formatInfo, modifierName, names, parseModifier } from '@vkfarm/vulkan';
import type { Driver } from './drivers.js';
import type { Match } from './nearest.js';
import { answeredTypes } from './sharing.js';

/** What every generation of its vendor has, and Intel's tilings by the generations that have them. */
function outlivesGeneration(modifier: string, generation: number): boolean {
  if (modifier === 'I915_Y_TILED') return generation < 12.5;
  if (modifier === 'I915_4_TILED') return generation >= 12.5;
  return modifier === 'LINEAR' || modifier === 'I915_X_TILED';
}

/** For each of the capture's modifiers, what it is on the report's chip: undefined if that is not sure to have it. */
function ownModifiers({ modifiers }: Profile, { chip, lenderChip }: Match) {
  const own = (modifier: string) => {
    if (chip.generation !== lenderChip.generation) {
      return outlivesGeneration(modifier, chip.generation) ? modifier : undefined;
    }
    if (!chip.ownModifier || (chip.name === lenderChip.name && chip.size === lenderChip.size)) return modifier;
    const value = chip.ownModifier(BigInt(parseModifier(modifier) ?? 0));
    return value === undefined ? undefined : modifierName(String(value));
  };
  return new Map([...new Set(modifiers.map(({ modifier }) => modifier))].map((modifier) => [modifier, own(modifier)]));
}

type Rules = NonNullable<Driver['recent']>;

function withoutRecent(modifiers: Profile['modifiers'], rules: Rules): Profile['modifiers'] {
  return modifiers.map(({ modifier, planeCount = 1, formats = [], ...rest }) => {
    const isLent = (name: string) => {
      const format = formatInfo(names.format.lookup(name) ?? 0);
      return format && !rules.some(({ fits }) => fits({ modifier, planeCount, format }));
    };
    return { modifier, planeCount, ...rest, formats: formats.filter(isLent) };
  });
}

function makeLoan(capture: Profile, own: Map<string, string | undefined>): Profile {
  const { memoryRequirements, externalMemory } = capture;
  const modifiers = capture.modifiers.filter(({ modifier }) => own.get(modifier));
  const tables = { memoryRequirements, externalMemory, modifiers };
  const rename = () => JSON.stringify(tables).replace(/0x[\da-f]{16}/g, (theirs) => own.get(theirs) ?? theirs);
  const renamed = [...own].some(([theirs, ours]) => ours && ours !== theirs) ? JSON.parse(rename()) : tables;
  const lender = {
    limits: capture.limits,
    formats: capture.formats.map(({ buffer: _, ...forImages }) => forImages),
    modifiers: [...own].flatMap(([theirs, ours]) => (ours ? [[ours, theirs]] : [])),
    handleTypes: names.memoryHandleType.shortList(names.memoryHandleType.mask(answeredTypes(capture))),
  };
  return { ...capture, ...renamed, imageAnswers: capture.imageAnswers && { ...capture.imageAnswers, lender } };
}

const loans = new Map<string, Profile>();

function cached(key: string, make: () => Profile): Profile {
  const loan = loans.get(key) ?? make();
  loans.set(key, loan);
  return loan;
}

export function loanOf(capture: Profile, match: Match, mesaVersion: number): Profile {
  const own = ownModifiers(capture, match);
  const key = [match.name, ...own.values()].join();
  const loan = cached(key, () => makeLoan(capture, own));
  const rules = match.driver.recent?.filter(({ since }) => mesaVersion < since) ?? [];
  if (rules.length === 0) return loan;
  return cached(`${key} ${rules.length}`, () => ({ ...loan, modifiers: withoutRecent(loan.modifiers, rules) }));
}
