// Captures one physical device.
import { compileDevice, completeProfileSchema, type Profile, SECTIONS, type Section } from '@vkfarm/capabilities';
import { documentFromValue } from '@vkfarm/input';
import { ExternalMemoryFeature, formatInfo, ImageAspect, ImageType, MemoryHandleType } from '@vkfarm/vulkan';
import { completeProfile } from '../reports/complete.js';
import type { PhysicalDevice } from './binding/instance.js';
import { checkBuffers, checkImages } from './check.js';
import { captureModifiers, captureTimeDomains, describeDevice } from './describe.js';
import { captureFences, captureMemory, captureSemaphores } from './external.js';
import { type CapturedImages, captureImages } from './images/capture.js';
import { captureImageLimits } from './images/limits.js';
import { ImageOracle } from './images/oracle.js';
import { ImageSpace } from './images/space.js';
import { captureRequirements } from './memory/capture.js';
import { type ImageKind, MemoryMeter } from './memory/meter.js';
import type { Agreement, Capture } from './messages.js';
import { Random } from './random.js';
import { hasStandIn, isKernelFlag, KERNEL_SECTIONS } from './stand-in.js';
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

function descriptionOf({ driverID, driverName, driverInfo }: Profile, standIn: boolean): string {
  const driver = [driverName, driverInfo].filter(Boolean).join(' ') || 'its driver';
  const notes = [
    standIn && ', on a stand-in for the kernel',
    driverID === 'MESA_NVK' && ". NVK is not NVIDIA's own driver",
  ];
  return `Captured from ${driver}${notes.filter(Boolean).join('')}`;
}

export function captureDevice(gpu: PhysicalDevice, seed: number, steps: Steps): Omit<Capture, 'seconds'> {
  const file = gpu.properties.deviceName;
  const described = steps.need('the properties of the device and its formats', () => ({
    ...completeProfile(describeDevice(gpu), file),
    modifiers: captureModifiers(gpu),
  }));
  const standIn = hasStandIn(described);
  const known = compileDevice(described);
  const oracle = new ImageOracle(gpu);
  const space = new ImageSpace(known);
  const { imageAnswers, live } = captureImages(oracle, space, steps);
  const kinds = imageKinds(oracle, live);

  const meter = new MemoryMeter(gpu);
  try {
    const unmeasured = new Set<Section>(standIn ? KERNEL_SECTIONS : []);
    /** Where the driver dies, the section is what a report of the device would get. */
    function section<Key extends Section & keyof Profile>(key: Key, call: string, ask: () => Profile[Key]) {
      const answer = steps.run(call, ask);
      if (!answer) unmeasured.add(key);
      return answer ?? (described as Profile)[key];
    }
    const externalMemory = structuredClone(
      section('externalMemory', 'vkGetPhysicalDeviceExternalBufferProperties', () =>
        captureMemory(gpu, known, oracle, live),
      ),
    );
    const hostPointerTypes = steps.run(
      'vkGetMemoryHostPointerPropertiesEXT',
      () => meter.hostPointerTypes(known.hostPointerAlignment) ?? null,
    );
    if (hostPointerTypes === undefined) unmeasured.add('externalMemory');
    const host = externalMemory.HOST_ALLOCATION;
    if (host && typeof hostPointerTypes === 'number') host.memoryTypeBits = hostPointerTypes;
    const measured: Profile = {
      ...described,
      description: descriptionOf(described, standIn),
      imageLimits: section('imageLimits', 'the limits of a common image', () => captureImageLimits(oracle)),
      externalMemory,
      externalSemaphores: section('externalSemaphores', 'vkGetPhysicalDeviceExternalSemaphoreProperties', () =>
        captureSemaphores(gpu),
      ),
      externalFences: section('externalFences', 'vkGetPhysicalDeviceExternalFenceProperties', () => captureFences(gpu)),
      timeDomains: section('timeDomains', 'vkGetPhysicalDeviceCalibrateableTimeDomainsKHR', () =>
        captureTimeDomains(gpu),
      ),
      imageAnswers: { ...imageAnswers, ...(standIn && { assumedFlags: imageAnswers.flags?.filter(isKernelFlag) }) },
      provenance: Object.fromEntries(
        SECTIONS.filter((name) => name !== 'quirks').map((name) => [
          name,
          unmeasured.has(name) ? 'assumed' : 'measured',
        ]),
      ),
    };
    // The check sees the profile as a reader of its file will.
    const requirements = captureRequirements(measured, { meter, oracle, steps, kinds, seed });
    const profile = documentFromValue(requirements.profile, { file }).parse(completeProfileSchema);
    const device = compileDevice(profile);
    const check = (what: string, compare: (random: Random) => Agreement) =>
      steps.run(`self-check of ${what}`, () => compare(new Random(seed))) ?? { queries: 0, agreed: 0 };
    const selfCheck = {
      seed,
      images: check('images', (random) => checkImages(device, oracle, space, [...live.keys()], random)),
      buffers: check('buffers', (random) => checkBuffers(device, gpu, random)),
      ...requirements.selfCheck,
    };
    return {
      profile,
      selfCheck,
      standIn,
      crashes: steps.crashes,
    };
  } finally {
    meter.close();
  }
}
