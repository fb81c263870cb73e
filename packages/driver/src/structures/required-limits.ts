// Values for the properties that a profile does not state.
import { requiredLimits } from '@vkfarm/vulkan/requirements';
import { isFeatureStructure } from '@vkfarm/vulkan/structures';
import type { DeviceValues } from './device-values.js';

/** The limits that the specification ties to others, and that must be at least as large as its table says too. */
function tiedLimits(values: DeviceValues, table: Record<string, unknown>): Record<string, unknown> {
  const { maxFramebufferWidth, maxFramebufferHeight } = values.profile.limits;
  const viewport = values.named('maxViewportDimensions') ?? [maxFramebufferWidth, maxFramebufferHeight];
  const size = Math.max(...[viewport].flat().map(Number));
  const updateAfterBind = (kind: string, scope: string) => {
    const plain = Number(values.named(`max${scope}${kind}`));
    const name = `max${scope}UpdateAfterBind${kind}`;
    return plain > Number(table[name]) ? [[name, plain]] : [];
  };
  const kinds = ['Samplers', 'UniformBuffers', 'StorageBuffers', 'SampledImages', 'StorageImages', 'InputAttachments'];
  return {
    maxViewportDimensions: viewport,
    viewportBoundsRange: [-2 * size, 2 * size - 1],
    ...Object.fromEntries(
      kinds.flatMap((kind) => ['PerStageDescriptor', 'DescriptorSet'].flatMap((scope) => updateAfterBind(kind, scope))),
    ),
    ...(values.named('shaderSubgroupRotate') && {
      supportedOperations: [
        'BASIC',
        'ROTATE',
        ...(values.named('shaderSubgroupRotateClustered') ? ['ROTATE_CLUSTERED'] : []),
      ],
    }),
  };
}

/** Where the table of required limits has a formula or no value, and zero would be wrong. */
function otherLimits(values: DeviceValues): Record<string, unknown> {
  const number = (name: string) => Number(values.named(name));
  const subgroupSize = number('subgroupSize') || number('minSubgroupSize') || 32;
  const dynamicBuffers = ['', 'UpdateAfterBind'].flatMap((when) => {
    const [uniform = 0, storage = 0] = ['Uniform', 'Storage'].map((kind) =>
      number(`maxDescriptorSet${when}${kind}BuffersDynamic`),
    );
    return [
      [`maxDescriptorSet${when}TotalUniformBuffersDynamic`, uniform],
      [`maxDescriptorSet${when}TotalStorageBuffersDynamic`, storage],
      [`maxDescriptorSet${when}TotalBuffersDynamic`, uniform + storage],
    ];
  });
  return {
    ...Object.fromEntries(dynamicBuffers),
    maxInterpolationOffset: 0.5 - 2 ** -number('subPixelInterpolationOffsetBits'),
    pointSizeRange: [1, (values.has('1.4') ? 256 : 64) - number('pointSizeGranularity')],
    lineWidthRange: [1, 8 - number('lineWidthGranularity')],
    subgroupSize,
    minSubgroupSize: subgroupSize,
    maxSubgroupSize: subgroupSize,
    maxComputeWorkgroupSubgroups: Math.ceil(number('maxComputeWorkGroupInvocations') / subgroupSize),
    storageTexelBufferOffsetAlignmentBytes: values.named('minTexelBufferOffsetAlignment'),
    uniformTexelBufferOffsetAlignmentBytes: values.named('minTexelBufferOffsetAlignment'),
    maxSamplerDescriptorBufferRange: 2 ** 11 * number('samplerDescriptorSize'),
    maxResourceDescriptorBufferRange: (2 ** 20 - 2 ** 15) * number('sampledImageDescriptorSize'),
    extendedSparseAddressSpaceSize: values.named('sparseAddressSpaceSize'),
    pipelineCacheUUID: values.named('driverUUID'),
    optimalTilingLayoutUUID: values.named('driverUUID'),
    timestampPeriod: 1,
    optimalBufferCopyOffsetAlignment: 1,
    optimalBufferCopyRowPitchAlignment: 1,
    maxCombinedImageSamplerDescriptorCount: 3,
    supportedDepthResolveModes: ['SAMPLE_ZERO'],
    supportedStencilResolveModes: ['SAMPLE_ZERO'],
    denormBehaviorIndependence: 'NONE',
    roundingModeIndependence: 'NONE',
    defaultRobustnessStorageBuffers: 'DISABLED',
    defaultRobustnessUniformBuffers: 'DISABLED',
    defaultRobustnessVertexInputs: 'DISABLED',
    defaultRobustnessImages: 'DISABLED',
    pCopySrcLayouts: ['GENERAL'],
    pCopyDstLayouts: ['GENERAL'],
  };
}

/** Gives each unstated property the least that the specification requires of a device with these features. */
export function addRequiredLimits(values: DeviceValues): void {
  const fill = (limits: Record<string, unknown>) =>
    values.fill((structure, { name }) =>
      isFeatureStructure(structure) ? undefined : (limits[`${structure.name}::${name}`] ?? limits[name]),
    );
  const table = requiredLimits().map(({ limit, core, since14, features, unsupported }) => {
    if (features && !features.some((feature) => values.named(feature))) return [limit, unsupported];
    return [limit, (values.has('1.4') ? since14 : undefined) ?? core];
  });
  fill(Object.fromEntries(table.filter(([limit]) => !/UpdateAfterBind|[vV]iewport|Operations/.test(String(limit)))));
  fill(tiedLimits(values, Object.fromEntries(table)));
  fill(Object.fromEntries(table));
  fill(otherLimits(values));
}
