// Image answers as a driver gave them.
import { ImageTiling, names, parseModifier, Result } from '@vkfarm/vulkan';
import { type ImageAnswer, type ImageRow, type ImageRowQuery, imageAnswer, UNSUPPORTED } from '../answers.js';
import { valuesOf } from '../device.js';
import type { Profile } from '../profile/schema.js';

type Captured = NonNullable<Profile['imageAnswers']>;

function compileAnswer(stored: Captured['answers'][number]): ImageAnswer {
  const { maxMipLevels, maxArrayLayers, maxResourceSize } = stored;
  const [width, height, depth] = stored.maxExtent;
  const sampleCounts = names.sampleCount.mask(stored.sampleCounts);
  return imageAnswer(
    names.result.lookup(stored.result ?? 'SUCCESS') ?? Result.ERROR_UNKNOWN,
    { maxExtent: { width, height, depth }, maxMipLevels, maxArrayLayers, sampleCounts, maxResourceSize },
    {
      externalMemoryFeatures: names.externalMemoryFeature.mask(stored.externalMemoryFeatures ?? []),
      exportFromImportedHandleTypes: names.memoryHandleType.mask(stored.exportFromImportedHandleTypes ?? []),
      compatibleHandleTypes: names.memoryHandleType.mask(stored.compatibleHandleTypes ?? []),
    },
    'measured',
  );
}

/** A mask with a bit for each listed value, or all bits for no list. */
const selection = (values?: number[]) => values?.reduce((mask, value) => mask | (1 << value), 0) ?? ~0;
const tilingIndex = (tiling: number) => (tiling === ImageTiling.DRM_FORMAT_MODIFIER ? 2 : tiling);
/** 0 for no handle type, and otherwise one more than the position of its bit. */
const handleIndex = (handleType: number) => 32 - Math.clz32(handleType);

type StoredRow = Captured['rows'][number];

class UsageTable implements ImageRow {
  readonly supportedUsage: number;
  readonly relevantUsage: number;
  readonly #cases: { mask: number; set: number; answer: ImageAnswer }[];
  readonly #refusal: ImageAnswer;

  constructor(stored: Pick<StoredRow, 'usage' | 'refusal' | 'cases'>, answers: ImageAnswer[]) {
    const answerAt = (index?: number | null) => answers[index ?? -1] ?? UNSUPPORTED.measured;
    this.#cases = stored.cases.map(({ withUsage = [], withoutUsage = [], answer }) => ({
      mask: names.imageUsage.mask([...withUsage, ...withoutUsage]),
      set: names.imageUsage.mask(withUsage),
      answer: answerAt(answer),
    }));
    this.#refusal = answerAt(stored.refusal);
    this.supportedUsage = names.imageUsage.mask(stored.usage);
    this.relevantUsage = this.#cases.reduce((all, { mask }) => all | mask, 0) & this.supportedUsage;
  }

  answer(usage: number): ImageAnswer {
    if (usage & ~this.supportedUsage) return this.#refusal;
    for (const { mask, set, answer } of this.#cases) if ((usage & mask) === set) return answer;
    return UNSUPPORTED.measured;
  }
}

function flagCase({ withFlags = [], withoutFlags = [] }: Partial<StoredRow>, row: ImageRow | undefined) {
  return { mask: names.imageCreate.mask([...withFlags, ...withoutFlags]), set: names.imageCreate.mask(withFlags), row };
}

/** Rows that differ only in their flags. */
class Group {
  readonly #types: number;
  readonly #tilings: number;
  readonly #handleTypes: number;
  readonly #modifiers: (string | undefined)[] | undefined;
  readonly #byFlags: ReturnType<typeof flagCase>[];

  constructor(stored: Partial<StoredRow>, byFlags: ReturnType<typeof flagCase>[] = []) {
    this.#types = selection(stored.types && valuesOf(names.imageType, stored.types));
    this.#tilings = selection(stored.tilings && valuesOf(names.imageTiling, stored.tilings).map(tilingIndex));
    this.#handleTypes = selection(stored.handleTypes?.map((name) => handleIndex(names.memoryHandleType.mask([name]))));
    this.#modifiers = stored.modifiers?.map(parseModifier);
    this.#byFlags = byFlags;
  }

  rowFor({ type, tiling, handleType, flags, modifier }: ImageRowQuery): ImageRow | undefined {
    const selected =
      (this.#types >> type) & (this.#tilings >> tilingIndex(tiling)) & (this.#handleTypes >> handleIndex(handleType));
    if ((selected & 1) === 0 || this.#modifiers?.includes(modifier) === false) return undefined;
    for (const { mask, set, row } of this.#byFlags) if ((flags & mask) === set) return row;
    return undefined;
  }
}

/** Finds the row that the driver gave for a query, if it was asked. */
export function capturedRows({
  flags,
  answers,
  packedRows,
  rows,
}: Captured): (query: ImageRowQuery) => ImageRow | undefined {
  const compiled = answers.map(compileAnswer);
  const byFormat = new Map(names.format.values.map((format) => [format, [] as Group[]]));
  function add(group: Group, formats: Iterable<number> = byFormat.keys()): void {
    for (const format of formats) byFormat.get(format)?.push(group);
  }
  if (packedRows) {
    const formatSets = packedRows.formatSets.map((formats) => valuesOf(names.format, formats));
    const usageTables = packedRows.usageTables.map((stored) => new UsageTable(stored, compiled));
    const flagTables = packedRows.flagTables.map((cases) =>
      cases.map((each) => flagCase(each, usageTables[each.usageTable])),
    );
    for (const stored of packedRows.groups)
      add(new Group(stored, flagTables[stored.flagTable]), formatSets[stored.formatSet]);
  }
  for (const stored of rows) {
    const group = new Group(stored, [flagCase(stored, new UsageTable(stored, compiled))]);
    add(group, stored.formats && valuesOf(names.format, stored.formats));
  }
  const otherFlags = flags ? ~names.imageCreate.mask(flags) : 0;
  return (query) => {
    if (query.flags & otherFlags) return undefined;
    for (const group of byFormat.get(query.format) ?? []) {
      const row = group.rowFor(query);
      if (row) return row;
    }
    return undefined;
  };
}
