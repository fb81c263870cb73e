import type { ResourceDescription } from '@vkfarm/protocol';
import { names, PipelineStage2 } from '@vkfarm/vulkan';

const {
  ALL_COMMANDS,
  ALL_TRANSFER,
  COLOR_ATTACHMENT_OUTPUT,
  COMPUTE_SHADER,
  DRAW_INDIRECT,
  FRAGMENT_SHADER,
  LATE_FRAGMENT_TESTS,
  VERTEX_INPUT,
} = PipelineStage2;

/** The last of the shader stages, in each pipeline. */
const SHADERS = FRAGMENT_SHADER | COMPUTE_SHADER | PipelineStage2.RAY_TRACING_SHADER;

/** By usage, the latest stages at which it reads, and at which it writes. */
const imageStages: Record<string, [bigint, bigint]> = {
  TRANSFER_SRC: [ALL_TRANSFER, 0n],
  TRANSFER_DST: [0n, ALL_TRANSFER],
  SAMPLED: [SHADERS, 0n],
  STORAGE: [SHADERS, SHADERS],
  COLOR_ATTACHMENT: [COLOR_ATTACHMENT_OUTPUT, COLOR_ATTACHMENT_OUTPUT],
  DEPTH_STENCIL_ATTACHMENT: [LATE_FRAGMENT_TESTS, LATE_FRAGMENT_TESTS | COLOR_ATTACHMENT_OUTPUT],
  INPUT_ATTACHMENT: [FRAGMENT_SHADER, 0n],
};

const bufferStages: Record<string, [bigint, bigint]> = {
  TRANSFER_SRC: [ALL_TRANSFER, 0n],
  TRANSFER_DST: [0n, ALL_TRANSFER],
  UNIFORM_TEXEL_BUFFER: [SHADERS, 0n],
  STORAGE_TEXEL_BUFFER: [SHADERS, SHADERS],
  UNIFORM_BUFFER: [SHADERS, 0n],
  STORAGE_BUFFER: [SHADERS, SHADERS],
  INDEX_BUFFER: [VERTEX_INPUT, 0n],
  VERTEX_BUFFER: [VERTEX_INPUT, 0n],
  INDIRECT_BUFFER: [DRAW_INDIRECT | ALL_TRANSFER, 0n],
};

/** The stages at which an access that names none can happen. A usage that is not listed here can be at any. */
export function possibleStages(resource: ResourceDescription | undefined, writes: boolean): bigint {
  const { image, buffer } = resource ?? {};
  const rows = image
    ? names.imageUsage.shortList(image.usage).map((usage) => imageStages[usage])
    : names.bufferUsage2.shortList(BigInt(buffer?.usage ?? 0)).map((usage) => bufferStages[usage]);
  return rows.reduce((stages, row) => stages | (row?.[writes ? 1 : 0] ?? ALL_COMMANDS), 0n) || ALL_COMMANDS;
}
