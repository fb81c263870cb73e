// A device's answers as JSON, with names in place of numbers. What a message leaves out is filled with zeros.
import type { CapabilityAnswer, CapabilityQuery, ExternalProperties, FormatFeatures } from '@vkfarm/protocol';
import { type FlagNames, modifierName, names } from '@vkfarm/vulkan';
import type { Kind } from './params.js';
import type { Answer, Queries } from './types.js';

const related = (table: FlagNames<number>, external?: ExternalProperties) => ({
  exportFromImportedHandleTypes: table.list(external?.exportFromImportedHandleTypes ?? 0),
  compatibleHandleTypes: table.list(external?.compatibleHandleTypes ?? 0),
});

const memory = (external: ExternalProperties | undefined, isNV = false) => ({
  externalMemoryFeatures: names[isNV ? 'externalMemoryFeatureNV' : 'externalMemoryFeature'].list(
    external?.features ?? 0,
  ),
  ...related(names[isNV ? 'memoryHandleTypeNV' : 'memoryHandleType'], external),
});

const narrowFeatures = (mask = '0') => names.formatFeature.list(Number(BigInt(mask) & BigInt(names.formatFeature.all)));
const wideFeatures = (mask = '0') => names.formatFeature2.list(BigInt(mask));

const features = (list: typeof wideFeatures, format?: FormatFeatures) => ({
  linearTilingFeatures: list(format?.linear),
  optimalTilingFeatures: list(format?.optimal),
  bufferFeatures: list(format?.buffer),
});

type Renderer<K extends Kind> = (
  answer: CapabilityAnswer,
  query: CapabilityQuery,
) => Omit<Queries[K]['answer'], keyof Answer>;

const RENDERERS: { [K in Kind]: Renderer<K> } = {
  image({ result, image, external, outputs = {} }, query) {
    const { supportsTextureGatherLodBias: supportsTextureGatherLODBiasAMD, ...others } = outputs;
    const chained = Object.entries({ ...others, supportsTextureGatherLODBiasAMD });
    return {
      result: names.result.name(result),
      imageFormatProperties: {
        maxExtent: { width: image?.width ?? 0, height: image?.height ?? 0, depth: image?.depth ?? 0 },
        maxMipLevels: image?.maxMipLevels ?? 0,
        maxArrayLayers: image?.maxArrayLayers ?? 0,
        sampleCounts: names.sampleCount.list(image?.sampleCounts ?? 0),
        maxResourceSize: image?.maxResourceSize ?? '0',
      },
      externalMemoryProperties: memory(external, query.image?.call === 'NV'),
      ...Object.fromEntries(chained.filter(([, value]) => value !== undefined)),
    };
  },
  buffer: ({ external }) => ({ externalMemoryProperties: memory(external) }),
  semaphore: ({ external }) => ({
    ...related(names.semaphoreHandleType, external),
    externalSemaphoreFeatures: names.externalSemaphoreFeature.list(external?.features ?? 0),
  }),
  fence: ({ external }) => ({
    ...related(names.fenceHandleType, external),
    externalFenceFeatures: names.externalFenceFeature.list(external?.features ?? 0),
  }),
  'time-domains': ({ result, timeDomains }) => ({
    result: names.result.name(result),
    timeDomainCount: timeDomains.length,
    timeDomains: timeDomains.map((domain) => names.timeDomain.name(domain)),
  }),
  format: ({ format }) => ({
    ...features(narrowFeatures, format),
    ...(format?.hasFlags2 && { formatProperties3: features(wideFeatures, format) }),
    drmFormatModifierProperties: (format?.modifiers ?? []).map((entry) => ({
      drmFormatModifier: entry.modifier,
      name: modifierName(entry.modifier),
      drmFormatModifierPlaneCount: entry.planeCount,
      drmFormatModifierTilingFeatures: narrowFeatures(entry.features),
    })),
  }),
  id: ({ id }) => ({
    deviceUUID: id?.deviceUuid ?? null,
    driverUUID: id?.driverUuid ?? null,
    deviceLUID: id?.deviceLuid ?? null,
    deviceNodeMask: id?.deviceNodeMask ?? 0,
    deviceLUIDValid: id?.deviceLuid !== undefined,
  }),
  driver: ({ driver }) => ({
    driverID: driver?.driverId === undefined ? null : names.driverId.name(driver.driverId),
    driverName: driver?.driverName ?? null,
    driverInfo: driver?.driverInfo ?? null,
    conformanceVersion: driver?.conformanceVersion ?? null,
  }),
  group: ({ result, group }) => ({
    result: names.result.name(result),
    physicalDeviceCount: group?.physicalDevices.length ?? 0,
    physicalDevices: (group?.physicalDevices ?? []).map(({ deviceName, deviceUuid }) => ({
      deviceName,
      deviceUUID: deviceUuid ?? null,
    })),
    subsetAllocation: group?.subsetAllocation ?? false,
  }),
};

export function renderAnswer(kind: Kind, answer: CapabilityAnswer, query: CapabilityQuery): Answer {
  const { provenance, borrowedFrom, reason, violations } = answer;
  return {
    ...RENDERERS[kind](answer, query),
    provenance: provenance as Answer['provenance'],
    ...(borrowedFrom && { borrowedFrom }),
    ...(reason && { reason }),
    violations: violations.map(({ code, vuids, message }) => ({ code, vuids: [...vuids], message })),
  };
}
