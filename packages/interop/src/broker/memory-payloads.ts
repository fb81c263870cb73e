import type { CreateMemoryPayload, ExportMemoryPayload } from '@vkfarm/protocol';
import { put } from '../common/dict.js';
import { memoryHandleType } from '../common/handle-types.js';
import { answer, type Next, refuseObject } from '../common/next.js';
import { declareLayout } from './access/placements.js';
import { openHandle } from './handles/handles.js';
import { checkNameFree, giveName } from './handles/names.js';
import { shareWith } from './handles/references.js';
import type { MemoryPayload } from './handles/state.js';
import type { BrokerState } from './state.js';

export function createMemoryPayload(host: BrokerState, request: CreateMemoryPayload): Next {
  const { origin, payload: id, identity, size, memoryTypeIndex, heap, mappable, dedicatedTo, name } = request;
  const taken = checkNameFree(host, name);
  if (taken) return refuseObject(host.host, identity.gpu, origin, request.id, taken);
  const creator = { process: origin.process, identity };
  const payload: MemoryPayload = {
    kind: 'memory',
    id,
    references: 1,
    creator,
    size,
    memoryTypeIndex,
    heap,
    mappable,
    dedicatedTo,
  };
  put(host.payloads, id, payload);
  shareWith(host, id, origin.process);
  host.trace?.push({ kind: 'created', payload: id, name: request.id, detail: 'memory' });
  if (dedicatedTo)
    declareLayout(host, {
      at: origin,
      id: '',
      payload: id,
      identity,
      resource: dedicatedTo,
      offset: 0,
      importedAs: 0,
      external: true,
      dedicated: true,
    });
  if (name !== undefined) giveName(host, origin, name, { carrier: 'nt', type: 'OPAQUE_WIN32', payload: id });
  return answer();
}

export function exportMemoryPayload(
  host: BrokerState,
  { origin, id, payload, handleType, reexported }: ExportMemoryPayload,
): Next {
  const { carrier, name } = memoryHandleType(handleType);
  const reexporter = reexported && {
    creator: { process: origin.process, identity: reexported.identity },
    size: reexported.size,
    memoryTypeIndex: reexported.memoryTypeIndex,
    dedicatedTo: reexported.dedicatedTo,
  };
  openHandle(host, origin, id, { carrier, type: name, payload, reexporter });
  return answer();
}
