// What the preloaded layer sees of descriptors.
import type { Descriptor, Event } from '../generated/messages.js';
import { descriptorOf, type Handle, type Process, type Run } from '../state.js';
import { adoptDmaBuf, borrow, close, findHandle, isKept, keepExport, newHandleName } from './handles.js';
import { awaitAllWork, awaitSyncFile, noteOpaqueSyncFile } from './waits.js';

const accessOf = ({ systemCall }: Event) => (systemCall?.writes ? 'write' : 'read');

/** Lets the process use the model's copy of a descriptor. */
async function using<Result>(
  run: Run,
  process: Process,
  handle: Handle,
  { number }: Descriptor,
  use: (name: string) => Promise<Result>,
): Promise<Result> {
  if (handle.process === process) return use(handle.name);
  const name = await borrow(run, process, handle, newHandleName(run, number));
  const result = await use(name);
  await close(run, process, name);
  return result;
}

async function poll(run: Run, process: Process, event: Event): Promise<void> {
  const descriptor = descriptorOf(event);
  const handle = findHandle(run, descriptor, 'DMA_BUF');
  if (run.opaqueSyncFiles.has(descriptor.identity) || handle?.backing?.hasUnknownFence) return awaitAllWork(run);
  if (handle?.type !== 'SYNC_FD' && handle?.type !== 'DMA_BUF') return;
  const access = handle.type === 'DMA_BUF' ? accessOf(event) : undefined;
  await using(run, process, handle, descriptor, (name) => awaitSyncFile(run, process, name, access));
}

async function dmaBufOf(run: Run, process: Process, descriptor: Descriptor): Promise<Handle | undefined> {
  await adoptDmaBuf(run, process, descriptor);
  const handle = findHandle(run, descriptor, 'DMA_BUF');
  return handle?.type === 'DMA_BUF' ? handle : undefined;
}

async function importSyncFile(run: Run, process: Process, event: Event): Promise<void> {
  const [buffer, file] = event.descriptors;
  const dmaBuf = buffer && (await dmaBufOf(run, process, buffer));
  if (!dmaBuf?.backing || !buffer || !file) return;
  const fence = findHandle(run, file, 'SYNC_FD');
  if (!fence) return void Object.assign(dmaBuf.backing, { hasUnknownFence: true });
  await using(run, process, dmaBuf, buffer, (handle) =>
    using(run, process, fence, file, (syncFile) =>
      run.model.play(process.name, 'importSyncFile', { handle, syncFile, access: accessOf(event) }),
    ),
  );
}

async function exportSyncFile(run: Run, process: Process, event: Event): Promise<void> {
  const [buffer, file] = event.descriptors;
  if (!buffer || !file) return;
  const dmaBuf = await dmaBufOf(run, process, buffer);
  const id = newHandleName(run, file.number);
  const isKnown =
    dmaBuf &&
    !dmaBuf.backing?.hasUnknownFence &&
    (
      await using(run, process, dmaBuf, buffer, (handle) =>
        run.model.play(process.name, 'exportSyncFile', { id, handle, access: accessOf(event) }),
      )
    ).succeeded;
  if (!isKnown) return noteOpaqueSyncFile(run, file.identity);
  await keepExport(run, file.number, { process, name: id, identity: file.identity, type: 'SYNC_FD' });
}

async function closeAgain(run: Run, process: Process, event: Event): Promise<void> {
  const imported = process.imports.get(descriptorOf(event).number);
  if (imported) await run.model.play(process.name, 'close', { handle: imported.name });
}

/** The event has the exports that are still open. */
function exit(run: Run, process: Process, { descriptors }: Event): void {
  process.exited = true;
  for (const { number, identity } of descriptors) {
    const handle = process.exports.get(number);
    if (handle?.identity === identity && isKept(run, handle)) handle.leaked = true;
  }
}

export const systemCalls = new Map<string, (run: Run, process: Process, event: Event) => Promise<void> | void>([
  ['poll', poll],
  ['merge', (run, _process, event) => noteOpaqueSyncFile(run, descriptorOf(event).identity)],
  ['importSyncFile', importSyncFile],
  ['exportSyncFile', exportSyncFile],
  ['close', closeAgain],
  ['exit', exit],
]);
