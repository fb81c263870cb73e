// What a GPU makes of an image or a buffer. The sizes and layouts are the ones that a scenario gets.
import { hash } from 'node:crypto';
import { bufferMemoryRequirements, type Device, formatModifiers, formatProperties } from '@vkfarm/capabilities';
import { describeImage, queryImage, Refusal } from '@vkfarm/interop';
import type { BufferCreateInfo, ImageCreateInfo, ResourceDescription } from '@vkfarm/protocol';
import { ImageTiling, LINEAR_MODIFIER, parseUint64, Result } from '@vkfarm/vulkan';
import { ResourceDescription as Description, PlaneLayout, Resource } from './generated/fields.js';
import { encode } from './wire.js';

const refused = (result: number) => encode(Resource, { error: -result });

function described(
  { image, buffer, planes, handleTypes, ...requirements }: ResourceDescription,
  tilingKey = 0,
): Uint8Array {
  if (!Number.isSafeInteger(requirements.size)) return refused(Result.ERROR_OUT_OF_DEVICE_MEMORY);
  const description = encode(Description, { ...requirements, planes: planes.map((each) => encode(PlaneLayout, each)) });
  return encode(Resource, { description, tilingKey });
}

/** A modifier means the same to every driver. An optimal layout is one driver build's own. */
function tilingKey({ tiling }: ImageCreateInfo, modifier: string | undefined, driverUuid = ''): number {
  if (tiling === ImageTiling.LINEAR || modifier === LINEAR_MODIFIER) return 0;
  return (hash('sha256', modifier ?? driverUuid, 'buffer').readUInt32LE() | 1) >>> 0;
}

/** The model cannot know the size of another driver's metadata. In a layout that is its own, this driver does. */
function describeExactly(device: Device, info: ImageCreateInfo, modifier: string | undefined): ResourceDescription {
  const stated = describeImage(device, info, modifier);
  const own = info.explicit ? describeImage(device, { ...info, explicit: undefined }, modifier) : stated;
  const placesOf = ({ planes }: ResourceDescription) => planes.map(({ offset, rowPitch }) => [offset, rowPitch]).join();
  return placesOf(own) === placesOf(stated) ? own : stated;
}

/** The first of an image's modifiers that suits it, or else the first that its format has. */
function chooseModifier(device: Device, info: ImageCreateInfo): string | undefined {
  const known = formatModifiers(device, info.format).map(({ modifier }) => modifier);
  const listed = (info.explicit ? [info.explicit.modifier] : info.modifiers).filter((each) => known.includes(each));
  return listed.find((each) => queryImage(device, info, 0, each).result === Result.SUCCESS) ?? listed[0];
}

/**
 * As a real driver does, this makes an image that breaks a rule, and leaves it to the layer to say so. It refuses only
 * what it cannot lay out or hold.
 */
export function imageResource(device: Device, info: ImageCreateInfo, driverUuid: string | undefined): Uint8Array {
  const hasModifier = info.tiling === ImageTiling.DRM_FORMAT_MODIFIER;
  const modifier = hasModifier ? chooseModifier(device, info) : undefined;
  const features = formatProperties(device, info.format);
  const ofTiling = info.tiling === ImageTiling.LINEAR ? features.linearTilingFeatures : features.optimalTilingFeatures;
  if (hasModifier ? modifier === undefined : ofTiling === 0n) {
    return refused(
      info.explicit ? Result.ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT : Result.ERROR_FORMAT_NOT_SUPPORTED,
    );
  }
  const { result, imageFormatProperties } = queryImage(device, info, 0, modifier);
  const { maxResourceSize } = result === Result.SUCCESS ? imageFormatProperties : device.profile.imageLimits;
  try {
    const description = describeExactly(device, info, modifier);
    return description.size > Number(maxResourceSize)
      ? refused(Result.ERROR_OUT_OF_DEVICE_MEMORY)
      : described(description, tilingKey(info, modifier, driverUuid));
  } catch (error) {
    if (error instanceof Refusal) return refused(error.outcome.result);
    throw error;
  }
}

export function bufferResource(device: Device, info: BufferCreateInfo): Uint8Array {
  const needs = bufferMemoryRequirements(device, { ...info, usage: BigInt(parseUint64(info.usage) ?? 0) });
  return described({ ...needs, requiresDedicated: needs.requiresDedicatedAllocation, planes: [], handleTypes: [] });
}
