import type { ExportSyncPayload, Origin } from '@vkfarm/protocol';
import { enforce, fact, finding, type Verdict } from '../../common/findings/finding.js';
import { answer, type Next } from '../../common/next.js';
import { handleTypeOf, type SyncHandleType, syncHandleType } from '../../common/sync-types.js';
import { type SyncRule, syncVuids } from '../../common/sync-vuids.js';
import { needDescriptors } from '../handles/descriptors.js';
import { openHandle } from '../handles/handles.js';
import { processOf } from '../handles/state.js';
import { knows } from '../order/state.js';
import { isBacked, prunePairs } from './binary.js';
import { currentPayload, restore, unsignalFence } from './objects.js';
import { hostOperation } from './operations.js';
import {
  addSyncPayload,
  type Operation,
  type SyncObject,
  type SyncPayload,
  type SyncState,
  syncObject,
} from './state.js';

export function exportSyncPayload(
  host: SyncState,
  { call, exportFromImported, mayGiveMinusOne }: ExportSyncPayload,
): Next {
  const { origin } = call;
  const type = handleTypeOf(call);
  const object = syncObject(host, origin, call.object);
  const payload = currentPayload(host, object);
  const { name } = object;
  const { importedAs } = object.temporary ?? object.permanent;
  const rule = (id: SyncRule, message: string) => finding('invalid-export', syncVuids(type, id), message);
  enforce([
    !payload.exportTypes.includes(type.name) &&
      rule('requested', `The payload of ${name} was not created for export as ${type.name}.`),
    importedAs !== 0 &&
      !(importedAs & exportFromImported) &&
      rule(
        'reexport',
        `A payload imported as ${syncHandleType(type.kind, importedAs).name} cannot be exported as ${type.name}.`,
      ),
    (object.exported & type.bit) !== 0 &&
      rule('once', `${name} has already been exported as ${type.name}, and an NT handle is exported only once.`),
    object.type === 'timeline' &&
      (type.copies || type.carrier === 'zircon') &&
      rule('binaryExport', `Only a binary semaphore can be exported as ${type.name}.`),
    type.copies && object.type !== 'timeline' && checkSignalled(host, origin, type, object, payload),
  ]);

  // An export that fails must leave the signal where it was.
  if (type.carrier === 'fd') needDescriptors(processOf(host, origin.process), 1);
  if (type.carrier === 'nt') object.exported |= type.bit;
  const signal = type.copies ? nextSignal(payload) : undefined;
  const mayBeMinusOne =
    mayGiveMinusOne && signal && !signal.file && !signal.parts && knows(host, origin, signal.executed);
  const { id } = type.copies ? takeCopy(host, origin, object, payload) : payload;
  openHandle(host, origin, call.id, { carrier: type.carrier, type: type.label, payload: id, mayBeMinusOne });
  return answer();
}

const nextSignal = ({ signals, waits }: SyncPayload): Operation | undefined => signals[waits.length];

function checkSignalled(
  host: SyncState,
  origin: Origin,
  type: SyncHandleType,
  object: SyncObject,
  payload: SyncPayload,
): Verdict {
  const signal = nextSignal(payload);
  const wait = payload.waits.findLast(({ executed }) => !knows(host, origin, executed));
  if (signal && knows(host, origin, signal.submitted)) {
    if (wait) {
      return finding(
        'invalid-export',
        syncVuids(type, 'notAwaited'),
        `A queue may still be waiting for ${object.name}.`,
        {
          facts: [fact('wait submitted', '', wait.at)],
          hint: 'Export a semaphore that no queue waits for, or first wait until that submission is done.',
        },
      );
    }
    const message = `The signal of ${object.name} depends on one that has not been submitted.`;
    return (
      type.kind === 'semaphore' &&
      !isBacked(host, signal) &&
      finding('invalid-export', syncVuids(type, 'submitted'), message)
    );
  }

  const vuids = syncVuids(type, 'signalled', 'submitted', ...(wait ? (['notAwaited'] as const) : []));
  return finding(
    'invalid-export',
    vuids,
    `A sync file stands for one signal, and ${object.name} has none, done or pending.`,
    {
      hint: 'Export after the submit that signals, once for each signal.',
    },
  );
}

/** The copy takes the signal with it: to a semaphore that is a wait, and to a fence a reset. */
function takeCopy(host: SyncState, origin: Origin, object: SyncObject, payload: SyncPayload): SyncPayload {
  const copy = addSyncPayload(host, payload, `copy of ${object.name}`);
  copy.signals.push(nextSignal(payload) as Operation);
  if (object.type === 'fence') unsignalFence(host, origin, object);
  else {
    payload.waits.push(hostOperation(host, origin));
    prunePairs(host, payload);
    restore(host, object);
  }
  return copy;
}
