// The section "Supported Sample Counts".
import { type ImageAnswer, weakest } from '@vkfarm/capabilities';
import { ImageAspect, ImageCreate, ImageTiling, ImageType, names, Result, ImageUsage as U } from '@vkfarm/vulkan';
import { heldAgainst, listed, type RowCheck } from './check.js';

const LIMITED_USAGE = [U.COLOR_ATTACHMENT, U.DEPTH_STENCIL_ATTACHMENT, U.SAMPLED, U.STORAGE];
const LIMITED_MASK = LIMITED_USAGE.reduce<number>((mask, bit) => mask | bit, 0);

const counts = (mask: number) => listed(names.sampleCount, mask);

function whySingleSampled({ info, query, attachable }: RowCheck, usage: number): string | undefined {
  if (query.tiling === ImageTiling.LINEAR) return 'the tiling is linear';
  if (query.type !== ImageType['2D']) return 'the image is not 2D';
  if (query.flags & ImageCreate.CUBE_COMPATIBLE) return 'the image is CUBE_COMPATIBLE';
  if (info.needsYcbcrConversion) return "the format needs a Y'CbCr conversion";
  if (usage & U.FRAGMENT_SHADING_RATE_ATTACHMENT) return 'the image is a shading rate attachment';
  if (usage & U.FRAGMENT_DENSITY_MAP) return 'the image is a density map';
  return attachable ? undefined : 'the format cannot be an attachment';
}

/** What the limits promise for one usage. Their definitions keep integer formats out of the plain color limits. */
function promisedFor({ device: { limits }, info: { aspects, numericFormat } }: RowCheck, bit: number): number {
  if (bit === U.STORAGE) return limits.storageImageSampleCounts;
  if (aspects & ImageAspect.COLOR) {
    const integer = numericFormat === 'UINT' || numericFormat === 'SINT';
    if (bit === U.SAMPLED)
      return integer ? limits.sampledImageIntegerSampleCounts : limits.sampledImageColorSampleCounts;
    if (bit !== U.COLOR_ATTACHMENT) return 0;
    return integer ? limits.framebufferIntegerColorSampleCounts : limits.framebufferColorSampleCounts;
  }
  const depth = aspects & ImageAspect.DEPTH;
  if (bit === U.SAMPLED) return depth ? limits.sampledImageDepthSampleCounts : limits.sampledImageStencilSampleCounts;
  if (bit !== U.DEPTH_STENCIL_ATTACHMENT) return 0;
  return (
    (depth ? limits.framebufferDepthSampleCounts : 0) |
    (aspects & ImageAspect.STENCIL ? limits.framebufferStencilSampleCounts : 0)
  );
}

function checkPromised(check: RowCheck, usage: number, answer: ImageAnswer): void {
  const { sampleCounts } = answer.imageFormatProperties;
  let [promised, separate] = [~0, ~0];
  for (const bit of LIMITED_USAGE) {
    if (!(usage & bit)) continue;
    promised &= promisedFor(check, bit);
    const alone = check.row.answer(bit);
    separate &= alone.result === Result.SUCCESS ? alone.imageFormatProperties.sampleCounts : 0;
  }
  if (promised & ~sampleCounts) {
    const provenance = heldAgainst('limits', check.device, answer);
    const found = () => `sampleCounts is ${counts(sampleCounts)}, and the limits promise ${counts(promised)}.`;
    check.fail('sample-count-limits', usage, provenance, found);
  } else if (!(usage & ~LIMITED_MASK) && separate & ~sampleCounts) {
    const found = () => `sampleCounts is ${counts(sampleCounts)}, and each usage alone has ${counts(separate)}.`;
    check.fail('sample-count-intersection', usage, answer.provenance, found);
  }
}

export function checkSamples(check: RowCheck, usage: number, answer: ImageAnswer): void {
  const { query, device, attachable, fail } = check;
  const { sampleCounts } = answer.imageFormatProperties;
  if (!(sampleCounts & 1)) {
    fail('sample-count-one', usage, answer.provenance, () => `sampleCounts is ${counts(sampleCounts)}.`);
    return;
  }
  const why = whySingleSampled(check, usage);
  if (why) {
    if (sampleCounts === 1) return;
    const provenance = attachable ? answer.provenance : weakest(answer.provenance, device.provenance.formats);
    fail('single-sample', usage, provenance, () => `sampleCounts is ${counts(sampleCounts)}, although ${why}.`);
    return;
  }
  // No handle type or modifier has to be multisampled, and sparse residency has features of its own for each count.
  if (sampleCounts === 1 && (query.handleType || query.modifier)) return;
  if (usage & LIMITED_MASK && !(query.flags & ImageCreate.SPARSE_RESIDENCY)) checkPromised(check, usage, answer);
}
