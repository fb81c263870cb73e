// Finds the layout rules that give the sizes which a driver asks for.
import { type ImageDescription, type ImageLayoutRules, layOutPlanes, type Profile } from '@vkfarm/capabilities';
import { BufferUsage2, Format, ImageTiling, ImageType, names } from '@vkfarm/vulkan';
import type { ImageOracle } from '../images/oracle.js';
import { joinAlong } from '../join.js';
import { Random } from '../random.js';
import type { Steps } from '../steps.js';
import { type ImageKind, type MemoryMeter, type Needs, randomImage } from './meter.js';

type Requirements = Profile['memoryRequirements'];
type Sample = { image: ImageDescription; needs: Needs };

/** Once searches have stopped, only the alignment and the memory types are wanted. */
const [SAMPLES, FEW_SAMPLES] = [40, 4];
/** A search that finds nothing tries every candidate, so a driver that no rules fit gets only a few. */
const MAX_FAILED_SEARCHES = 6;

const CHOICES = {
  texelSizes: [undefined, [4], [8], [1], [2], [16], [4, 1], [2, 1]],
  cubeBorder: [undefined, 1],
  sliceAlignment: [undefined, 16],
  levelAlignment: [undefined, 64, 256],
  columnCountAlignment: [undefined, 2, 4],
  rowCountAlignment: [1, 2, 4, 8, 16, 32],
  rowPitchAlignment: [1, 16, 32, 64, 128, 256],
  sizeAlignment: [1, undefined],
};

/** Every combination of the choices, the plainest first. */
const candidates = () =>
  Object.entries(CHOICES).reduce<object[]>(
    (all, [key, values]) => all.flatMap((some) => values.map((value) => (value ? { ...some, [key]: value } : some))),
    [{}],
  ) as ImageLayoutRules[];

function fits(rules: ImageLayoutRules, { image, needs }: Sample): boolean {
  const { offset = 0, size = 0 } = layOutPlanes(rules, image).at(-1) ?? {};
  const step = rules.sizeAlignment ?? rules.alignment;
  return Math.ceil((offset + size) / step) * step === needs.size;
}

function bufferRules(meter: MemoryMeter): Requirements['buffer'] {
  const { size, alignment, memoryTypeBits } = meter.buffer({ size: 1, usage: BufferUsage2.TRANSFER_SRC });
  const rounded = Number.isInteger(Math.log2(size)) && size !== alignment;
  return { alignment, ...(rounded && { sizeAlignment: size }), memoryTypeBits };
}

/** Where no rules fit a kind of image, it keeps the measured alignment and memory types, and `assumed` pads it. */
export function fitRequirements(
  meter: MemoryMeter,
  oracle: ImageOracle,
  kinds: readonly ImageKind[],
  assumed: Requirements,
  steps: Steps,
): { rules: Requirements; created: ImageKind[] } {
  const all = candidates();
  const found: ImageLayoutRules[] = [];
  const fatalFormats = new Set<number>();
  let failures = 0;

  function rulesOf(kind: ImageKind): ImageLayoutRules | undefined {
    // Each crash costs a restart.
    if (fatalFormats.has(kind.format)) return undefined;
    const random = new Random(kind.format);
    const images = Array.from({ length: failures < MAX_FAILED_SEARCHES ? SAMPLES : FEW_SAMPLES }, () =>
      randomImage(oracle, kind, random),
    );
    const title = [
      names.format.short(kind.format),
      names.imageType.short(kind.type),
      names.imageTiling.short(kind.tiling),
    ];
    const answers = steps.run(`vkCreateImage with levels and layers, for ${title.join(' ')}`, () =>
      images.map((image) => meter.image(image) ?? null),
    );
    if (!answers) fatalFormats.add(kind.format);
    const samples = images.flatMap((image, index) => (answers?.[index] ? [{ image, needs: answers[index] }] : []));
    if (samples.length === 0) return undefined;
    const measured = {
      alignment: Math.max(...samples.map(({ needs }) => needs.alignment)),
      memoryTypeBits: samples.reduce((bits, { needs }) => bits & needs.memoryTypeBits, ~0) >>> 0,
    };
    const fitsAll = (padding: ImageLayoutRules) => {
      const rules = { ...padding, ...measured };
      return samples.every((sample) => fits(rules, sample));
    };
    let padding = found.find(fitsAll);
    if (!padding && failures < MAX_FAILED_SEARCHES) {
      padding = all.find(fitsAll);
      if (padding) found.push(padding);
      else failures++;
    }
    return { ...(padding ?? (kind.tiling === ImageTiling.LINEAR ? assumed.linear : assumed.optimal)), ...measured };
  }

  const isUsual = ({ format, type }: ImageKind) => format === Format.R8G8B8A8_UNORM && type === ImageType['2D'];
  // The usual image goes first, so that its rules serve every other kind that they fit.
  const fitted = [...kinds.filter(isUsual), ...kinds.filter((kind) => !isUsual(kind))].flatMap((kind) => {
    const rules = rulesOf(kind);
    return rules ? [{ kind, rules }] : [];
  });
  const usual = (tiling: number) => fitted.find(({ kind }) => isUsual(kind) && kind.tiling === tiling)?.rules;
  const linear = usual(ImageTiling.LINEAR) ?? assumed.linear;
  const optimal = usual(ImageTiling.OPTIMAL) ?? assumed.optimal;
  const exceptions = fitted
    .filter(
      ({ kind, rules }) =>
        JSON.stringify(rules) !== JSON.stringify(kind.tiling === ImageTiling.LINEAR ? linear : optimal),
    )
    .map(({ kind, rules }) => ({
      formats: [names.format.short(kind.format)],
      types: [names.imageType.short(kind.type)],
      tilings: [names.imageTiling.short(kind.tiling)],
      ...rules,
    }));
  const buffer = steps.run('vkCreateBuffer', () => bufferRules(meter)) ?? assumed.buffer;
  const rules = { buffer, linear, optimal, exceptions: joinAlong(exceptions, ['formats', 'tilings', 'types']) };
  return { rules, created: fitted.map(({ kind }) => kind) };
}
