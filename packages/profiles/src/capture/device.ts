// Captures one physical device.
import { compileDevice, completeProfileSchema, type Profile, SECTIONS } from '@vkfarm/capabilities';
import { documentFromValue } from '@vkfarm/input';
import { ExternalMemoryFeature, formatInfo, ImageAspect, ImageType, MemoryHandleType } from '@vkfarm/vulkan';
import { completeProfile } from '../reports/complete.js';
import type { PhysicalDevice } from './binding/instance.js';
import { checkBuffers, checkImages, checkMemory } from './check.js';
import { captureModifiers, captureTimeDomains, describeDevice } from './describe.js';
import { captureFences, captureMemory, captureSemaphores } from './external.js';
import { type CapturedImages, captureImages } from './images/capture.js';
import { captureImageLimits } from './images/limits.js';
import { ImageOracle } from './images/oracle.js';
import { ImageSpace } from './images/space.js';
import { fitRequirements } from './memory/fit.js';
import { type ImageKind, MemoryMeter } from './memory/meter.js';
import { type Capture, isFaithful } from './messages.js';
import { Random } from './random.js';
import type { Steps } from './steps.js';

const OPAQUE = MemoryHandleType.OPAQUE_FD | MemoryHandleType.OPAQUE_WIN32;

/** The kinds of image that are safe to create: drivers also say yes to some that cannot exist. */
function imageKinds(oracle: ImageOracle, live: CapturedImages['live']): ImageKind[] {
  return [...live].flatMap(([cell, usage]) => {
    const { format, type, tiling, modifier, handleType } = cell;
    const info = formatInfo(format);
    if (!info || usage === undefined || modifier !== undefined || handleType & ~OPAQUE) return [];
    if (type !== ImageType['2D'] && info.chroma) return [];
    if (type === ImageType['1D'] && info.compressed) return [];
    if (type === ImageType['3D'] && !(info.aspects & ImageAspect.COLOR)) return [];
    const { externalMemoryFeatures } = oracle.answer({ ...cell, usage, flags: 0 }).externalMemoryProperties;
    if (handleType && !(externalMemoryFeatures & ExternalMemoryFeature.EXPORTABLE)) return [];
    return [{ format, type, tiling, usage, handleTypes: handleType }];
  });
}

export function captureDevice(gpu: PhysicalDevice, seed: number, steps: Steps): Omit<Capture, 'seconds'> {
  const file = gpu.properties.deviceName;
  const described = { ...completeProfile(describeDevice(gpu), file), modifiers: captureModifiers(gpu) };
  const known = compileDevice(described);
  const oracle = new ImageOracle(gpu);
  const space = new ImageSpace(known);
  const { imageAnswers, live } = captureImages(oracle, space);
  const kinds = imageKinds(oracle, live);
  const plainKinds = kinds.filter(({ handleTypes }) => handleTypes === 0);
  const meter = new MemoryMeter(gpu);
  try {
    const externalMemory = captureMemory(gpu, known, oracle, live);
    const hostPointerTypes = meter.hostPointerTypes(known.hostPointerAlignment);
    const host = externalMemory.HOST_ALLOCATION;
    if (host && hostPointerTypes !== undefined) host.memoryTypeBits = hostPointerTypes;
    const measured: Profile = {
      ...described,
      description: `Captured from ${[described.driverName, described.driverInfo].filter(Boolean).join(' ') || 'its driver'}`,
      provenance: Object.fromEntries(SECTIONS.filter((name) => name !== 'quirks').map((name) => [name, 'measured'])),
      imageLimits: captureImageLimits(oracle),
      memoryRequirements:
        steps.run('memory requirements', () =>
          fitRequirements(meter, oracle, plainKinds, described.memoryRequirements),
        ) ?? described.memoryRequirements,
      externalMemory,
      externalSemaphores: captureSemaphores(gpu),
      externalFences: captureFences(gpu),
      timeDomains: captureTimeDomains(gpu),
      imageAnswers,
    };
    // The check sees the profile as a reader of its file will.
    const profile = documentFromValue(measured, { file }).parse(completeProfileSchema);
    const device = compileDevice(profile);
    const random = new Random(seed);
    const selfCheck = {
      seed,
      images: checkImages(device, oracle, space, [...live.keys()], random),
      buffers: checkBuffers(device, gpu, random),
      memoryRequirements: steps.run('self-check of memory requirements', () =>
        checkMemory(device, meter, oracle, kinds, new Random(seed)),
      ) ?? { queries: 0, agreed: 0 },
    };
    const memoryRequirements = isFaithful(selfCheck.memoryRequirements) ? 'measured' : 'assumed';
    return {
      profile: { ...profile, provenance: { ...profile.provenance, memoryRequirements } },
      selfCheck,
      crashes: steps.crashes,
    };
  } finally {
    meter.close();
  }
}
