// Memory changes hands in a sequence: its owner releases it, that completes, and the next owner acquires it. Whoever
// uses it out of turn takes it all the same, and leaves its content undefined.

import type { Command, Finding } from '@vkfarm/protocol';
import { get } from '../../common/dict.js';
import { fact, finding, type Verdict } from '../../common/findings/finding.js';
import { sameDeviceAndDriver } from '../../common/identity.js';
import { describeFamily, isOwnFamily, queueFamilies } from '../../common/queue-families.js';
import { happenedBefore, withEpoch } from '../order/clock.js';
import type { Accessor, AccessState, Content, Owner, Segment, User } from './state.js';

const SEQUENCE =
  'Release it to the external or foreign queue family after the write, and acquire it from there before the next use.';

const isOwning = ({ released }: Owner) => !released;

export const ownerFor = ({ owners }: Segment, { device }: User): Owner | undefined =>
  owners.find((owner) => owner.user.device === device && isOwning(owner));

const sameFamily = (a: User, b: User) => a.family === undefined || b.family === undefined || a.family === b.family;

/** Content that the host wrote belongs to nobody, and lost content has nothing more to lose. */
const needsTransfer = (segment: Segment): segment is Segment & { content: Content } =>
  !!segment.content && !segment.content.user.isHost && !segment.lost;

/** NVIDIA's own samples share with CUDA without transfers, so there they are only what the specification asks for. */
function missing({ content }: Segment, user: User, message: string, details: Partial<Finding> = {}): Finding {
  const withCuda = [user, content?.user].some((each) => each?.identity?.api === 'cuda');
  const inOpenGl = user.identity?.api === 'opengl' && user.hasBarriers;
  return finding('missing-ownership-transfer', [], message, {
    hint: inOpenGl ? 'List it in glWaitSemaphoreEXT before its use, and in glSignalSemaphoreEXT after it.' : SEQUENCE,
    ...details,
    facts: [fact('written', '', content?.at), ...(details.facts ?? [])],
    ...((withCuda || content?.possible) && { severity: 'warning' }),
  });
}

/** The writer that still has it, unless that is the user itself. */
const unreleasedWriter = ({ owners }: Segment, user: User) =>
  owners.find(
    (owner) => owner.wrote && isOwning(owner) && (owner.user.device !== user.device || !sameFamily(owner.user, user)),
  );

/** A user with barriers must own what it reads or transitions. Any other needs it released, and to the right family. */
export function checkOwner(host: AccessState, segment: Segment, accessor: Accessor, verb = 'read'): Verdict {
  const { user, name, payload } = accessor;
  if (!needsTransfer(segment)) return undefined;
  const unreleased = unreleasedWriter(segment, user);
  const result = 'so its content is undefined';
  if (!user.hasBarriers) {
    if (user.isHost && user.device === undefined) return undefined;
    if (unreleased)
      return missing(segment, user, `${name} was not released by its writer, ${result}.`, {
        hint: 'Release it to the external or foreign queue family after the write.',
      });
    return !user.isHost && checkFamilies(host, segment, { user, name, payload }, {});
  }
  const own = ownerFor(segment, user);
  if (own && sameFamily(own.user, user)) return undefined;
  if (own) {
    return missing(
      segment,
      user,
      `${name} belongs to queue family ${own.user.family}, and is ${verb} on family ${user.family}, ${result}.`,
      {
        hint: 'Release it to this family and acquire it here, or create it with concurrent sharing.',
      },
    );
  }
  const lacks = unreleased ? 'was not released by its writer, and is not acquired' : 'is not acquired';
  return missing(segment, user, `${name} ${lacks} before it is ${verb} here, ${result}.`);
}

