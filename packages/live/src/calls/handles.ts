// A descriptor is known by the kernel's object. No message between processes is seen, so the model's copy stays with its
// maker, who sends it at the moment that another process turns out to have it.
import type { Descriptor } from '../generated/messages.js';
import type { Handle, Process, Run } from '../state.js';

/** How many can wait for an importer. An older one is of unknown origin. */
const KEPT = { syncFiles: 256, others: 4096 };

const poolOf = ({ type }: Handle) => (type === 'SYNC_FD' ? 'syncFiles' : 'others');

export const newHandleName = (run: Run, number: number): string => run.model.names.create(`fd ${number}`);

export async function close(run: Run, process: Process, name: string): Promise<void> {
  await run.model.play(process.name, 'close', { handle: name });
  run.model.player.forget(process.name, name);
}

export async function keepHandle(run: Run, handle: Handle): Promise<void> {
  const { identity, type, process } = handle;
  if (identity) run.handles.set(identity, (run.handles.get(identity) ?? new Map()).set(type, handle));
  process.handles++;
  // A pointer's memory goes with its handle, so that stays while it has users.
  if (handle.users !== undefined) return;
  const pool = run.kept[poolOf(handle)].add(handle);
  const [oldest] = pool;
  if (oldest && pool.size > KEPT[poolOf(handle)]) await dropHandle(run, oldest);
}

export async function dropHandle(run: Run, handle: Handle): Promise<void> {
  const { identity, type, process, name } = handle;
  run.kept[poolOf(handle)].delete(handle);
  const byType = run.handles.get(identity);
  if (byType?.get(type) === handle) byType.delete(type);
  if (byType?.size === 0) run.handles.delete(identity);
  if (!handle.leaked) await close(run, process, name);
  process.handles--;
  await endIfIdle(run, process);
}

export async function endIfIdle(run: Run, process: Process): Promise<void> {
  const isWaiting = run.unbacked.some(({ queue }) => queue.device.process === process);
  if (!process.gone || process.handles > 0 || isWaiting || !run.processes.delete(process)) return;
  await run.model.end(process.name);
}

export const isKept = (run: Run, handle: Handle): boolean => run.kept[poolOf(handle)].has(handle);

/** Under another type where it has none of this one, for the model to refuse. */
export function findHandle(run: Run, { identity }: Descriptor, type: string): Handle | undefined {
  const byType = run.handles.get(identity);
  return byType?.get(type) ?? byType?.values().next().value;
}

/** Gives the process a copy under a name of its own, which is to be closed or consumed. */
export async function borrow(run: Run, process: Process, handle: Handle, name: string): Promise<string> {
  if (handle.process === process) await run.model.play(process.name, 'dup', { id: name, handle: handle.name });
  else await run.model.send(handle.process.name, process.name, [handle.name, name]);
  return name;
}

export interface ImportSource {
  name: string;
  /** Absent where the process no longer has the descriptor. */
  handle?: Handle;
}

/** What an import of this descriptor names in the model. Nothing for one of unknown origin. */
export async function importSource(
  run: Run,
  process: Process,
  descriptor: Descriptor,
  type: string,
): Promise<ImportSource | undefined> {
  const { number, closed, identity } = descriptor;
  const earlier = process.imports.get(number);
  if (earlier && (closed || (process.preloaded && descriptor.imported && earlier.identity === identity)))
    return earlier;
  const name = newHandleName(run, number);
  if (!closed) {
    const handle = findHandle(run, descriptor, type);
    return handle && { name: await borrow(run, process, handle, name), handle };
  }
  // What it stood for makes no difference.
  await run.model.at(
    { process: process.name, call: 'an earlier close, unless only its number came here' },
    async () => {
      await run.model.play(process.name, 'createDmaBuf', { id: name, size: 1 });
      await run.model.play(process.name, 'close', { handle: name });
    },
  );
  return { name };
}

/** After the import's step. */
export async function settleImport(
  run: Run,
  process: Process,
  { number, identity }: Descriptor,
  { name, handle }: ImportSource,
  succeeded: boolean,
): Promise<void> {
  if (!handle) return;
  if (!succeeded) return close(run, process, name);
  forgetNumber(run, process, number);
  process.imports.set(number, { name, identity });
}

/** The number has come to stand for something else. */
export function forgetNumber(run: Run, process: Process, number: number): void {
  const earlier = process.imports.get(number);
  if (earlier) run.model.player.forget(process.name, earlier.name);
  process.imports.delete(number);
  process.exports.delete(number);
}

export async function keepExport(run: Run, number: number, handle: Handle): Promise<void> {
  forgetNumber(run, handle.process, number);
  handle.process.exports.set(number, handle);
  await keepHandle(run, handle);
}

/** Whatever made a dma-buf of unknown origin, its importers share it. */
export async function adoptDmaBuf(run: Run, process: Process, { identity, size, number }: Descriptor): Promise<void> {
  if (!size || run.handles.has(identity)) return;
  const name = newHandleName(run, number);
  await run.model.play(process.name, 'createDmaBuf', { id: name, size });
  await keepHandle(run, {
    process,
    name,
    identity,
    type: 'DMA_BUF',
    backing: { followed: true, hasPeer: false, isForeign: true },
  });
}
