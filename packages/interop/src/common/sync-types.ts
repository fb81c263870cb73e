import { handleExtension } from '@vkfarm/capabilities';
import { names } from '@vkfarm/vulkan';
import type { CarrierName, HandleType } from './handle-types.js';

export type SyncType = 'binary' | 'timeline' | 'fence';
export type SyncKind = 'semaphore' | 'fence';

export interface SyncHandleType extends HandleType {
  kind: SyncKind;
  bit: number;
  /** Copy transference: the handle is a snapshot, and can only be imported temporarily. */
  copies: boolean;
  /** What an open handle of this type is called. A sync file is the same thing for semaphores and for fences. */
  label: string;
}

/** The specification's tables for semaphores and for fences agree wherever both have a row. */
const rows: Record<string, Pick<HandleType, 'carrier' | 'tied'>> = {
  OPAQUE_FD: { carrier: 'fd', tied: true },
  OPAQUE_WIN32: { carrier: 'nt', tied: true },
  OPAQUE_WIN32_KMT: { carrier: 'kmt', tied: true },
  D3D12_FENCE: { carrier: 'nt', tied: true },
  SYNC_FD: { carrier: 'fd', tied: false },
  ZIRCON_EVENT: { carrier: 'zircon', tied: false },
};

export const syncNames = { semaphore: names.semaphoreHandleType, fence: names.fenceHandleType };

export type SyncCommands = 'fd' | 'win32' | 'zircon';

/** The family of export and import commands that takes such handles. */
export const commandsFor = (carrier: CarrierName): SyncCommands =>
  carrier === 'fd' || carrier === 'zircon' ? carrier : 'win32';

function table(kind: SyncKind): Map<number, SyncHandleType> {
  const entries = Object.entries(rows).flatMap(([name, row]): [number, SyncHandleType][] => {
    const bit = syncNames[kind].lookup(name);
    if (bit === undefined) return [];
    const copies = name === 'SYNC_FD';
    const label = copies ? name : `${kind} ${name}`;
    return [[bit, { ...row, ...handleExtension(kind, name), name, kind, bit, copies, label }]];
  });
  return new Map(entries);
}

const tables = { semaphore: table('semaphore'), fence: table('fence') };

export const kindOf = (type: string): SyncKind => (type === 'fence' ? 'fence' : 'semaphore');

export function syncHandleType(kind: SyncKind, bit: number): SyncHandleType {
  const type = tables[kind].get(bit);
  if (!type) throw new Error(`${kind} handle type ${bit} is not modelled`);
  return type;
}

export const syncHandleTypes = (kind: SyncKind, mask: number): SyncHandleType[] =>
  [...tables[kind].values()].filter(({ bit }) => bit & mask);

/** The handle type that an export or import call names. */
export const handleTypeOf = ({ fence, handleType }: { fence: boolean; handleType: number }): SyncHandleType =>
  syncHandleType(fence ? 'fence' : 'semaphore', handleType);

/** Compares two unsigned decimal numbers of any size. */
export const compareValues = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : Number(a > b));

/** The rights that the import of a Zircon event needs, without ZX_RIGHTS_. */
export const ZIRCON_RIGHTS = ['BASIC', 'SIGNAL'] as const;

/** What an open handle to a DRM syncobj is called. It is none of Vulkan's handle types. */
export const SYNCOBJ = 'DRM syncobj';