export function checkAcquire(host: AccessState, segment: Segment, accessor: Accessor, barrier: Command): Verdict {
  const { user, name, clock, placement } = accessor;
  if (!needsTransfer(segment)) return undefined;
  const own = ownerFor(segment, user);
  if (unreleasedWriter(segment, user) || (own && !sameFamily(own.user, user)))
    return missing(
      segment,
      user,
      `${name} is acquired, and was not released by its ${own && !own.wrote ? 'owner' : 'writer'}, so its content is undefined.`,
    );
  if (own) {
    return (
      own.resource === placement?.id &&
      missing(segment, user, `${name} is acquired by its owner, with no release in between.`, {
        facts: [fact('owned since', '', own.at)],
        hint: 'Each acquire takes one release. Release it after each use, or acquire it only once.',
      })
    );
  }
  const reader = segment.owners.find(
    ({ user: other, released }) => other.device !== user.device && !(released && happenedBefore(released.epoch, clock)),
  );
  if (!reader) return checkFamilies(host, segment, accessor, barrier);
  const facts = [fact('other reader', '', reader.at)];
  const hint = 'Let each reader release it, and order that before the next acquire.';
  // Several readers at once work on many drivers. A reader that came before and kept it is a missing release.
  const family = checkFamilies(host, segment, accessor, barrier);
  if (family) return family;
  if (happenedBefore(reader.since, clock)) {
    const message = `${name} was acquired before its last reader released it, so its content is undefined.`;
    segment.lost = { finding: missing(segment, user, message, { facts, hint }) };
  }
  const message = `${name} is acquired while another reader may own it, which leaves its content to the driver.`;
  return missing(segment, user, message, { facts, hint, severity: 'warning' });
}

export function checkRelease(segment: Segment, { user, name, placement }: Accessor): Verdict {
  if (!needsTransfer(segment)) return undefined;
  const own = ownerFor(segment, user);
  if (own && sameFamily(own.user, user)) return undefined;
  const before = segment.owners.find((owner) => owner.user.device === user.device && owner.released);
  const isRepeat = before && segment.release?.user.device === user.device;
  if (isRepeat && before.resource !== placement?.id) return undefined;
  const how = isRepeat ? 'a second time, with no acquire in between' : 'by a queue that does not own it';
  return missing(segment, user, `${name} is released ${how}, so its content is undefined.`, {
    facts: segment.release ? [fact('released', '', segment.release.at)] : [],
    hint: 'Each release follows one acquire, or a write of all that it releases.',
  });
}

const isOwn = (from: User, to: User) => from.device !== undefined && from.device === to.device;

function needsForeign(from: User, to: User): boolean {
  if (isOwn(from, to)) return false;
  return (
    !!from.isForeign ||
    !!to.isForeign ||
    (!!from.identity && !!to.identity && !sameDeviceAndDriver(from.identity, to.identity))
  );
}

/** Holds the families that the two halves name against the two users. One that is left out is the one that they need. */
function checkFamilies(
  host: AccessState,
  segment: Segment,
  { user, name, payload }: Pick<Accessor, 'user' | 'name' | 'payload'>,
  acquire: Pick<Command, 'queueFamily' | 'ifForeign'>,
): Verdict {
  const { release } = segment;
  if (!release) return undefined;
  const facts = release.user.hasBarriers ? [fact('released', '', release.at)] : [];
  const [to, from] = [release.queueFamily, acquire.queueFamily];
  if (isOwnFamily(to) || isOwnFamily(from)) {
    const matches =
      isOwn(release.user, user) &&
      (to ?? user.family) === user.family &&
      (from ?? release.user.family) === release.user.family;
    if (matches) return undefined;
    const said = [
      to !== undefined && `released to ${describeFamily(to)}`,
      from !== undefined && `acquired from ${describeFamily(from)}`,
    ];
    const hint = isOwn(release.user, user)
      ? `Release it to family ${user.family}, and acquire it from family ${release.user.family}.`
      : 'A family index means a queue of the same logical device. Name EXTERNAL or FOREIGN.';
    return missing(
      segment,
      user,
      `${name} is ${said.filter(Boolean).join(' and ')}, which is not the way that it goes.`,
      { facts, hint },
    );
  }
  if (!needsForeign(release.user, user)) return undefined;
  if (to === queueFamilies.EXTERNAL || from === queueFamilies.EXTERNAL) {
    const other =
      release.user.isForeign || user.isForeign
        ? 'passes to or from a user outside Vulkan'
        : 'crosses devices or drivers';
    const message = `${name} ${other} through the EXTERNAL queue family, which serves only one GPU and driver.`;
    return missing(segment, user, message, { facts, hint: 'Release to FOREIGN, and acquire from it.' });
  }
  // Host memory can also pass from one GPU to another as the host sees it.
  if (get(host.payloads, payload)?.kind === 'host') return undefined;
  const released = release.ifForeign && { ...release.ifForeign, at: release.at };
  if (!acquire.ifForeign || !released) return withReason(acquire.ifForeign ?? released, name);
  const vuids = [...acquire.ifForeign.vuids, ...released.vuids];
  return withReason({ ...acquire.ifForeign, vuids, facts: [fact('also', released.message, release.at)] }, name);
}

