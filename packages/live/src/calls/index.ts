import { updateDescriptorSets } from '../commands/descriptor-sets.js';
import { createRenderPass } from '../commands/render-passes.js';
import type { Command, SetDebugUtilsObjectNameEXT } from '../generated/messages.js';
import type { Call, Device } from '../state.js';
import { memoryCalls } from './memory.js';
import { queueCalls } from './queues.js';
import { resourceCalls } from './resources.js';
import { syncCalls } from './sync.js';
import { waitCalls } from './waits.js';

type CallName = Exclude<keyof Command, `vkCmd${string}`>;

/** One that is asked gives the VkResult that the program is to get. */
export type Handler<Args> = (call: Call, args: Args) => unknown;

/** By VkObjectType. */
const NAMED_TABLES = new Map<number, keyof Device & ('semaphores' | 'fences' | 'memories' | 'buffers' | 'images')>([
  [5, 'semaphores'],
  [7, 'fences'],
  [8, 'memories'],
  [9, 'buffers'],
  [10, 'images'],
]);

function setName(
  { run, device }: Call,
  { pNameInfo: { objectType, objectHandle, pObjectName } }: SetDebugUtilsObjectNameEXT,
): void {
  const table = NAMED_TABLES.get(objectType);
  const object = table && device[table].get(objectHandle);
  if (object) run.model.names.give(object.name, pObjectName);
}

function forget(table: Map<string, unknown>, handles: string[]): void {
  for (const handle of handles) table.delete(handle);
}

export const handlers: { [Name in CallName]: Handler<NonNullable<Command[Name]>> } = {
  ...resourceCalls,
  ...memoryCalls,
  ...syncCalls,
  ...waitCalls,
  ...queueCalls,
  vkSetDebugUtilsObjectNameEXT: setName,
  vkCreateRenderPass: createRenderPass,
  vkCreateRenderPass2: createRenderPass,
  vkCreateFramebuffer: ({ device }, { pFramebuffer, pCreateInfo }) =>
    device.framebuffers.set(pFramebuffer, pCreateInfo.pAttachments),
  vkUpdateDescriptorSets: updateDescriptorSets,
  vkDestroyRenderPass: ({ device }, { renderPass }) => device.renderPasses.delete(renderPass),
  vkDestroyFramebuffer: ({ device }, { framebuffer }) => device.framebuffers.delete(framebuffer),
  vkAllocateDescriptorSets: ({ device }, { pDescriptorSets }) => forget(device.descriptorSets, pDescriptorSets),
  vkFreeDescriptorSets: ({ device }, { pDescriptorSets }) => forget(device.descriptorSets, pDescriptorSets),
  vkFreeCommandBuffers: ({ device }, { pCommandBuffers }) => forget(device.commandBuffers, pCommandBuffers),
  vkDestroyDevice: ({ device, event }) => device.process.devices.delete(event.device),
};
