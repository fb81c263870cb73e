import type { Finding, ImportSync, ImportSyncPayload } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { enforce, fact, finding, isError, outcome, refuse, type Verdict } from '../../common/findings/finding.js';
import { carriers } from '../../common/handle-types.js';
import { checkAdapter, checkIdentity, type Party } from '../../common/identity.js';
import { answer, type Next } from '../../common/next.js';
import { handleTypeOf, SYNCOBJ, type SyncHandleType, ZIRCON_RIGHTS } from '../../common/sync-types.js';
import { type SyncRule, syncVuids } from '../../common/sync-vuids.js';
import { failIfOrphaned } from '../handles/blame.js';
import { dropHandle, findHandle } from '../handles/handles.js';
import { watchImport } from '../handles/leases.js';
import { findName, watchImportByName } from '../handles/names.js';
import type { OpenHandle } from '../handles/state.js';
import { checkFenceValue, countAsFence } from './d3d12.js';
import { checkIdle, hold, letGo, restore } from './objects.js';
import { hostOperation } from './operations.js';
import { addSyncPayload, type SyncObject, type SyncPayload, type SyncState, syncObject, syncPayload } from './state.js';

const result = Result.ERROR_INVALID_EXTERNAL_HANDLE;

export function importSyncPayload(host: SyncState, { call, findings }: ImportSyncPayload): Next {
  const { origin } = call;
  const type = handleTypeOf(call);
  const object = syncObject(host, origin, call.object);
  const importer = { process: origin.process, identity: object.identity };
  const { handle, source } = findSource(host, call, type);

  const identityFindings = checkDevices(call, type, importer, source);
  if (identityFindings.some(isError)) refuse(identityFindings, result);
  const idle = checkIdle(host, origin, object, syncVuids(type, 'idle'));
  const warnings = enforce([...checkFit(call, type, object, source), ...findings, idle], result);

  let payload = source as SyncPayload;
  if (type.copies) {
    payload = addSyncPayload(host, { type: object.type, creator: importer, exportTypes: [type.name] }, object.name);
    payload.signals.push(source?.signals[0] ?? hostOperation(host, origin));
  }
  if (object.type === 'timeline') countAsFence(payload, origin);
  host.trace?.push({ kind: 'imported', payload: (source ?? payload).id, name: object.name });
  const holding = hold(host, origin, payload, type.bit);
  if (handle) {
    watchImport(host, payload.kmtLease, origin, type.carrier === 'kmt' ? dangling(call, type, handle) : undefined);
    if (call.name !== undefined) watchImportByName(host, origin, handle, syncVuids(type, 'validName'));
  }
  restore(host, object);
  if (call.temporary) object.temporary = holding;
  else {
    // As if the object were destroyed and made anew.
    letGo(host, object.permanent);
    Object.assign(object, { permanent: holding, exported: 0 });
  }
  if (handle && carriers[type.carrier].consumed) dropHandle(host, origin, handle, 'consumed');
  return answer(outcome(Result.SUCCESS, [...identityFindings, ...warnings]));
}

function checkDevices(
  call: ImportSync,
  type: SyncHandleType,
  importer: Party,
  source: SyncPayload | undefined,
): Finding[] {
  if (!source?.creator) return [];
  const vuids = {
    sameDevice: [],
    compatible: syncVuids(type, call.name === undefined ? 'compatible' : 'compatibleName'),
  };
  return (source.outside ? checkAdapter : checkIdentity)({ type, exporter: source.creator, importer, vuids });
}

const dangling = ({ origin }: ImportSync, type: SyncHandleType, { name, openedAt }: OpenHandle) =>
  finding(
    'invalid-handle',
    syncVuids(type, 'validHandle'),
    `${name} can dangle: a global share handle owns nothing, and nothing keeps its semaphore or fence until this import.`,
    {
      at: origin,
      facts: [fact('opened', '', openedAt)],
      hint: 'The exporter must keep its object until the importer says that it has imported.',
    },
  );

/** The descriptor -1 has no handle and no payload: it is a sync file that has already signalled. */
function findSource(
  host: SyncState,
  call: ImportSync,
  type: SyncHandleType,
): { handle?: OpenHandle; source?: SyncPayload } {
  const { origin, name } = call;
  const use = { vuids: syncVuids(type, name === undefined ? 'validHandle' : 'validName'), result };
  const invalid = (message: string, handle?: OpenHandle, vuids = use.vuids) =>
    refuse(
      finding('invalid-handle', vuids, message, { facts: handle ? [fact('opened', '', handle.openedAt)] : [] }),
      result,
    );
  if (call.handle === undefined && name === undefined)
    return type.copies ? {} : invalid(`-1 is a valid SYNC_FD, but no ${type.name}.`);
  const handle =
    name === undefined ? findHandle(host, origin, call.handle ?? '', use) : findName(host, origin, name, use);
  const source = syncPayload(host, handle.payload ?? '');
  // An object with two NT handle types has one name for both.
  const alias = name !== undefined && source?.exportTypes.includes(type.name) && handle.type.startsWith(type.kind);
  if (handle.type === SYNCOBJ) refuse(syncobjAsOpaque(handle, type), result);
  if (handle.type !== type.label && !alias)
    invalid(`${handle.name} is declared as ${type.label}, but its type is ${handle.type}.`, handle);
  if (!source || (type.carrier === 'kmt' && !source.kmtLease?.holders)) {
    failIfOrphaned(host, handle.payload, handle.name);
    refuse(dangling(call, type, handle), result);
  }
  const lacking = ZIRCON_RIGHTS.filter((right) => handle.rights && !handle.rights.includes(right));
  if (lacking.length > 0)
    invalid(`${handle.name} lacks the rights ${lacking.join(' and ')}.`, handle, syncVuids(type, 'rights'));
  return { handle, source };
}

const syncobjAsOpaque = ({ name, openedAt }: OpenHandle, type: SyncHandleType) =>
  finding('invalid-handle', syncVuids(type, 'validHandle'), `${name} is a DRM syncobj, which is no ${type.name}.`, {
    facts: [fact('opened', '', openedAt)],
    hint: "Mesa's drivers happen to take one as OPAQUE_FD, and others do not. Export each point as a sync file (exportSyncFile), and import that as SYNC_FD.",
  });

function checkFit(
  call: ImportSync,
  type: SyncHandleType,
  object: SyncObject,
  source: SyncPayload | undefined,
): Verdict[] {
  const madeAs = source?.d3d12 ? 'binary' : source?.type;
  const rule = (id: SyncRule, message: string) => finding('invalid-import', syncVuids(type, id), message);
  return [
    type.copies &&
      !call.temporary &&
      rule('temporary', `${type.name} is a copy of one signal, so it can only be imported temporarily.`),
    type.copies &&
      object.type === 'timeline' &&
      finding('invalid-import', [], `${type.name} cannot be imported into a timeline.`),
    type.carrier === 'zircon' &&
      object.type === 'timeline' &&
      rule('binaryImport', `${type.name} cannot be imported into a timeline.`),
    type.name.startsWith('OPAQUE') &&
      madeAs !== object.type &&
      finding(
        'import-mismatch',
        syncVuids(type, 'sameType'),
        `The exporter's semaphore is ${madeAs}, and ${object.name} is ${object.type}.`,
      ),
    type.name === 'D3D12_FENCE' && source && object.type === 'timeline' && checkFenceValue(source, object.name, true),
    call.temporary && madeAs === 'timeline' && rule('temporaryTimeline', 'A timeline cannot be imported temporarily.'),
  ];
}