const withReason = (found: Finding | undefined, name: string): Verdict =>
  found && {
    ...found,
    message: `${name} passes to or from another GPU or driver. ${found.message}`,
  };

const without = ({ owners }: Segment, { device }: User) => owners.filter((owner) => owner.user.device !== device);

const newOwner = ({ user, placement, epoch, at }: Accessor, wrote: boolean): Owner => ({
  user,
  resource: placement?.id ?? '',
  since: epoch,
  at,
  wrote,
});

/** Beside other readers, if there are any. */
export function joinOwners(segment: Segment, accessor: Accessor): void {
  const wrote = !!ownerFor(segment, accessor.user)?.wrote;
  segment.owners = [...without(segment, accessor.user), newOwner(accessor, wrote)];
}

/** What replaces the content takes the bytes from whoever had them, without a transfer. */
export function takeOver(segment: Segment, accessor: Accessor, wrote: boolean): void {
  const { user, at } = accessor;
  if (user.isHost) {
    segment.owners = segment.owners.map((owner) => ({ ...owner, wrote: false }));
    return;
  }
  const past = without(segment, user).filter((owner) => !isOwning(owner));
  segment.owners = user.hasBarriers ? [...past, newOwner(accessor, wrote)] : past;
  segment.release = user.hasBarriers ? undefined : { user, at };
}

/** Equal for two barriers that name the same bytes of the same resource. */
export const rangeOf = ({ placement, intervals }: Accessor): string =>
  [placement?.id, ...intervals.flatMap(({ start, end }) => [start, end])].join();

export function recordRelease(
  segment: Segment,
  accessor: Accessor,
  { oldLayout, newLayout, queueFamily, ifForeign }: Command,
): void {
  const { user, epoch, at, clock } = accessor;
  const own = ownerFor(segment, user) ?? newOwner(accessor, false);
  const released = { epoch, at, clock: withEpoch(clock, epoch) };
  segment.owners = [...without(segment, user), { ...own, resource: accessor.placement?.id ?? '', released }];
  segment.release = { user, at, range: rangeOf(accessor), oldLayout, newLayout, queueFamily, ifForeign };
}

/** VkExternalMemoryAcquireUnmodifiedEXT. */
export function checkUnmodified({ owners, write }: Segment, { user, name }: Accessor): Verdict {
  const released = owners.find((owner) => owner.user.device === user.device)?.released;
  if (!released || !write || happenedBefore(write.epoch, released.clock)) return undefined;
  const vuid = 'VUID-VkExternalMemoryAcquireUnmodifiedEXT-acquireUnmodifiedMemory-08922';
  const message = `${name} is acquired as unmodified, and it has changed since this device released it.`;
  return finding('wrong-content', vuid, message, { facts: [fact('changed', '', write.at)] });
}
