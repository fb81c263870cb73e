// What render passes and dynamic rendering do to their attachments.
import { ImageLayout, names, PipelineStage2 } from '@vkfarm/vulkan';
import type * as vk from '../generated/messages.js';
import type { Attachment, Call, Device, View } from '../state.js';
import { narrowed } from './parts.js';
import type { Access, Use } from './use.js';

/** Of VkAttachmentLoadOp and VkAttachmentStoreOp. */
const [LOAD, NONE_TO_LOAD, NONE_TO_STORE] = [0, 1000400000, 1000301000];
/** VK_RENDERING_RESUMING_BIT. */
const RESUMING = 4;
const SUBPASS_EXTERNAL = 2 ** 32 - 1;
/** The stages of the dependency that Vulkan adds in place of a missing one. */
const IMPLICIT_START = { source: '0', destination: `${PipelineStage2.ALL_COMMANDS}` };

const isReadOnly = (layout: number) => /^(?!.*ATTACHMENT).*READ_ONLY/.test(names.imageLayout.short(layout));

/** A clear or a discard writes, and so does a store. */
const accessesOf = ({ loadOp, storeOp }: { loadOp: number; storeOp: number }, layout: number) => ({
  reads: loadOp === LOAD,
  writes: !isReadOnly(layout) && ((loadOp !== LOAD && loadOp !== NONE_TO_LOAD) || storeOp !== NONE_TO_STORE),
});

export function createRenderPass(
  { device }: Call,
  { pCreateInfo: info, pRenderPass }: vk.CreateRenderPass | vk.CreateRenderPass2,
): void {
  const references = info.pSubpasses.flatMap((each) => [
    ...each.pColorAttachments,
    ...each.pResolveAttachments,
    ...(each.pDepthStencilAttachment ? [each.pDepthStencilAttachment] : []),
    ...each.pInputAttachments,
  ]);
  const attachments = info.pAttachments.map((each, index): Attachment => {
    const { initialLayout, finalLayout } = each;
    const layouts = references.filter(({ attachment }) => attachment === index).map(({ layout }) => layout);
    const layout = layouts.find((used) => !isReadOnly(used)) ?? layouts[0];
    const onlyDepth = 'attachmentDescriptionStencilLayout' in each && !!each.attachmentDescriptionStencilLayout;
    return {
      initialLayout,
      finalLayout,
      onlyDepth,
      ...(layout === undefined
        ? { layout: finalLayout, reads: false, writes: false }
        : { layout, ...accessesOf(each, layout) }),
    };
  });
  const dependencies = info.pDependencies.map((each): [string, string] => {
    const { srcStageMask, dstStageMask } = ('memoryBarrier2' in each && each.memoryBarrier2) || each;
    return [`${srcStageMask}`, `${dstStageMask}`];
  });
  const startsUnordered = !info.pDependencies.some(({ srcSubpass }) => srcSubpass === SUBPASS_EXTERNAL);
  device.renderPasses.set(pRenderPass, { attachments, dependencies, startsUnordered });
}

function onAttachment(
  { resource, part }: View,
  { offset, extent }: vk.VkRect2D,
  layout: number,
  does: Pick<Attachment, 'reads' | 'writes'>,
): Access[] {
  const stage = layout === ImageLayout.COLOR_ATTACHMENT_OPTIMAL ? 'COLOR_ATTACHMENT_OUTPUT' : undefined;
  const where = narrowed(resource.image as vk.VkImageCreateInfo, part, offset, extent);
  const kinds = [...(does.reads ? ['read' as const] : []), ...(does.writes ? ['write' as const] : [])];
  return kinds.map((kind) => ({ kind, resource, stage, ...where }));
}

/** Gives what happens at its start, and at its end. */
export function renderPassUses(device: Device, begin: vk.VkRenderPassBeginInfo): [Use[], Use[]] {
  const { attachments = [], dependencies = [], startsUnordered } = device.renderPasses.get(begin.renderPass) ?? {};
  const views = begin.renderPassAttachmentBeginInfo?.pAttachments ?? device.framebuffers.get(begin.framebuffer) ?? [];
  const barriers = dependencies.map(([source, destination]): Use => ({ kind: 'barrier', source, destination }));
  const [atStart, atEnd]: [Use[], Use[]] = [[...barriers], []];
  for (const [index, { initialLayout, layout, finalLayout, onlyDepth, ...does }] of attachments.entries()) {
    const view = device.imageViews.get(views[index] ?? '');
    if (!view) continue;
    const transition = (from: number, to: number): Use[] =>
      from === to
        ? []
        : [
            {
              kind: 'transition',
              resource: view.resource,
              part: onlyDepth ? { ...view.part, aspect: ['DEPTH'] } : view.part,
              layouts: [from, to],
            },
          ];
    const first = transition(initialLayout, layout).map((use) => ({ ...use, ...(startsUnordered && IMPLICIT_START) }));
    atStart.push(...first, ...onAttachment(view, begin.renderArea, layout, does));
    atEnd.push(...transition(layout, finalLayout));
  }
  return [atStart, [...atEnd, ...barriers]];
}

export function renderingUses(device: Device, { pRenderingInfo: info }: vk.CmdBeginRendering): Use[] {
  const on = (handle: string, layout: number, does: Pick<Attachment, 'reads' | 'writes'>) => {
    const view = device.imageViews.get(handle);
    return view && !(info.flags & RESUMING) ? onAttachment(view, info.renderArea, layout, does) : [];
  };
  return [...info.pColorAttachments, info.pDepthAttachment, info.pStencilAttachment].flatMap((each) =>
    each
      ? [
          ...on(each.imageView, each.imageLayout, accessesOf(each, each.imageLayout)),
          ...on(each.resolveImageView, each.resolveImageLayout, { reads: false, writes: each.resolveMode !== 0 }),
        ]
      : [],
  );
}
