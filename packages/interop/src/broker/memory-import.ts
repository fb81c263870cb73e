import type { Finding, ImportMemory, ImportMemoryPayload } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { put } from '../common/dict.js';
import { enforce, fact, isError, outcome, refuse, type Verdict } from '../common/findings/finding.js';
import { carriers, memoryHandleType } from '../common/handle-types.js';
import { checkAdapter, checkIdentity } from '../common/identity.js';
import { memoryVuids } from '../common/memory/vuids.js';
import { type Next, toDevice } from '../common/next.js';
import { keepsDescriptor } from '../common/peer-apis.js';
import { markGarbled } from './access/content.js';
import { compareWithMaker, layoutFinding } from './access/placements.js';
import { withGroupRules } from './handles/device-groups.js';
import { dropHandle, findHandle } from './handles/handles.js';
import { validPointerVuid } from './handles/host-pointers.js';
import {
  applyImportQuirks,
  checkImportParameters,
  type ImportParameters,
  importParameters,
  usableSize,
} from './handles/import-parameters.js';
import { borrow } from './handles/loans.js';
import { findName, watchImportByName } from './handles/names.js';
import { retain, shareWith } from './handles/references.js';
import { checkDeclaredType, findSource, type Source } from './handles/source.js';
import { remotePayload } from './outside-memory.js';
import type { BrokerState } from './state.js';

const result = Result.ERROR_INVALID_EXTERNAL_HANDLE;

/** The checks run from the most basic to the most detailed, and the first stage that fails is the cause. */
export function importMemoryPayload(host: BrokerState, request: ImportMemoryPayload): Next {
  const { call, identity } = request;
  const { origin, name } = call;
  const type = memoryHandleType(call.handleType);
  const use = { vuids: validHandleVuids(request), result };
  const handle = name === undefined ? findHandle(host, origin, call.handle, use) : findName(host, origin, name, use);
  checkDeclaredType(handle, type, use);
  const { home } = handle;
  const source = home
    ? { payload: remotePayload(host, origin.process, home), exporter: undefined }
    : findSource(host, handle, use);
  const { payload } = source;

  const identityFindings = checkDevices(host, request, source);
  const mismatch = identityFindings.find(isError);
  if (mismatch) {
    if (!request.acceptsMismatch || request.findings.some(isError)) refuse(identityFindings, result);
    mismatch.facts.push(fact(`${identity.gpu}'s driver`, 'returns VK_SUCCESS all the same, and reads garbage'));
  }
  const parameters = importParameters(request, source);
  // Between different drivers, a different size or type merely follows.
  const differences = mismatch ? [] : checkImportParameters(request, source, parameters);
  const misread =
    differences.some(Boolean) && request.findings.length === 0 && layoutBehindSize(host, request, source, parameters);
  const warnings = enforce(misread ? [misread] : [...request.findings, ...differences], result);
  applyImportQuirks(request, source, parameters);

  if (mismatch) markGarbled(host, payload.id, origin);
  if (home) put(host.payloads, payload.id, payload);
  if (home) host.trace?.push({ kind: 'created', payload: payload.id, name: handle.name, detail: 'remote memory' });
  shareWith(host, payload.id, origin.process);
  host.trace?.push({ kind: 'imported', payload: payload.id, name: call.id });
  if (carriers[type.carrier].owning) retain(host, payload.id, origin.process);
  else borrow(host, payload.id, { at: origin, name: handle.name, vuids: use.vuids });
  if (name !== undefined) watchImportByName(host, origin, handle, use.vuids);
  if (carriers[type.carrier].consumed && !keepsDescriptor(identity, call.handleType))
    dropHandle(host, origin, handle, 'consumed');
  return toDevice(host.host, identity.gpu, 'MemoryImported', {
    call,
    payload: payload.id,
    size: usableSize(request, parameters),
    memoryTypeIndex: parameters.memoryTypeIndex,
    outcome: outcome(Result.SUCCESS, [...identityFindings, ...warnings]),
  });
}

/** An image that needs more than the memory has may simply be laid out differently, and then that is the cause. */
function layoutBehindSize(
  host: BrokerState,
  { call, identity, resource }: ImportMemoryPayload,
  source: Source,
  { size }: ImportParameters,
): Verdict {
  const { payload, exporter } = source;
  const isTooLarge = size > (exporter ?? payload).size && call.info.size === undefined;
  if (!isTooLarge || !resource?.image || memoryHandleType(call.handleType).tied) return undefined;
  const reader = {
    ...{ at: call.origin, id: '', payload: payload.id, identity, resource, offset: 0 },
    ...{ importedAs: call.handleType, external: true, dedicated: call.info.dedicated },
  };
  const { maker, mismatch } = compareWithMaker(host, reader);
  return maker && mismatch?.certain && layoutFinding(host, maker, reader, mismatch);
}

function validHandleVuids({ call, resource }: ImportMemoryPayload): string[] {
  const { carrier } = memoryHandleType(call.handleType);
  if (call.via === 'nv') return ['VUID-VkImportMemoryWin32HandleInfoNV-handle-01328'];
  if (call.name !== undefined) return ['VUID-VkImportMemoryWin32HandleInfoKHR-handleType-01440'];
  if (carrier === 'pointer') return [validPointerVuid(call.handleType)];
  const forImage = carrier === 'screenBuffer' && call.info.dedicated && resource?.image;
  return [...memoryVuids[carrier].validHandle, ...(forImage ? ['VUID-VkMemoryAllocateInfo-pNext-08944'] : [])];
}

function identityVuids({ handleType, name, via }: ImportMemory) {
  if (via === 'nv') return { sameDevice: [], compatible: [] };
  const vuids = memoryVuids[memoryHandleType(handleType).carrier];
  return name === undefined ? vuids : { ...vuids, compatible: ['VUID-VkImportMemoryWin32HandleInfoKHR-name-01519'] };
}

/** Whether the memory may pass from its maker's GPU and driver to the importer's. */
function checkDevices(host: BrokerState, request: ImportMemoryPayload, { payload, exporter }: Source): Finding[] {
  const { call, identity } = request;
  const importer = { process: call.origin.process, identity };
  const share = { type: memoryHandleType(call.handleType), importer, vuids: identityVuids(call) };
  if (!exporter) {
    if (payload.kind !== 'outside' || !payload.adapter) return [];
    return checkAdapter({ ...share, exporter: { process: payload.process, identity: payload.adapter } });
  }
  const byUuid = checkIdentity({ ...share, exporter: exporter.creator });
  const findings = share.type.tied
    ? withGroupRules(byUuid, exporter.creator.identity, identity, call.info.deviceMask)
    : byUuid;
  const mismatch = byUuid.length > 0 && findings.find(isError);
  const resource = request.resource ?? exporter.dedicatedTo;
  if (mismatch && resource)
    mismatch.share = { host: host.host, fromGpu: exporter.creator.identity.gpu, toGpu: identity.gpu, resource };
  return findings;
}
