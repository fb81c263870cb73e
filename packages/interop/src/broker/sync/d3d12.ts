import type { Origin } from '@vkfarm/protocol';
import { finding, type Verdict } from '../../common/findings/finding.js';
import type { SyncPayload } from './state.js';

// A D3D12 fence is a counter, even behind a binary semaphore. One that a binary semaphore exports may also be used
// with no values at all, by Vulkan on both sides. Its first use decides which it is.

export function startCounting(payload: SyncPayload, at: Origin, value = '0'): void {
  payload.type = 'timeline';
  payload.reached.push({ value, clock: [], epoch: { agent: 0, time: 0 }, at });
}

const undecided = ({ type, exportTypes }: SyncPayload) => type === 'binary' && exportTypes.includes('D3D12_FENCE');

/** Whether the payload can be used in this way: with a value, or without. */
export function checkFenceValue(payload: SyncPayload, name: string, counts: boolean): Verdict {
  const rule = (message: string) =>
    finding('invalid-semaphore', [], message, { hint: 'Give every wait and signal of a D3D12 fence its value.' });
  if (payload.type === 'timeline') return !counts && rule(`${name} stands for a D3D12 fence, so it needs a value.`);
  const used = payload.signals.length + payload.waits.length > 0;
  return counts && undecided(payload) && used && rule(`The D3D12 fence of ${name} has been used without a value.`);
}

/** Does nothing to any other payload, which ignores such values. */
export function countAsFence(payload: SyncPayload, at: Origin): void {
  if (!undecided(payload)) return;
  payload.d3d12 = true;
  startCounting(payload, at);
}
