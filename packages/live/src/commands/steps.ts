// What a batch does, as the `commands` of a submit step.
import { queueFamilies } from '@vkfarm/interop';
import { ImageLayout, names, PipelineStage2 } from '@vkfarm/vulkan';
import { RecentMap } from '../recent.js';
import type { ResourceBarrier, Stages, Use } from './use.js';

const IGNORED = 2 ** 32 - 1;
const OUTSIDE_FAMILIES = new Map([
  [queueFamilies.EXTERNAL, 'EXTERNAL'],
  [queueFamilies.FOREIGN, 'FOREIGN'],
]);

const knownStages = new RecentMap<string, readonly string[]>(256);

function stageNames(mask: string): readonly string[] {
  const known = knownStages.get(mask);
  if (known) return known;
  const list = Object.freeze(
    names.pipelineStage2.shortList(BigInt(mask) & names.pipelineStage2.all & ~PipelineStage2.HOST),
  );
  knownStages.set(mask, list);
  return list;
}

/** The stages that a wait holds back, or undefined for all. */
export function heldStages(mask: string | undefined): readonly string[] | undefined {
  const stages = mask === undefined ? undefined : stageNames(mask);
  return stages?.includes('ALL_COMMANDS') || stages?.includes('TOP_OF_PIPE') ? undefined : stages;
}

const stagesOf = ({ source, destination }: Stages) =>
  source === undefined || destination === undefined
    ? {}
    : { srcStage: stageNames(source), dstStage: stageNames(destination) };

function barrierStep(use: ResourceBarrier, family: number): object {
  const { resource, part, layouts, families: [from, to] = [IGNORED, IGNORED] } = use;
  // The side that is not this queue's says which half it is.
  const isOwn = (each: number) => each === family || each === IGNORED;
  const kind = from === to || (isOwn(from) && isOwn(to)) ? 'transition' : isOwn(from) ? 'release' : 'acquire';
  if (kind === 'transition' && !layouts) return { barrier: stagesOf(use) };
  const other = kind === 'acquire' ? from : to;
  // Something unseen, such as OpenGL, may have changed the layout.
  const isUnseen =
    kind === 'acquire' &&
    OUTSIDE_FAMILIES.has(from) &&
    layouts?.[0] !== ImageLayout.UNDEFINED &&
    !resource.backings.every(({ hasPeer }) => hasPeer);
  const [oldLayout, newLayout] = layouts?.map((layout) => names.imageLayout.short(layout)) ?? [];
  return {
    [kind]: {
      ...{ resource: resource.name, ...part, ...stagesOf(use) },
      ...{ oldLayout: isUnseen ? undefined : oldLayout, newLayout },
      ...(kind !== 'transition' && { queueFamily: OUTSIDE_FAMILIES.get(other) ?? other }),
      ...(kind === 'acquire' && use.unmodified && { unmodified: true }),
    },
  };
}

/** An access is left out if the same has come since the last barrier on a resource. */
export function commandSteps(uses: Use[], family: number): object[] {
  const seen = new Set<string>();
  return uses.flatMap((use): object[] => {
    if (use.kind === 'barrier') return [{ barrier: stagesOf(use) }];
    const { resource } = use;
    if (resource.backings.length === 0 || !resource.backings.every(({ followed }) => followed))
      return use.kind === 'transition' && use.source !== undefined ? [{ barrier: stagesOf(use) }] : [];
    if (use.kind === 'transition') {
      seen.clear();
      return [barrierStep(use, family)];
    }
    const step = { [use.kind]: { [resource.name]: { ...use.part, stage: use.stage, possible: use.possible } } };
    return seen.size === seen.add(JSON.stringify(step)).size ? [] : [step];
  });
}
