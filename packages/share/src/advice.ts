// What a run's finding suggests in place of a share that failed.

import { compileDevice } from '@vkfarm/capabilities';
import { memoryHandleType, type Subject } from '@vkfarm/interop';
import type { FailedShare } from '@vkfarm/protocol';
import type { Scenario } from '@vkfarm/scenario';
import { ImageTiling, LINEAR_MODIFIER, MemoryHandleType } from '@vkfarm/vulkan';
import { candidateName, candidates } from './ways/candidates.js';
import { judgeWay } from './ways/judge.js';
import { explicit, needsEqualPitches } from './ways/layout.js';
import { create } from './ways/side.js';
import type { Crossing, Reason, Side, Way } from './ways/way.js';

const SEND_LAYOUT =
  'Send the format, extent, modifier, offsets and pitches with the handle, and create the image from them (layoutOf).';

export function adviseOnShare(
  hosts: Scenario['hosts'],
  { host, fromGpu, toGpu, resource, made }: FailedShare,
): string | undefined {
  const { os, gpus } = hosts.find(({ name }) => name === host) as Scenario['hosts'][number];
  const side = (name: string, subject: Subject): Side => {
    const { profile } = gpus.find(({ identity }) => identity.gpu === name) as (typeof gpus)[number];
    return { name, device: compileDevice(profile), resource: subject };
  };
  const wanted =
    made?.image && resource.image
      ? {
          image: {
            ...made.image,
            usage: resource.image.usage,
            flags: resource.image.flags,
            handleTypes: resource.image.handleTypes,
          },
        }
      : resource;
  const to = side(toGpu, wanted);
  const crossing =
    fromGpu === undefined ? undefined : { from: side(fromGpu, made ?? resource), to, os, sameDriver: false };
  if (!made) return crossing && describeWay(portableWay(crossing));

  const reasons: Reason[] = [];
  if (
    wanted.image &&
    made.image?.tiling !== ImageTiling.OPTIMAL &&
    wanted.image.handleTypes & MemoryHandleType.DMA_BUF
  ) {
    const modifier = made.modifier ?? LINEAR_MODIFIER;
    const image = { ...explicit(wanted.image, modifier, made.planes), tiling: ImageTiling.DRM_FORMAT_MODIFIER };
    if (create({ ...to, resource: { image, modifier } }, reasons)) return SEND_LAYOUT;
  }
  const way = crossing && portableWay(crossing);
  const refusal = reasons[0] && `It is not enough to send that layout: ${reasons[0].message}`;
  const other = way
    ? `${describeWay(way)} ${way.modifier === undefined ? '' : SEND_LAYOUT}`
    : 'Have its maker use a layout that both sides support, or copy it.';
  return [refusal, other.trim()].filter(Boolean).join(' ');
}

/** The best way that is not tied to UUIDs, and that takes no more than a sentence to say. */
const portableWay = (crossing: Crossing): Way | undefined =>
  candidates(crossing)
    .filter(({ handleType }) => !memoryHandleType(handleType).tied)
    .map((candidate) => judgeWay(crossing, candidate))
    .find((each) => each.reasons.length === 0 && !needsEqualPitches(crossing, each));

function describeWay(way: Way | undefined): string | undefined {
  if (!way) return undefined;
  const planes = way.from.image?.explicit?.planes ?? [];
  const listed = planes.map(({ offset, rowPitch }) => `{ offset: ${offset}, rowPitch: ${rowPitch} }`).join(', ');
  const layout =
    planes.length > 1 ? ` and planes: [${listed}]` : planes[0] ? ` and a pitch of ${planes[0].rowPitch}` : '';
  return `Both sides can share this ${way.from.image ? 'image' : 'buffer'} as ${candidateName(way)}${layout}${way.assumed ? ' (assumed)' : ''}.`;
}
