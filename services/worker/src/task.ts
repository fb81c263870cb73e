import type { Device } from '@vkfarm/capabilities';
import type { TaskHandler } from '@vkfarm/runtime';
import { evaluateRange, sweptDevice } from '@vkfarm/sweep/kernel';
import { batchId, rangeId, spaceId } from '@vkfarm/sweep/space';

let latest: { hash: string; device: Device } | undefined;

/** Ranges come a profile at a time, so only the latest device's tables are kept. */
function deviceOf(hash: string, blob: (hash: string) => Uint8Array): Device {
  // A view of its own, or the tables would live as long as the blob.
  const bytes = blob(hash).subarray();
  if (latest?.hash !== hash) latest = { hash, device: sweptDevice(bytes, blob) };
  return latest.device;
}

const handle: TaskHandler = ({ type, body }, blob) => {
  if (type !== 'EvaluateBatch') throw new Error(`a worker does not handle ${type}`);
  const batch = batchId(body.ranges);
  let isBlobMissing = false;
  const read = (hash: string) => {
    isBlobMissing = true;
    const bytes = blob(hash);
    isBlobMissing = false;
    return bytes;
  };
  try {
    const spaces = new Map(body.spaces.map((space) => [spaceId(space), space]));
    const blocks = body.ranges.flatMap((range) => {
      const space = spaces.get(range.space);
      if (!space) throw new Error(`${rangeId(range)} came without its space`);
      return evaluateRange(deviceOf(range.profile, read), space, range);
    });
    return { type: 'BatchEvaluated', body: { batch, blocks } };
  } catch (error) {
    // That is the farm's fault, not the batch's.
    if (isBlobMissing) throw error;
    // Evaluation is pure, so another worker would fail in the same way.
    return { type: 'BatchFailed', body: { batch, reason: (error as Error).message } };
  }
};

export default handle;
