import {
  alignUp,
  type Device,
  type ExplicitRule,
  findLayout,
  formatModifiers,
  type ImageDescription,
  imageLayout,
  imageMemoryRequirements,
  type LayoutRefusal,
  type ModifierProperties,
  refusalOf,
} from '@vkfarm/capabilities';
import type { ExplicitLayout, ImageCreateInfo, PlaneLayout, ResourceDescription } from '@vkfarm/protocol';
import { ImageCreate, modifierName, Result } from '@vkfarm/vulkan';
import { enforce, fail, finding } from '../common/findings/finding.js';
import { endOf, misfit, planeAt, planeShapes, sizedPlanes, storedFormat } from '../common/memory/planes.js';

const badLayout = Result.ERROR_INVALID_DRM_FORMAT_MODIFIER_PLANE_LAYOUT;

/** Where no layout says how large a modifier's metadata is, we take one byte for this many of the image. */
const METADATA_RATIO = 256;

const subjectOf = (image: ImageCreateInfo, modifier: string | undefined): ImageDescription => {
  const { width, height, depth } = image;
  return { ...image, format: storedFormat(image), extent: { width, height, depth }, modifier };
};

/** What the driver makes of an image: its planes, and the memory that they need. */
export function describeImage(
  device: Device,
  image: ImageCreateInfo,
  modifier: string | undefined,
): ResourceDescription {
  const subject = subjectOf(image, modifier);
  const found = modifier === undefined ? undefined : findLayout(device, subject);
  if (found && !found.rule)
    fail(
      Result.ERROR_UNKNOWN,
      `its query accepts this format with a modifier, but the driver crashed or failed when such an image was created${found.isMeasured ? '' : ' (assumed)'}`,
    );
  const needs = imageMemoryRequirements(device, subject);
  const { alignment, memoryTypeBits, requiresDedicatedAllocation: requiresDedicated } = needs;
  const common = { image, alignment, memoryTypeBits, requiresDedicated, modifier, handleTypes: [] };
  const properties = formatModifiers(device, image.format).find((each) => each.modifier === modifier);
  if (image.explicit && properties) return { ...common, ...explicitLayout(device, image, image.explicit, properties) };

  const layout = imageLayout(device, subject);
  const planes = layout.planes.map((plane) => ({
    ...planeAt(plane.offset, plane.size, plane.rowPitch),
    arrayPitch: image.arrayLayers > 1 ? Math.floor(plane.size / image.arrayLayers) : 0,
    depthPitch: image.depth > 1 ? Math.floor(plane.size / image.depth) : 0,
  }));
  while (properties && planes.length < properties.planeCount) {
    planes.push(
      planeAt(
        alignUp(endOf(planes), alignment),
        alignUp(needs.size / METADATA_RATIO, alignment),
        properties.rowPitchAlignment,
      ),
    );
  }
  const placed = image.flags & ImageCreate.DISJOINT ? planes.map((plane) => ({ ...plane, offset: 0 })) : planes;
  return {
    ...common,
    planes: placed,
    size: Math.max(needs.size, endOf(planes)),
    assumed: layout.provenance === 'assumed',
  };
}

/** Which pitches and offsets the driver takes for an image with this modifier. */
export function explicitRule(
  device: Device,
  image: ImageCreateInfo,
  modifier: string,
): { rule: ExplicitRule; hasSizes: boolean; assumed: boolean } {
  const found = findLayout(device, subjectOf(image, modifier));
  const measured = found?.rule?.explicit;
  if (measured)
    return {
      rule: measured,
      hasSizes: true,
      assumed: !found.isExplicitMeasured || !!measured.assumed?.includes('acceptance'),
    };
  const { rowPitchAlignment = 1 } =
    formatModifiers(device, image.format).find((each) => each.modifier === modifier) ?? {};
  return {
    rule: { planes: planeShapes(image).map(() => ({ rowPitch: rowPitchAlignment, offset: 1 })) },
    hasSizes: false,
    assumed: true,
  };
}

function refusalText({ plane, member, needs, exactly }: LayoutRefusal, planes: PlaneLayout[]): string {
  const stated = `plane ${plane} has ${member === 'offset' ? 'an offset' : 'a pitch'} of ${planes[plane]?.[member]}`;
  if (exactly) return `${stated}, and with this modifier the driver takes only its own, ${needs}`;
  return `${stated}, and this driver needs a multiple of ${needs}`;
}

function explicitLayout(
  device: Device,
  image: ImageCreateInfo,
  { modifier, planes }: ExplicitLayout,
  { planeCount }: ModifierProperties,
): Pick<ResourceDescription, 'planes' | 'size' | 'assumed'> & { alignment?: number } {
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
  const accepted = explicitRule(device, image, modifier);
  const subject = subjectOf(image, modifier);
  const layout = accepted.hasSizes ? imageLayout(device, subject, planes) : undefined;
  // Where the driver ignores a number, its own takes the place of that.
  const heeded = planes.map((plane, index) => ({ ...plane, ...layout?.planes[index] }));
  const sized = sizedPlanes(image, heeded);
  const reason = misfit(image, sized, (image.flags & ImageCreate.DISJOINT) !== 0);
  if (reason) fail(badLayout, reason);
  const refusal = refusalOf(accepted.rule, layout ? imageLayout(device, subject).planes : [], planes);
  if (refusal) {
    const remedy =
      refusal.member === 'rowPitch' && !refusal.exactly ? '. The exporter has to pad its rows to that' : '';
    fail(badLayout, `${refusalText(refusal, planes)}${accepted.assumed ? ' (assumed)' : ''}${remedy}`);
  }
  if (!layout) return { planes: sized, size: endOf(sized), assumed: true };
  return { planes: heeded, size: layout.size, alignment: layout.alignment, assumed: layout.provenance === 'assumed' };
}
