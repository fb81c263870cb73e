import { memoryHandleType, type SyncHandleType, type SyncType, syncHandleTypes, syncSupport } from '@vkfarm/interop';
import { ExternalSemaphoreFeature } from '@vkfarm/vulkan';
import { barriers, crossingOf, type Pair } from '../pair.js';
import { ENDS, type Request } from '../request.js';
import { candidates } from './candidates.js';
import { judgeWay } from './judge.js';
import type { Reason, Way } from './way.js';

export interface SyncWay {
  object: SyncType;
  type: SyncHandleType;
  reasons: Reason[];
  assumed: boolean;
}

export const works = ({ reasons }: { reasons: Reason[] }): boolean => reasons.length === 0;

/** Every way to share the memory, best first. Where a handle cannot pass at all, that is its only reason. */
export function memoryWays(pair: Pair, request: Request): Way[] {
  const crossing = crossingOf(pair, request);
  return candidates(crossing).map((candidate) => {
    const way = judgeWay(crossing, candidate);
    const reasons = barriers(pair, memoryHandleType(candidate.handleType));
    return reasons.length > 0 ? { ...way, reasons, maxExtent: undefined } : way;
  });
}

/** The first of `memoryWays` that works, found without judging the rest. */
export function bestWay(pair: Pair, request: Request, handleTypes = -1): Way | undefined {
  const crossing = crossingOf(pair, request);
  for (const candidate of candidates(crossing)) {
    if (!(candidate.handleType & handleTypes) || barriers(pair, memoryHandleType(candidate.handleType)).length > 0)
      continue;
    const way = judgeWay(crossing, candidate);
    if (works(way)) return way;
  }
  return undefined;
}

function judgeSync(pair: Pair, object: SyncType, type: SyncHandleType): SyncWay {
  const against = barriers(pair, type);
  if (against.length > 0) return { object, type, reasons: against, assumed: false };
  const way: SyncWay = { object, type, reasons: [], assumed: false };
  for (const end of ENDS) {
    const capabilities = pair.devices[end];
    const { features, why, assumed } = syncSupport({ capabilities, state: pair }, object, type);
    const [verb, feature] = end === 'from' ? (['export', 'EXPORTABLE'] as const) : (['import', 'IMPORTABLE'] as const);
    const lacking = object === 'timeline' && !capabilities.features.has('timelineSemaphore');
    way.assumed ||= assumed;
    if (features & ExternalSemaphoreFeature[feature] && !lacking) continue;
    const message = `${pair[end].name} cannot ${verb} it. ${lacking ? 'It has no timeline semaphores.' : why}`;
    way.reasons.push({ code: 'unsupported-handle-type', message, assumed });
  }
  return way;
}

/** Every way to tell the importer that the frame is ready, best first. A copy of a timeline does not exist. */
export function syncWays(pair: Pair): SyncWay[] {
  return (['timeline', 'binary', 'fence'] as const).flatMap((object) =>
    syncHandleTypes(object === 'fence' ? 'fence' : 'semaphore', -1)
      .filter(({ systems, copies }) => systems.includes(pair.os) && !(copies && object === 'timeline'))
      .map((type) => judgeSync(pair, object, type)),
  );
}
