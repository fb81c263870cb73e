// Which resource lies where. An importer's image is held against the maker's when it is bound.

import type { BindPayload, Finding, Origin } from '@vkfarm/protocol';
import { get, put, remove } from '../../common/dict.js';
import { broken, fact, finding, type Verdict } from '../../common/findings/finding.js';
import { isBorrowed, memoryHandleType, opaqueMemoryTypes } from '../../common/handle-types.js';
import { sameDeviceAndDriver } from '../../common/identity.js';
import { hull, type Interval, overlaps } from '../../common/memory/intervals.js';
import { borrow } from '../handles/loans.js';
import { threadOf, tick } from '../order/agents.js';
import type { Epoch } from '../order/clock.js';
import { knows } from '../order/state.js';
import { hasRun } from '../sync/operations.js';
import { reorderAdvice } from './channels.js';
import { noteReported } from './held-findings.js';
import { agreedByDrivers, compareSurfaces, compareWhole, factsOf, type Mismatch, surfacesOf } from './layout-match.js';
import {
  type AccessState,
  type BoundResource,
  findResource,
  type MemoryState,
  memoryOf,
  type Placement,
} from './state.js';

/** The maker has put a resource in its shareable memory. What it has destroyed there no longer counts. */
export function declareLayout(host: AccessState, placement: Placement): void {
  const memory = memoryOf(host, placement.payload);
  if (placement.resource.image)
    memory.first ??= { placement, bound: tick(host.agents, threadOf(host.agents, placement.at)) };
  const bytes = hull(surfacesOf(placement));
  const isReplaced = ({ placement: other, destroyed }: MemoryState['made'][number]) =>
    other.dedicated || (destroyed && overlaps(bytes, hull(surfacesOf(other))));
  memory.made = [...memory.made.filter((each) => !isReplaced(each)), { placement }];
}

/** A bind is valid whatever lies in the memory, so it succeeds. It is the content that goes wrong. */
export function recordBind(host: AccessState, { origin: at, memory: memoryName, ...bound }: BindPayload): Finding[] {
  const placement = { ...bound, at };
  const { id, payload, importedAs, sparse } = placement;
  if (isBorrowed(importedAs)) borrow(host, payload, { at, name: memoryName, vuids: [] });
  const own = get(host.resources, at.process) ?? put(host.resources, at.process, {});
  const resource = get(own, id) ?? put(own, id, { placements: [] });
  resource.placements = [
    ...resource.placements.flatMap((other) => (sparse ? outside(other, sparse) : other)),
    placement,
  ];

  const kind = get(host.payloads, payload)?.kind;
  if (!placement.external || sparse || (kind !== 'memory' && kind !== 'outside')) return [];
  if (!importedAs) declareLayout(host, placement);
  return (importedAs ? [placement] : memoryOf(host, payload).early.splice(0)).flatMap((reader) => judge(host, reader));
}

/** What is left of a sparse range when another is bound over it. */
const outside = (placement: Placement, { start, end }: Interval): Placement[] =>
  [placement.sparse ?? { start, end }]
    .flatMap((own) => [
      { start: own.start, end: Math.min(own.end, start) },
      { start: Math.max(own.start, end), end: own.end },
    ])
    .flatMap((sparse) => (sparse.start < sparse.end ? [{ ...placement, sparse }] : []));

function judge(host: AccessState, reader: Placement): Finding[] {
  const payload = get(host.payloads, reader.payload);
  // One cause gives one finding, and the import has reported a handle that left its driver.
  const isTied = memoryHandleType(reader.importedAs).tied;
  if (
    payload?.kind === 'memory' &&
    isTied &&
    reader.identity &&
    !sameDeviceAndDriver(payload.creator.identity, reader.identity)
  )
    return [];
  const { maker, mismatch } = compareWithMaker(host, reader);
  if (!maker) {
    if (payload?.kind === 'memory') memoryOf(host, payload.id).early.push(reader);
    return [];
  }
  if (!mismatch) return broken([checkDedication(maker, reader)]);
  const found = layoutFinding(host, maker, reader, mismatch);
  if (mismatch.reordered) {
    // A view may yet put the channels right, so it is for a read to tell.
    const resource = findResource(host, reader.at.process, reader.id);
    if (resource && !resource.used) resource.ifUnused = { ...found, severity: 'warning' };
    return [];
  }
  noteReported(host, reader.payload, found);
  return [found];
}

