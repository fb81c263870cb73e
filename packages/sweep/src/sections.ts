// The kinds of query that a sweep can hold: how each is asked a row at a time, and what is stored of its answers.
import {
  type BufferAnswer,
  bufferRow,
  canShare,
  type Device,
  type ExternalMemoryProperties,
  externalFenceProperties,
  externalSemaphoreProperties,
  type FenceAnswer,
  type ImageAnswer,
  imageRows,
  type SemaphoreAnswer,
} from '@vkfarm/capabilities';
import type { SweepRange, SweepSpace } from '@vkfarm/protocol';
import { ExternalFenceFeature, ExternalSemaphoreFeature, Result } from '@vkfarm/vulkan';
import { Axis, lastAxis } from './axis.js';
import type { Answer, BlockContent } from './block.js';
import { BlockBuilder, type Row } from './rows.js';
import { rowLength } from './space.js';

export interface Section<A extends Answer = Answer> {
  evaluate(device: Device, space: SweepSpace, range: SweepRange): BlockContent<A>;
  isSupported(answer: A): boolean;
}

/** Asks every query of a range on its own. `rowAt` gives the answers of the row that starts at an index, by place. */
function askEach<Given, A extends Answer>(
  space: SweepSpace,
  range: SweepRange,
  rowAt: (index: number) => Row<Given>['answer'],
  stored: (answer: Given) => A,
): BlockContent<A> {
  const places = Uint32Array.from({ length: rowLength(space) }, (_, place) => place);
  const builder = new BlockBuilder(places, stored);
  for (let index = range.first; index < range.end; index += places.length) {
    builder.add({ supportedUsage: ~0, relevantUsage: ~0, answer: rowAt(index) });
  }
  return builder.finish();
}

// The members of a stored answer have a fixed order, since its JSON is hashed.

function storedMemory(properties: ExternalMemoryProperties): ExternalMemoryProperties {
  const { externalMemoryFeatures, exportFromImportedHandleTypes, compatibleHandleTypes } = properties;
  return { externalMemoryFeatures, exportFromImportedHandleTypes, compatibleHandleTypes };
}

function storedImage({ result, imageFormatProperties, externalMemoryProperties, provenance }: ImageAnswer) {
  const { maxExtent, maxMipLevels, maxArrayLayers, sampleCounts, maxResourceSize } = imageFormatProperties;
  const { width, height, depth } = maxExtent;
  return {
    result,
    imageFormatProperties: {
      maxExtent: { width, height, depth },
      maxMipLevels,
      maxArrayLayers,
      sampleCounts,
      maxResourceSize,
    },
    externalMemoryProperties: storedMemory(externalMemoryProperties),
    provenance,
  };
}

function storedSync({
  exportFromImportedHandleTypes,
  compatibleHandleTypes,
  provenance,
}: SemaphoreAnswer | FenceAnswer) {
  return { exportFromImportedHandleTypes, compatibleHandleTypes, provenance };
}

const image: Section<ImageAnswer> = {
  isSupported: ({ result }) => result === Result.SUCCESS,
  evaluate(device, space, range) {
    const usages = Uint32Array.from(lastAxis(space, 'usage'), Number);
    const format = new Axis(space, 'format');
    const type = new Axis(space, 'type');
    const tiling = new Axis(space, 'tiling');
    const flags = new Axis(space, 'flags');
    const handleType = new Axis(space, 'handleType');
    const modifier = space.axes.some(({ name }) => name === 'modifier') ? new Axis(space, 'modifier') : null;
    const rowOf = imageRows(device);
    const builder = new BlockBuilder(usages, storedImage);
    for (let index = range.first; index < range.end; index += usages.length) {
      const query = {
        format: format.numberAt(index),
        type: type.numberAt(index),
        tiling: tiling.numberAt(index),
        flags: flags.numberAt(index),
        handleType: handleType.numberAt(index),
        modifier: modifier?.textAt(index),
      };
      builder.add(rowOf(query));
    }
    return builder.finish();
  },
};

const buffer: Section<BufferAnswer> = {
  isSupported: ({ externalMemoryProperties }) => canShare(externalMemoryProperties),
  evaluate(device, space, range) {
    const usages = lastAxis(space, 'usage').map(BigInt);
    const flags = new Axis(space, 'flags');
    const handleType = new Axis(space, 'handleType');
    const rowAt = (index: number) => {
      const row = bufferRow(device, { flags: flags.numberAt(index), handleType: handleType.numberAt(index) });
      return (place: number) => row(usages[place] as bigint);
    };
    return askEach(space, range, rowAt, (properties) => ({
      externalMemoryProperties: storedMemory(properties),
      provenance: device.provenance.externalMemory,
    }));
  },
};

const semaphore: Section<SemaphoreAnswer> = {
  isSupported: ({ externalSemaphoreFeatures: features }) =>
    (features & (ExternalSemaphoreFeature.EXPORTABLE | ExternalSemaphoreFeature.IMPORTABLE)) !== 0,
  evaluate(device, space, range) {
    const type = new Axis(space, 'type');
    const handleType = new Axis(space, 'handleType');
    const rowAt = (index: number) => (place: number) =>
      externalSemaphoreProperties(device, {
        semaphoreType: type.numberAt(index + place),
        handleType: handleType.numberAt(index + place),
      });
    return askEach(space, range, rowAt, (answer) => ({
      externalSemaphoreFeatures: answer.externalSemaphoreFeatures,
      ...storedSync(answer),
    }));
  },
};

const fence: Section<FenceAnswer> = {
  isSupported: ({ externalFenceFeatures: features }) =>
    (features & (ExternalFenceFeature.EXPORTABLE | ExternalFenceFeature.IMPORTABLE)) !== 0,
  evaluate(device, space, range) {
    const handleType = new Axis(space, 'handleType');
    const rowAt = (index: number) => (place: number) =>
      externalFenceProperties(device, { handleType: handleType.numberAt(index + place) });
    return askEach(space, range, rowAt, (answer) => ({
      externalFenceFeatures: answer.externalFenceFeatures,
      ...storedSync(answer),
    }));
  },
};

const sections = new Map<string, Section>(Object.entries({ image, buffer, semaphore, fence }));

export function sectionOf(space: SweepSpace): Section {
  const section = sections.get(space.section);
  if (!section) throw new Error(`this version of vkfarm does not know the section ${space.section}`);
  return section;
}
