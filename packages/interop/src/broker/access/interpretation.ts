// Whether a reader takes the bytes in the arrangement that their writer left.

import type { Finding } from '@vkfarm/protocol';
import { expandStages, ImageUsage, PipelineStage2 } from '@vkfarm/vulkan';
import { fact, finding, type Verdict } from '../../common/findings/finding.js';
import { overlaps } from '../../common/memory/intervals.js';
import { isLinear, planeShapes } from '../../common/memory/planes.js';
import { reorderAdvice, undoesOrder } from './channels.js';
import { areAliases } from './image-layouts.js';
import { agreedByDrivers, arrangementOf, compareSurfaces, factsOf, type Surface, surfacesOf } from './layout-match.js';
import { type Accessor, type AccessState, type Content, type ContentUse, memoryOf, type Segment } from './state.js';

/** Another API or device uses memory as it was made, so its content has the layout of the maker's image. */
function surfaceOf(
  host: AccessState,
  segment: Segment,
  payload: string,
  { placement, plane, user }: Pick<Content, 'placement' | 'plane' | 'user'>,
  rowPitch: number | undefined,
): Surface | undefined {
  if (placement) return surfacesOf(placement).find((surface) => surface.plane === plane);
  if (user.isHost || rowPitch !== undefined) return undefined;
  return memoryOf(host, payload)
    .made.flatMap((made) => (made.placement.resource.image ? surfacesOf(made.placement) : []))
    .findLast((surface) => overlaps(surface, segment));
}

const imageOf = (surface: Surface | undefined) => surface?.placement.resource.image && surface;

export function checkInterpretation(
  host: AccessState,
  segment: Segment,
  content: Content,
  accessor: Accessor,
  plane: number,
  use: ContentUse,
): Verdict {
  const { name, payload, placement, user } = accessor;
  // Through a handle, and with no pitch, it is read as whatever it is.
  if (
    (!placement && !user.isHost && use.rowPitch === undefined) ||
    (placement?.resource.image && placement.id === content.placement?.id)
  )
    return undefined;
  const written = imageOf(surfaceOf(host, segment, payload, content, content.rowPitch));
  const read = imageOf(surfaceOf(host, segment, payload, { placement, plane, user }, use.rowPitch));
  const wrong = (message: string, details: Partial<Finding> = {}) =>
    finding('wrong-content', [], message, {
      ...details,
      facts: [fact('written', '', content.at), ...(details.facts ?? [])],
    });
  const isAsMade = !content.placement && !content.user.isHost && content.rowPitch === undefined;
  if (written && read) return checkImages(written, read, name, use, wrong);
  if (isAsMade && !written) return undefined;

  const image = written ?? read;
  if (image && !isLinear(image.placement.resource)) {
    const arranged = `${arrangementOf(image.placement.resource)} layout`;
    const message = written
      ? `${name} takes an image's ${arranged} for plain bytes.`
      : `${name} takes plain bytes for its ${arranged}.`;
    // A program may move such bytes without looking at them.
    const severity = written && use.label === undefined && use.rowPitch === undefined ? 'warning' : 'error';
    return wrong(message, {
      severity,
      hint: 'Only a linear image is plain rows. Copy between the image and a buffer, or make the image linear.',
    });
  }
  const [from, to] = [pitchOf(written) ?? content.rowPitch, pitchOf(read) ?? use.rowPitch];
  const hint = 'Ask for the rowPitch of the image (getImageLayout), and send it with the handle.';
  // A stated pitch is that of the first plane.
  if (from !== undefined && to !== undefined)
    return (
      from !== to &&
      !image?.plane &&
      wrong(`${name} is read with a row pitch of ${to}, and was written with ${from}.`, { hint })
    );
  const [shape, ...others] = written?.placement.resource.image ? planeShapes(written.placement.resource.image) : [];
  const isPacked =
    shape &&
    others.length === 0 &&
    from !== shape.rowBytes &&
    placement?.resource.buffer?.size === shape.rowBytes * shape.rows;
  return (
    isPacked &&
    wrong(
      `${name} has just the size of packed rows of ${shape.rowBytes} bytes, and the image's row pitch is ${from}.`,
      { severity: 'warning', hint },
    )
  );
}

const pitchOf = (surface: Surface | undefined) => surface?.placement.resource.planes[surface.plane]?.rowPitch;

type Wrong = (message: string, details?: Partial<Finding>) => Finding;

function checkImages(written: Surface, read: Surface, name: string, use: ContentUse, wrong: Wrong): Verdict {
  const [from, to] = [written.placement, read.placement];
  if (from.id === to.id) return undefined;
  if (agreedByDrivers(from, to) || agreedByDrivers(to, from)) return checkAlpha(written, read, name, use);
  // Either may be a crop of the other.
  const forwards = compareSurfaces(written, read);
  const mismatch = forwards && !compareSurfaces(read, written) ? undefined : forwards;
  if (mismatch && !(mismatch.reordered && undoesOrder(mismatch.reordered, use.swizzle))) {
    // A shader can reorder what it loads from a storage image, and no view can.
    const usage = to.resource.image?.usage ?? 0;
    const isDoubtful =
      !mismatch.certain || (mismatch.reordered && usage & ImageUsage.STORAGE && !(usage & ImageUsage.SAMPLED));
    return wrong(
      `${name} ${isDoubtful ? 'may read' : 'reads'} the bytes in another arrangement than they were written in.`,
      {
        severity: isDoubtful ? 'warning' : 'error',
        facts: factsOf(mismatch),
        hint: mismatch.reordered
          ? reorderAdvice(mismatch.reordered, to.resource, from.resource.image?.paddedAlpha)
          : '',
      },
    );
  }
  if (!isLinear(to.resource) && !areAliases(from, to))
    return wrong(`${name} reads what another image wrote, and their memory is not shared through a handle.`, {
      hint: 'Create both with the flag ALIAS, and otherwise alike.',
    });
  return checkAlpha(written, read, name, use);
}

function checkAlpha(written: Surface, read: Surface, name: string, { swizzle = 'RGBA', stages }: ContentUse): Verdict {
  const { image } = read.placement.resource;
  const isCopy =
    stages !== undefined && (expandStages(BigInt(stages)) & ~expandStages(PipelineStage2.ALL_TRANSFER)) === 0n;
  // Other APIs have formats without alpha.
  const samples = !!image && image.usage & ImageUsage.SAMPLED && !isCopy && !read.placement.identity?.api;
  if (!written.placement.resource.image?.paddedAlpha || !samples || !swizzle.includes('A')) return undefined;
  return finding('padding-as-alpha', [], `${name} samples as alpha what its maker left as padding.`, {
    facts: [fact('made without alpha', '', written.placement.at)],
    hint: `Read it through a view with the swizzle ${swizzle.replaceAll('A', '1')}.`,
  });
}
