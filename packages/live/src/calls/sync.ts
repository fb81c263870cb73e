// The life of semaphores and fences, with their imports and exports.
import { FenceCreate, names, Result, SemaphoreImport, SemaphoreType } from '@vkfarm/vulkan';
import type * as vk from '../generated/messages.js';
import { type Call, descriptorOf, destroy, isStuck, type Payload, payloadOf, play, type Sync, take } from '../state.js';
import { close, importSource, keepExport, newHandleName, settleImport } from './handles.js';
import { awaitSyncFile, noteOpaqueSyncFile } from './waits.js';

const verbs = {
  semaphore: { create: 'createSemaphore', export: 'exportSemaphore', import: 'importSemaphore' },
  fence: { create: 'createFence', export: 'exportFence', import: 'importFence' },
};

const modelled = (value = '0'): Payload => ({
  kind: 'modelled',
  exported: false,
  hasPeer: false,
  signalled: false,
  promises: [BigInt(value)],
  awaited: BigInt(value),
});

interface Creation {
  kind: Sync['kind'];
  exportTypes: number;
  args: { type?: 'timeline'; initialValue?: string; signaled?: true };
}

async function create(call: Call, handle: string, { kind, exportTypes, args }: Creation): Promise<void> {
  const { run, device, event } = call;
  const name = run.model.names.create(kind);
  run.model.names.give(name, event.objectName);
  const isTimeline = args.type !== undefined;
  const tryWith = async (more: object) =>
    (await play(call, verbs[kind].create, { id: name, ...args, ...more })).succeeded;
  let inModel = exportTypes !== 0 && (await tryWith({ export: names[`${kind}HandleType`].shortList(exportTypes) }));
  if (event.result !== Result.SUCCESS) {
    if (inModel) run.model.noteResult(event.result);
    return inModel ? destroy(call, name) : undefined;
  }
  const isRefused = exportTypes !== 0 && !inModel;
  if (isRefused) run.model.player.forget(device.process.name, name);
  // One that the model has refused to make exportable still orders the process's own work.
  const own = isRefused ? run.model.names.create(kind) : name;
  inModel ||= isTimeline && (await tryWith({ id: own }));
  const permanent: Payload = inModel ? modelled(args.initialValue) : { kind: 'private', points: [] };
  device[`${kind}s`].set(handle, { kind, name: own, isTimeline, inModel, permanent, isRefused });
}

async function exportSync(call: Call, sync: Sync | undefined, handleType: number): Promise<void> {
  const {
    run,
    device: { process },
    event,
  } = call;
  if (!sync || sync.isRefused) return;
  const { number, identity } = descriptorOf(event);
  const type = names[`${sync.kind}HandleType`].short(handleType);
  const payload = payloadOf(sync);
  const isCopy = type === 'SYNC_FD';
  if (event.result !== Result.SUCCESS) return run.model.noteResult(event.result);
  if (isCopy) sync.temporary = undefined;
  if (payload.kind === 'unknown') return isCopy ? noteOpaqueSyncFile(run, identity) : undefined;
  const name = newHandleName(run, number);
  if (
    !(await enterModel(call, sync)) ||
    !(await play(call, verbs[sync.kind].export, { id: name, [sync.kind]: sync.name, handleType: type })).succeeded
  )
    return isCopy ? noteOpaqueSyncFile(run, identity) : undefined;
  if (payload.kind === 'modelled') Object.assign(payload, isCopy ? { signalled: false } : { exported: true });
  // -1 says that it has signalled. Without the preload, any sync file may have been polled.
  if (isCopy && (number < 0 || !process.preloaded)) await awaitSyncFile(run, process, name);
  if (number < 0) return close(run, process, name);
  await keepExport(run, number, { process, name, identity, type, payload });
}

async function enterModel(call: Call, sync: Sync): Promise<boolean> {
  sync.inModel ||= (await play(call, verbs[sync.kind].create, { id: sync.name })).succeeded;
  return sync.inModel;
}

