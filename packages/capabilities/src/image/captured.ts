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

class CapturedRow implements ImageRow {
  readonly supportedUsage: number;
  readonly relevantUsage: number;
  readonly #cases: { mask: number; set: number; answer: ImageAnswer }[];
  readonly #refusal: ImageAnswer;
  readonly #types: number;
  readonly #tilings: number;
  readonly #handleTypes: number;
  readonly #modifiers: (string | undefined)[] | undefined;
  readonly #flagMask: number;
  readonly #flags: number;

  constructor(stored: Captured['rows'][number], answers: ImageAnswer[]) {
    const answerAt = (index?: number | null) => answers[index ?? -1] ?? UNSUPPORTED.measured;
    this.#cases = stored.cases.map(({ withUsage = [], withoutUsage = [], answer }) => ({
      mask: names.imageUsage.mask([...withUsage, ...withoutUsage]),
      set: names.imageUsage.mask(withUsage),
      answer: answerAt(answer),
    }));
    this.#refusal = answerAt(stored.refusal);
    this.supportedUsage = names.imageUsage.mask(stored.usage);
    this.relevantUsage = this.#cases.reduce((all, { mask }) => all | mask, 0) & this.supportedUsage;
    this.#types = selection(stored.types && valuesOf(names.imageType, stored.types));
    this.#tilings = selection(stored.tilings && valuesOf(names.imageTiling, stored.tilings).map(tilingIndex));
    this.#handleTypes = selection(stored.handleTypes?.map((name) => handleIndex(names.memoryHandleType.mask([name]))));
    this.#modifiers = stored.modifiers?.map(parseModifier);
    this.#flags = names.imageCreate.mask(stored.withFlags ?? []);
    this.#flagMask = this.#flags | names.imageCreate.mask(stored.withoutFlags ?? []);
  }

  fits({ type, tiling, handleType, flags, modifier }: ImageRowQuery): boolean {
    const selected =
      (this.#types >> type) & (this.#tilings >> tilingIndex(tiling)) & (this.#handleTypes >> handleIndex(handleType));
    return (
      (selected & 1) === 1 && (flags & this.#flagMask) === this.#flags && this.#modifiers?.includes(modifier) !== false
    );
  }

  answer(usage: number): ImageAnswer {
    if (usage & ~this.supportedUsage) return this.#refusal;
    for (const { mask, set, answer } of this.#cases) if ((usage & mask) === set) return answer;
    return UNSUPPORTED.measured;
  }
}

/** Finds the row that the driver gave for a query, if it was asked. */
export function capturedRows({ flags, answers, rows }: Captured): (query: ImageRowQuery) => ImageRow | undefined {
  const compiled = answers.map(compileAnswer);
  const byFormat = new Map(names.format.values.map((format) => [format, [] as CapturedRow[]]));
  for (const stored of rows) {
    const row = new CapturedRow(stored, compiled);
    for (const format of stored.formats ? valuesOf(names.format, stored.formats) : byFormat.keys()) {
      byFormat.get(format)?.push(row);
    }
  }
  const otherFlags = flags ? ~names.imageCreate.mask(flags) : 0;
  return (query) => {
    if (query.flags & otherFlags) return undefined;
    for (const row of byFormat.get(query.format) ?? []) if (row.fits(query)) return row;
    return undefined;
  };
}
