import { type Device, unknownsOf } from '@vkfarm/capabilities';
import type { Change, Pair } from './change.js';

/** Marks what one device has and the other's report is silent on: that is no loss or gain. */
export function withUnknown(change: Change, devices: Pair<Device>): Change {
  const { section, name, a, b, provenance } = change;
  const side = a === null ? 'a' : 'b';
  const unknown = unknownsOf(devices[side === 'a' ? 0 : 1].profile);
  if (!unknown || (a !== null && b !== null) || provenance[side] !== 'assumed') return change;
  const kind = /^fences/.test(name) ? 'fence' : /semaphores/.test(name) ? 'semaphore' : 'memory';
  const isSilent: Record<string, boolean> = {
    extensions: true,
    formats: true,
    modifiers: unknown.modifiers,
    handleTypes: unknown[kind].some((type) => name.endsWith(` ${type}`)),
    answers: !name.includes('modifier') || unknown.modifiers,
  };
  return isSilent[section] ? { ...change, unknown: side } : change;
}
