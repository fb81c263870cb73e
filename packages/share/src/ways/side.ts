import { deviceKnows } from '@vkfarm/capabilities';
import { checkImageParameters, enforce, isError, Refusal, supportedBuffer, supportedImage } from '@vkfarm/interop';
import type { ResourceDescription } from '@vkfarm/protocol';
import { names } from '@vkfarm/vulkan';
import type { Reason, Side } from './way.js';

// What one side can do by itself, asked of the rules that a run applies.

/** Creates the resource as a device would. If it refuses, its reasons are added to `reasons`. */
export function create({ name, device, resource }: Side, reasons: Reason[]): ResourceDescription | undefined {
  const { image, buffer } = resource;
  try {
    if (image) {
      enforce(checkImageParameters(device, image));
      return supportedImage(device, image);
    }
    if (!buffer) return undefined;
    const unknown = names.bufferUsage
      .bits(Number(BigInt.asUintN(32, BigInt(buffer.usage))))
      .filter((bit) => !deviceKnows(device, names.bufferUsage, bit));
    if (unknown.length === 0) return supportedBuffer(device, buffer);
    const message = `${name} lacks the extension for ${unknown.map((bit) => names.bufferUsage.short(bit)).join(', ')}.`;
    reasons.push({ code: 'extension-not-present', message, assumed: device.provenance.extensions === 'assumed' });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { findings, reason, result } = error.outcome;
    for (const { code, message, assumed } of findings.filter(isError)) {
      const text = message.replace(`${device.profile.deviceName} cannot`, 'It cannot');
      reasons.push({ code, message: `${name}: ${text}`, assumed });
    }
    if (reason) {
      const plain = reason.replace(' (assumed)', '');
      reasons.push({
        code: 'call-failed',
        message: `${name} gives ${names.result.name(result)}: ${plain}.`,
        assumed: plain !== reason,
      });
    }
  }
  return undefined;
}

/** The most that the side can allocate in a memory type, and a reason if `size` is more. */
export function checkRoom(
  { name, device, resource }: Side,
  size: number,
  typeIndex: number,
  reasons: Reason[],
): number {
  const { limits, memoryHeaps, memoryTypes, provenance } = device;
  const heap = memoryHeaps[memoryTypes[typeIndex]?.heapIndex ?? 0]?.size ?? 0;
  const most = Math.min(heap, limits.maxMemoryAllocationSize, resource.buffer ? limits.maxBufferSize : heap);
  if (size > most) {
    const message = `It takes ${size} bytes, and ${name} can allocate at most ${most}.`;
    const assumed = provenance.memory === 'assumed' || provenance.limits === 'assumed';
    reasons.push({ code: 'invalid-allocation', message, assumed });
  }
  return most;
}
