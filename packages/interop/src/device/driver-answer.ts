// A resource that a real driver has created is described by that driver's answers, and not by the profile.
import type {
  BufferCreateInfo,
  DriverAnswer,
  ImageCreateInfo,
  PlaneLayout,
  ResourceDescription,
} from '@vkfarm/protocol';
import { ImageCreate, names } from '@vkfarm/vulkan';
import { enforce, finding } from '../common/findings/finding.js';
import { memoryHandleNames } from '../common/handle-types.js';
import { planeAt, planeShapes } from '../common/memory/planes.js';

/** Nobody is told where the planes of an optimal image lie, so they divide its bytes by their share of the texels. */
function standInPlanes(image: ImageCreateInfo, size: number): PlaneLayout[] {
  const shapes = planeShapes(image);
  const total = shapes.reduce((sum, { rowBytes, rows }) => sum + rowBytes * rows, 0);
  let offset = 0;
  return shapes.map(({ rowBytes, rows }) => {
    const plane = planeAt(offset, Math.floor((size * rowBytes * rows) / total), rowBytes);
    if (!(image.flags & ImageCreate.DISJOINT)) offset += plane.size;
    return plane;
  });
}

/** Refuses a resource with handle types that the driver does not report for it, although it has created it. */
export function describeAnswered(
  subject: { image: ImageCreateInfo; buffer?: never } | { buffer: BufferCreateInfo; image?: never },
  answer: DriverAnswer,
): ResourceDescription {
  const { image, buffer } = subject;
  const asked = (image ?? buffer).handleTypes;
  const vuid = image ? 'VUID-VkImageCreateInfo-pNext-00990' : 'VUID-VkBufferCreateInfo-pNext-00920';
  enforce(
    answer.handleTypes.map(({ handleType, features, compatibleHandleTypes }) => {
      const lacking = asked & ~compatibleHandleTypes;
      const message = features
        ? `The driver's compatibleHandleTypes for ${memoryHandleNames(handleType)} lack ${memoryHandleNames(lacking)}.`
        : `The driver reports no ${names.memoryHandleType.short(handleType)} for this ${image ? 'image' : 'buffer'}.`;
      return lacking !== 0 && finding('unsupported-handle-type', vuid, message);
    }),
  );
  const planes = image && answer.planes.length === 0 ? standInPlanes(image, answer.size) : answer.planes;
  return { ...subject, ...answer, planes };
}