/** Finds what the maker has bound where the reader lies, and how the two differ. */
export function compareWithMaker(
  host: AccessState,
  reader: Placement,
): { maker?: Placement; mismatch?: Mismatch | undefined } {
  const { first, made } = memoryOf(host, reader.payload);
  if (first && agreedByDrivers(first.placement, reader))
    return { maker: first.placement, mismatch: compareWhole(first.placement, reader) };
  const surfaces = made.flatMap(({ placement, destroyed }) =>
    destroyed && !placement.dedicated && knows(host, reader.at, destroyed) && !reader.dedicated
      ? []
      : surfacesOf(placement),
  );
  const verdicts = surfacesOf(reader).flatMap((surface) => {
    const under = surfaces.filter((other) => overlaps(other, surface));
    const images = under.filter(({ placement }) => placement.resource.image);
    const pairs = (images.length > 0 ? images : under)
      .toSorted(
        (a, b) =>
          Number(b.start === surface.start) - Number(a.start === surface.start) ||
          Number(b.plane === surface.plane) - Number(a.plane === surface.plane),
      )
      .map((other) => ({ maker: other.placement, mismatch: compareSurfaces(other, surface) }));
    // The maker may alias several images here, and the importer needs to agree with one.
    return pairs.find(({ mismatch }) => !mismatch) ?? pairs[0] ?? [];
  });
  return (
    verdicts.find(({ mismatch }) => mismatch?.certain) ?? verdicts.find(({ mismatch }) => mismatch) ?? verdicts[0] ?? {}
  );
}

export function layoutFinding(host: AccessState, maker: Placement, reader: Placement, mismatch: Mismatch): Finding {
  const { certain, reordered, differences: listed } = mismatch;
  const message = `This resource ${certain ? 'reads' : 'may read'} the memory with another layout than ${maker.at.process} writes it in.`;
  const found = finding('wrong-content', [], message, {
    facts: [...factsOf(mismatch), fact('laid out', '', maker.at)],
    at: reader.at,
    severity: certain ? 'error' : 'warning',
  });
  const stated = reader.resource.image?.explicit?.planes[0]?.offset ?? 0;
  if (reordered) return { ...found, hint: reorderAdvice(reordered, reader.resource) };
  if (stated > 0 && reader.offset > maker.offset && listed[0]?.parameter.startsWith('offset'))
    return {
      ...found,
      hint: `The offset is applied twice: the layout starts at ${stated}, and the bind adds ${reader.offset}. Bind at ${maker.offset}.`,
    };
  if (memoryHandleType(reader.importedAs).tied || agreedByDrivers(maker, reader))
    return { ...found, hint: "Create it with the exporter's parameters, on the exporter's driver build." };
  // What would work depends on both devices, which the client has.
  const toGpu = reader.identity?.gpu ?? '';
  return {
    ...found,
    share: { host: host.host, fromGpu: maker.identity?.gpu, toGpu, resource: reader.resource, made: maker.resource },
  };
}

/** No rule forbids this, though a driver may keep the layout of a dedicated allocation with the allocation. */
function checkDedication(maker: Placement, reader: Placement): Verdict {
  if (!maker.dedicated || reader.dedicated || !(reader.importedAs & opaqueMemoryTypes)) return undefined;
  const message = 'The export was dedicated, and the import is not, so a driver may lay the two out differently.';
  return finding('import-mismatch', [], message, {
    facts: [fact('dedicated', '', maker.at)],
    hint: 'Import it with VkMemoryDedicatedAllocateInfo (dedicated: true).',
    at: reader.at,
    severity: 'warning',
  });
}

/** A submission names the resource. Gives where it lies. */
export function useResource(host: AccessState, process: string, id: string | undefined): Placement[] {
  const resource = findResource(host, process, id ?? '');
  if (resource) Object.assign(resource, { used: true, ifUnused: undefined });
  return resource?.placements ?? [];
}

export function reportUnused(host: AccessState, resources: BoundResource[]): void {
  for (const resource of resources) {
    if (resource.ifUnused) host.confirmed.push(resource.ifUnused);
    resource.ifUnused = undefined;
  }
}

/** The resource has been destroyed. It is forgotten once the work that uses it has run. */
export function retireResource(host: AccessState, origin: Origin, id: string, until: Epoch[]): void {
  const resource = findResource(host, origin.process, id);
  if (!resource) return;
  reportUnused(host, [resource]);
  for (const { payload } of resource.placements) {
    const memory = get(host.memories, payload);
    if (!memory) continue;
    memory.early = memory.early.filter((reader) => reader.id !== id);
    for (const made of memory.made)
      if (made.placement.id === id) made.destroyed = tick(host.agents, threadOf(host.agents, origin));
  }
  host.retired.push({ process: origin.process, id, until });
  forgetRetired(host);
}

export function forgetRetired(host: AccessState): void {
  if (host.retired.length === 0) return;
  host.retired = host.retired.filter(({ process, id, until }) => {
    if (!until.every((epoch) => hasRun(host, epoch))) return true;
    if (id === undefined) remove(host.resources, process);
    else remove(get(host.resources, process) ?? {}, id);
    return false;
  });
}
