import type { Device } from '@vkfarm/capabilities';

/** Counts the bytes that each connected process has taken from the heaps of one GPU. */
export class HeapUsage {
  readonly #heaps: { size: number; byProcess: Map<number, number> }[];

  constructor({ memoryHeaps }: Device) {
    this.#heaps = memoryHeaps.map(({ size }) => ({ size, byProcess: new Map() }));
  }

  /** Gives false if the heap lacks the room. */
  allocate(process: number, index: number, size: number): boolean {
    const heap = this.#heaps[index];
    if (!heap || [...heap.byProcess.values()].reduce((sum, each) => sum + each, size) > heap.size) return false;
    heap.byProcess.set(process, (heap.byProcess.get(process) ?? 0) + size);
    return true;
  }

  free(process: number, index: number, size: number): void {
    const byProcess = this.#heaps[index]?.byProcess;
    byProcess?.set(process, Math.max(0, (byProcess.get(process) ?? 0) - size));
  }

  freeAll(process: number): void {
    for (const { byProcess } of this.#heaps) byProcess.delete(process);
  }
}
