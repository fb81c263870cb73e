// Another device's captured answers, fitted to what this device states of itself.
import { ImageCreate, ImageTiling, ImageType, names, parseModifier, Result, SampleCount } from '@vkfarm/vulkan';
import { type ImageAnswer, type ImageRow, type ImageRowQuery, imageAnswer, UNSUPPORTED } from '../answers.js';
import { valuesOf } from '../device.js';
import { perObject } from '../memo.js';
import type { Profile } from '../profile/schema.js';
import { formatUsage, maxExtent, mipChainLength, modelRow, REFUSED, tilingProvenance } from './model.js';
import { SAMPLE_USAGE, type SampleLimits, sampleCountsFor } from './samples.js';
import type { ImageTables } from './tables.js';
import { usageOfFeatures } from './usage.js';

type Lender = NonNullable<NonNullable<Profile['imageAnswers']>['lender']>;

const lenderTables = perObject(({ formats, modifiers, handleTypes }: Lender) => {
  const usageWith = (tiling: 'optimal' | 'linear') => {
    const usage = new Map<number, number>();
    for (const { formats: listed, [tiling]: features } of formats) {
      const allowed = features && usageOfFeatures(names.formatFeature2.mask(features));
      if (allowed !== undefined) for (const format of valuesOf(names.format, listed)) usage.set(format, allowed);
    }
    return usage;
  };
  return {
    optimal: usageWith('optimal'),
    linear: usageWith('linear'),
    modifiers: new Map(modifiers.map(([own, lent]) => [parseModifier(own), parseModifier(lent)])),
    handleTypes: names.memoryHandleType.mask(handleTypes),
  };
});

/** What the rows of one image type share: their answers, with the device's limits in place of the lender's. */
class Fitter {
  readonly #answers = new Map<ImageAnswer, ImageAnswer[]>();

  constructor(
    readonly tables: ImageTables,
    readonly lender: Lender,
    readonly type: number,
    readonly cube: boolean,
  ) {}

  fit(lent: ImageAnswer, sampleMask: number): ImageAnswer {
    if (lent.result !== Result.SUCCESS) return UNSUPPORTED.assumed;
    const counts = lent.imageFormatProperties.sampleCounts & sampleMask;
    let byCounts = this.#answers.get(lent);
    if (!byCounts) {
      byCounts = [];
      this.#answers.set(lent, byCounts);
    }
    byCounts[counts] ??= this.#withOwnLimits(lent, counts);
    return byCounts[counts];
  }

  #withOwnLimits({ imageFormatProperties: lent, externalMemoryProperties }: ImageAnswer, sampleCounts: number) {
    const { device, external } = this.tables;
    // A value below the lender's limit is a restriction of the driver's, and stays.
    const fitted = (value: number, theirs: number, own: number) => (value >= theirs ? own : Math.min(value, own));
    const theirs = maxExtent(this.lender.limits, this.type, this.cube);
    const own = maxExtent(device.limits, this.type, this.cube);
    const side = (name: keyof typeof own) => fitted(lent.maxExtent[name], theirs[name], own[name]);
    const extent = { width: side('width'), height: side('height'), depth: side('depth') };
    const layers = [this.lender.limits.maxImageArrayLayers, device.limits.maxImageArrayLayers] as const;
    const properties = {
      maxExtent: extent,
      maxMipLevels: fitted(lent.maxMipLevels, mipChainLength(lent.maxExtent), mipChainLength(extent)),
      maxArrayLayers: fitted(lent.maxArrayLayers, ...layers),
      sampleCounts,
      maxResourceSize: lent.maxResourceSize,
    };
    const offered = [...external.keys()].reduce((all, type) => all | type, 0);
    const memory = {
      ...externalMemoryProperties,
      exportFromImportedHandleTypes: externalMemoryProperties.exportFromImportedHandleTypes & offered,
      compatibleHandleTypes: externalMemoryProperties.compatibleHandleTypes & offered,
    };
    return imageAnswer(Result.SUCCESS, properties, memory, 'assumed');
  }
}

class BorrowedRow implements ImageRow {
  readonly relevantUsage: number;

  constructor(
    readonly supportedUsage: number,
    readonly refusal: ImageAnswer,
    readonly lent: ImageRow,
    readonly fitter: Fitter,
    readonly samples: SampleLimits | undefined,
    /** Usage that the format has here and lacked on the lender, and the row that answers for it. */
    readonly gained: number,
    readonly ofGained: ImageRow,
  ) {
    const decisive = lent.relevantUsage | ~lent.supportedUsage | gained | ofGained.relevantUsage;
    const refusedByRules = gained && ~ofGained.supportedUsage;
    this.relevantUsage = (decisive | refusedByRules | (samples ? SAMPLE_USAGE : 0)) & supportedUsage;
  }

  answer(usage: number): ImageAnswer {
    if (usage & ~this.supportedUsage) return this.refusal;
    if (usage & this.gained) return this.ofGained.answer(usage);
    const sampleMask = this.samples ? sampleCountsFor(this.samples, usage) : SampleCount['1'];
    return this.fitter.fit(this.lent.answer(usage), sampleMask);
  }
}

/** The device's formats, features and extensions refuse first. The rules answer what the lender did not have. */
export function borrowedRows(
  tables: ImageTables,
  lender: Lender,
  lentRow: (query: ImageRowQuery) => ImageRow | undefined,
): (query: ImageRowQuery) => ImageRow | undefined {
  const theirs = lenderTables(lender);
  const fitters = [ImageType['1D'], ImageType['2D'], ImageType['3D']].map((type) =>
    [false, true].map((cube) => new Fitter(tables, lender, type, cube)),
  );
  return (query) => {
    const { format, type, tiling, flags, handleType, modifier } = query;
    const support = tables.formats(query)?.get(format);
    if (!support) return REFUSED[tilingProvenance(tables, query)];
    const fitter = fitters[type]?.[flags & ImageCreate.CUBE_COMPATIBLE ? 1 : 0];
    if (!fitter || flags & ~tables.flags) return undefined;
    if (handleType && !(handleType & theirs.handleTypes && tables.external.has(handleType))) return undefined;
    const hasModifier = tiling === ImageTiling.DRM_FORMAT_MODIFIER;
    if (hasModifier && !theirs.modifiers.has(modifier)) return undefined;
    const theirUsage = hasModifier ? ~0 : (tiling === ImageTiling.LINEAR ? theirs.linear : theirs.optimal).get(format);
    if (!theirUsage) return undefined;
    const lent = lentRow(hasModifier ? { ...query, modifier: theirs.modifiers.get(modifier) } : query);
    if (!lent) return undefined;
    if (lent.supportedUsage === 0) return REFUSED.assumed;
    const gained = support.usage & ~theirUsage;
    return new BorrowedRow(
      formatUsage(tables, support, query),
      UNSUPPORTED[tilingProvenance(tables, query)],
      lent,
      fitter,
      tiling === ImageTiling.OPTIMAL && type === ImageType['2D'] && !fitter.cube ? support.samples : undefined,
      gained,
      gained ? modelRow(tables, query) : REFUSED.assumed,
    );
  };
}
