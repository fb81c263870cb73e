import {
  alignUp,
  type Device,
  formatModifiers,
  imageMemoryRequirements,
  imagePlaneLayouts,
  type ModifierProperties,
} from '@vkfarm/capabilities';
import type { ExplicitLayout, ImageCreateInfo, PlaneLayout, ResourceDescription } from '@vkfarm/protocol';
import { ImageCreate, modifierName, Result } from '@vkfarm/vulkan';
import { enforce, fail, finding } from '../common/findings/finding.js';
import { endOf, misfit, planeAt, planeShapes, sizedPlanes, storedFormat } from '../common/memory/planes.js';

const badLayout = Result.ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT;

/** No profile says how large a modifier's metadata is. We take one byte for this many of the image. */
const METADATA_RATIO = 256;

/** What the driver makes of an image: its planes, and the memory that they need. */
export function describeImage(
  device: Device,
  image: ImageCreateInfo,
  modifier: string | undefined,
): ResourceDescription {
  const { width, height, depth, explicit } = image;
  const subject = { ...image, format: storedFormat(image), extent: { width, height, depth }, modifier };
  const { size, alignment, memoryTypeBits, requiresDedicatedAllocation } = imageMemoryRequirements(device, subject);
  const common = {
    image,
    alignment,
    memoryTypeBits,
    requiresDedicated: requiresDedicatedAllocation,
    modifier,
    handleTypes: [],
  };
  const properties = formatModifiers(device, image.format).find((each) => each.modifier === modifier);
  if (explicit && properties) {
    const planes = explicitPlanes(device, image, explicit, properties);
    return { ...common, planes, size: endOf(planes) };
  }

  const planes = imagePlaneLayouts(device, subject).map((plane) => ({
    ...planeAt(plane.offset, plane.size, plane.rowPitch),
    arrayPitch: image.arrayLayers > 1 ? Math.floor(plane.size / image.arrayLayers) : 0,
    depthPitch: depth > 1 ? Math.floor(plane.size / depth) : 0,
  }));
  while (properties && planes.length < properties.planeCount) {
    planes.push(
      planeAt(
        alignUp(endOf(planes), alignment),
        alignUp(size / METADATA_RATIO, alignment),
        properties.rowPitchAlignment,
      ),
    );
  }
  const placed = image.flags & ImageCreate.DISJOINT ? planes.map((plane) => ({ ...plane, offset: 0 })) : planes;
  return { ...common, planes: placed, size: Math.max(size, endOf(planes)) };
}

function explicitPlanes(
  device: Device,
  image: ImageCreateInfo,
  { modifier, planes }: ExplicitLayout,
  { planeCount, rowPitchAlignment }: ModifierProperties,
): PlaneLayout[] {
  const rule = (id: string, message: string, assumed = false) =>
    finding('invalid-image', `VUID-VkImageDrmFormatModifierExplicitCreateInfoEXT-${id}`, message, { assumed });
  const any = (member: keyof PlaneLayout) => planes.some((plane) => plane[member] !== 0);
  const assumed = device.provenance.modifiers === 'assumed';
  enforce(
    [
      planes.length !== planeCount &&
        rule(
          'drmFormatModifierPlaneCount-02265',
          `With ${modifierName(modifier)}, this format has a plane count of ${planeCount}, not ${planes.length}.`,
          assumed,
        ),
      any('size') && rule('size-02267', "A plane's size must be 0: the driver works it out."),
      image.arrayLayers === 1 && any('arrayPitch') && rule('arrayPitch-02268', 'With one layer, arrayPitch must be 0.'),
      image.depth === 1 && any('depthPitch') && rule('depthPitch-02269', 'With a depth of 1, depthPitch must be 0.'),
    ],
    badLayout,
  );

  // A layout that the driver cannot use is no invalid usage: trying it is the only way to find out.
  const sized = sizedPlanes(image, planes);
  const reason = misfit(image, sized, (image.flags & ImageCreate.DISJOINT) !== 0);
  if (reason) fail(badLayout, reason);
  const odd = sized.slice(0, planeShapes(image).length).find(({ rowPitch }) => rowPitch % rowPitchAlignment !== 0);
  if (odd) {
    const needs = `this driver needs a multiple of ${rowPitchAlignment}${assumed ? ' (assumed)' : ''}`;
    fail(
      badLayout,
      `plane ${sized.indexOf(odd)} has a pitch of ${odd.rowPitch}, and ${needs}. The exporter has to pad its rows to that`,
    );
  }
  return sized;
}
