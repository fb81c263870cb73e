// Goes through command buffers when they are submitted, since only then are their descriptors final.
import type { Command } from '../generated/messages.js';
import type { Device } from '../state.js';
import { barrierCommands } from './barriers.js';
import { Bindings } from './bindings.js';
import { renderingUses, renderPassUses } from './render-passes.js';
import { transferCommands } from './transfers.js';
import type { Use } from './use.js';

type Name = Exclude<keyof Command & `vkCmd${string}`, `vkCmd${'Draw' | 'Dispatch' | 'TraceRays'}${string}`>;
type Args<Each extends Name> = NonNullable<Command[Each]>;

interface Walk {
  bindings: Bindings;
  /** What the end of the current render pass does. */
  atEnd: Use[];
  /** A secondary command buffer may run others, but not itself. */
  depth: number;
}

const MAX_DEPTH = 8;

function beginPass(
  device: Device,
  { pRenderPassBegin }: Pick<Args<'vkCmdBeginRenderPass'>, 'pRenderPassBegin'>,
  walk: Walk,
): Use[] {
  const [atStart, atEnd] = renderPassUses(device, pRenderPassBegin);
  walk.atEnd = atEnd;
  return atStart;
}

const endPass = (_device: Device, _args: unknown, walk: Walk) => walk.atEnd.splice(0);

const bindIndices = (_device: Device, { buffer, offset }: Args<'vkCmdBindIndexBuffer'>, { bindings }: Walk) =>
  void bindings.bindBuffers({ firstBinding: -1, pBuffers: [buffer], pOffsets: [offset] });

const commands: { [Each in Name]: (device: Device, args: Args<Each>, walk: Walk) => Use[] | undefined } = {
  ...transferCommands,
  ...barrierCommands,
  vkCmdBeginRenderPass: beginPass,
  vkCmdBeginRenderPass2: beginPass,
  vkCmdEndRenderPass: endPass,
  vkCmdEndRenderPass2: endPass,
  vkCmdBeginRendering: renderingUses,
  vkCmdExecuteCommands: (device, { pCommandBuffers }, { depth }) =>
    depth < MAX_DEPTH ? usesOf(device, pCommandBuffers, depth + 1) : [],
  vkCmdBindDescriptorSets: (_device, args, { bindings }) => void bindings.bindSets(args),
  vkCmdBindDescriptorSets2: (_device, args, { bindings }) => void bindings.bindSets(args.pBindDescriptorSetsInfo),
  vkCmdPushDescriptorSet: (_device, args, { bindings }) => void bindings.pushSet(args),
  vkCmdPushDescriptorSet2: (_device, args, { bindings }) => void bindings.pushSet(args.pPushDescriptorSetInfo),
  vkCmdBindVertexBuffers: (_device, args, { bindings }) => void bindings.bindBuffers(args),
  vkCmdBindVertexBuffers2: (_device, args, { bindings }) => void bindings.bindBuffers(args),
  vkCmdBindIndexBuffer: bindIndices,
  vkCmdBindIndexBuffer2: bindIndices,
};

/** A decoded command has one member of its own. */
export function entryOf(command: Command | undefined): [string, never] | undefined {
  const [name] = Object.keys(command ?? {});
  return name === undefined ? undefined : [name, command?.[name as keyof Command] as never];
}

export function usesOf(device: Device, commandBuffers: string[], depth = 0): Use[] {
  return commandBuffers.flatMap((handle) => {
    const walk = { bindings: new Bindings(device), atEnd: [], depth };
    return (device.commandBuffers.get(handle) ?? []).flatMap(({ command, barrier }): Use[] => {
      const entry = entryOf(command);
      if (!entry) return barrier ? [{ kind: 'barrier', source: barrier.source, destination: barrier.destination }] : [];
      const [name, args] = entry;
      return Object.hasOwn(commands, name)
        ? (commands[name as Name](device, args, walk) ?? [])
        : walk.bindings.draw(name, args);
    });
  });
}