async function importSync(
  call: Call,
  sync: Sync | undefined,
  { handleType, flags }: { handleType: number; flags: number },
): Promise<number | undefined> {
  const {
    run,
    device: { process },
    event,
  } = call;
  if (!sync) return undefined;
  const temporary = (flags & SemaphoreImport.TEMPORARY) !== 0;
  const hold = (payload: Payload) =>
    Object.assign(sync, temporary ? { temporary: payload } : { permanent: payload, temporary: undefined });
  const failed = event.result !== Result.SUCCESS;
  // On a simulated device, the model has had its say before.
  if (run.simulated && !event.asks) {
    if (failed) run.model.noteResult(event.result);
    return void (failed && hold({ kind: 'unknown', points: [] }));
  }
  const descriptor = descriptorOf(event);
  const type = names[`${sync.kind}HandleType`].short(handleType);
  if (type === 'SYNC_FD' && descriptor.number === -1) return void hold({ kind: 'private', points: [] });
  const source = (await enterModel(call, sync)) ? await importSource(run, process, descriptor, type) : undefined;
  if (!source) return void (failed || hold({ kind: 'unknown', points: [] }));

  const args = { [sync.kind]: sync.name, handle: source.name, handleType: type, temporary };
  const { result, succeeded } = await play(call, verbs[sync.kind].import, args);
  await settleImport(run, process, descriptor, source, succeeded);
  if (succeeded && failed) run.model.noteResult(event.result);
  const payload = type === 'SYNC_FD' ? { ...modelled(), signalled: true } : source.handle?.payload;
  if (succeeded && !failed && payload?.kind === 'modelled') hold(Object.assign(payload, { hasPeer: true }));
  else if (succeeded || !(failed || event.asks)) hold({ kind: 'unknown', points: [] });
  return result;
}

async function destroySync(call: Call, sync: Sync | undefined): Promise<void> {
  const { run } = call;
  if (!sync?.inModel) return;
  await destroy(call, sync.name);
  run.unbacked = run.unbacked.filter((wait) => wait.sync !== sync);
}

async function resetFences(call: Call, { pFences }: vk.ResetFences): Promise<void> {
  for (const fence of pFences.flatMap((handle) => call.device.fences.get(handle) ?? [])) {
    if (!isStuck(call.device) && [fence.temporary, fence.permanent].some((payload) => payload?.kind === 'modelled'))
      await play(call, 'resetFence', { fence: fence.name });
    fence.temporary = undefined;
    if (fence.permanent.kind !== 'modelled') fence.permanent.points = [];
  }
}

export const syncCalls = {
  vkCreateSemaphore(
    call: Call,
    { pCreateInfo: { exportSemaphoreCreateInfo, semaphoreTypeCreateInfo: type }, pSemaphore }: vk.CreateSemaphore,
  ) {
    const args =
      type?.semaphoreType === SemaphoreType.TIMELINE
        ? { type: 'timeline' as const, initialValue: type.initialValue }
        : {};
    return create(call, pSemaphore, {
      kind: 'semaphore',
      exportTypes: exportSemaphoreCreateInfo?.handleTypes ?? 0,
      args,
    });
  },
  vkCreateFence(call: Call, { pCreateInfo: { exportFenceCreateInfo, flags }, pFence }: vk.CreateFence) {
    const args = flags & FenceCreate.SIGNALED ? { signaled: true as const } : {};
    return create(call, pFence, { kind: 'fence', exportTypes: exportFenceCreateInfo?.handleTypes ?? 0, args });
  },
  vkGetSemaphoreFdKHR: (call: Call, { pGetFdInfo: info }: vk.GetSemaphoreFdKHR) =>
    exportSync(call, call.device.semaphores.get(info.semaphore), info.handleType),
  vkGetFenceFdKHR: (call: Call, { pGetFdInfo: info }: vk.GetFenceFdKHR) =>
    exportSync(call, call.device.fences.get(info.fence), info.handleType),
  vkImportSemaphoreFdKHR: (call: Call, { pImportSemaphoreFdInfo: info }: vk.ImportSemaphoreFdKHR) =>
    importSync(call, call.device.semaphores.get(info.semaphore), info),
  vkImportFenceFdKHR: (call: Call, { pImportFenceFdInfo: info }: vk.ImportFenceFdKHR) =>
    importSync(call, call.device.fences.get(info.fence), info),
  vkDestroySemaphore: (call: Call, { semaphore }: vk.DestroySemaphore) =>
    destroySync(call, take(call.device.semaphores, semaphore)),
  vkDestroyFence: (call: Call, { fence }: vk.DestroyFence) => destroySync(call, take(call.device.fences, fence)),
  vkResetFences: resetFences,
};
