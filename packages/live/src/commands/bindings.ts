import type * as vk from '../generated/messages.js';
import type { DescriptorSet, Device } from '../state.js';
import { writeDescriptors } from './descriptor-sets.js';
import { onBuffer } from './transfers.js';
import type { Access } from './use.js';

/** VkPipelineBindPoint. */
const [GRAPHICS, COMPUTE, RAY_TRACING] = [0, 1, 1000165000];
/** Of VkShaderStageFlags. */
const [COMPUTE_STAGE, RAY_TRACING_STAGES] = [0x20, 0x3f00];
/** By bind point, the latest stage that can use a descriptor. */
const LAST_SHADERS = new Map([
  [GRAPHICS, 'FRAGMENT_SHADER'],
  [COMPUTE, 'COMPUTE_SHADER'],
  [RAY_TRACING, 'RAY_TRACING_SHADER'],
]);
const WHOLE_SIZE = 2 ** 64;

type BindInfo = { pipelineBindPoint: number } | { stageFlags: number };

function bindPointsOf(info: BindInfo): number[] {
  if ('pipelineBindPoint' in info) return [info.pipelineBindPoint];
  const stages: [number, number][] = [
    [GRAPHICS, ~(COMPUTE_STAGE | RAY_TRACING_STAGES)],
    [COMPUTE, COMPUTE_STAGE],
    [RAY_TRACING, RAY_TRACING_STAGES],
  ];
  return stages.flatMap(([point, mask]) => (info.stageFlags & mask ? [point] : []));
}

/** What a command buffer has bound. A draw may use any of it: no shader is read. */
export class Bindings {
  /** By bind point, then by number. */
  readonly #sets = new Map<number, Map<number, DescriptorSet>>();
  /** By binding. The index buffer is at -1. */
  readonly #buffers = new Map<number, Access[]>();

  constructor(private readonly device: Device) {}

  bindSets(info: BindInfo & Pick<vk.CmdBindDescriptorSets, 'firstSet' | 'pDescriptorSets'>): void {
    for (const bound of this.#boundAt(info)) {
      for (const [index, set] of info.pDescriptorSets.entries())
        bound.set(info.firstSet + index, this.device.descriptorSets.get(set) ?? new Map());
    }
  }

  pushSet(info: BindInfo & Pick<vk.CmdPushDescriptorSet, 'set' | 'pDescriptorWrites'>): void {
    for (const bound of this.#boundAt(info)) {
      const set = new Map(bound.get(info.set));
      for (const write of info.pDescriptorWrites) writeDescriptors(this.device, set, write);
      bound.set(info.set, set);
    }
  }

  bindBuffers({ firstBinding, pBuffers, pOffsets }: Omit<vk.CmdBindVertexBuffers, 'bindingCount'>): void {
    for (const [index, buffer] of pBuffers.entries())
      this.#buffers.set(firstBinding + index, this.#mayRead(buffer, 'VERTEX_INPUT', pOffsets[index]));
  }

  /** `name` is that of the command, and `args` has its indirect buffers. */
  draw(name: string, args: { buffer?: string; countBuffer?: string }): Access[] {
    const point = name.includes('Dispatch') ? COMPUTE : name.includes('TraceRays') ? RAY_TRACING : GRAPHICS;
    const descriptors = [...(this.#sets.get(point)?.values() ?? [])].flatMap((set) => [...set.values()]);
    const hasVertices = point === GRAPHICS && !name.includes('Mesh');
    return [
      ...[args.buffer, args.countBuffer].flatMap((buffer) => this.#mayRead(buffer ?? '', 'DRAW_INDIRECT')),
      ...[...this.#buffers].flatMap(([binding, reads]) =>
        hasVertices && (binding >= 0 || name.includes('Indexed')) ? reads : [],
      ),
      ...descriptors.map(
        ({ resource, part, writes }): Access => ({
          kind: writes ? 'write' : 'read',
          resource,
          part,
          stage: LAST_SHADERS.get(point),
          possible: true,
        }),
      ),
    ];
  }

  #mayRead(buffer: string, stage: string, offset = 0): Access[] {
    return onBuffer(this.device, 'read', buffer, offset, WHOLE_SIZE, { stage, possible: true });
  }

  #boundAt(info: BindInfo): Map<number, DescriptorSet>[] {
    return bindPointsOf(info).map((point) => {
      const bound = this.#sets.get(point) ?? new Map();
      this.#sets.set(point, bound);
      return bound;
    });
  }
}
