import type { Queries, QueryOptions } from '@vkfarm/query';

/** Asks a device one capability query. `device` is a catalog name, or the path of a profile or report. */
export function query<Kind extends keyof Queries>(
  kind: Kind,
  device: string,
  params?: Queries[Kind]['params'],
  options?: QueryOptions,
): Promise<Queries[Kind]['answer']>;
/** Asks many queries of one kind, far faster than one by one. */
export function query<Kind extends keyof Queries>(
  kind: Kind,
  device: string,
  params: readonly Queries[Kind]['params'][],
  options?: QueryOptions,
): Promise<Queries[Kind]['answer'][]>;
export async function query(kind: string, device: string, params: unknown = {}, options = {}): Promise<unknown> {
  const { answerCall } = await import('../query/library.js');
  return answerCall({ kind, device, options }, params);
}
