import { type Device, deviceFromBytes } from '@vkfarm/capabilities';
import type { TaskHandler } from '@vkfarm/runtime';
import { evaluateRange } from '@vkfarm/sweep/kernel';
import { batchId, rangeId, spaceId } from '@vkfarm/sweep/space';

let latest: { hash: string; device: Device } | undefined;

/** Ranges come a profile at a time, so only the latest device's tables are kept. */
function deviceOf(hash: string, bytes: Uint8Array): Device {
  // A view of its own, or the tables would live as long as the blob.
  if (latest?.hash !== hash) latest = { hash, device: deviceFromBytes(bytes.subarray()) };
  return latest.device;
}

const handle: TaskHandler = ({ type, body }, blob) => {
  if (type !== 'EvaluateBatch') throw new Error(`a worker does not handle ${type}`);
  const batch = batchId(body.ranges);
  // A blob that is missing is the farm's fault, not the batch's.
  const parts = body.ranges.map((range) => ({ range, profile: blob(range.profile) }));
  try {
    const spaces = new Map(body.spaces.map((space) => [spaceId(space), space]));
    const blocks = parts.flatMap(({ range, profile }) => {
      const space = spaces.get(range.space);
      if (!space) throw new Error(`${rangeId(range)} came without its space`);
      return evaluateRange(deviceOf(range.profile, profile), space, range);
    });
    return { type: 'BatchEvaluated', body: { batch, blocks } };
  } catch (error) {
    // Evaluation is pure, so another worker would fail in the same way.
    return { type: 'BatchFailed', body: { batch, reason: (error as Error).message } };
  }
};

export default handle;
