// Keeps peers from being blamed for what another process's crash or failure did to them.

import type { Finding } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { get, values } from '../../common/dict.js';
import { outcome, Refusal } from '../../common/findings/finding.js';
import type { Obstacle } from '../order/state.js';
import type { HandleState } from './state.js';

const crashedHolder = ({ orphaned }: HandleState, payload: string | undefined) => get(orphaned, payload ?? '');

/** For a handle that dangles: if that is because its owner crashed, the call merely fails. */
export function failIfOrphaned(host: HandleState, payload: string | undefined, name: string): void {
  const owner = crashedHolder(host, payload);
  if (owner === undefined) return;
  const reason = `${name} owns nothing, and has dangled since ${owner} crashed`;
  throw new Refusal({ ...outcome(Result.ERROR_INVALID_EXTERNAL_HANDLE), reason, fault: true });
}

/** A finding that a payload dangles is a note, where a crash took the payload. */
export const unlessOrphaned = (host: HandleState, payload: string, dangling: Finding): Finding =>
  crashedHolder(host, payload) === undefined ? dangling : { ...dangling, severity: 'note' };

/** Whether a process that could have ended the wait has stopped early. */
export function isBehindFailure(host: HandleState, { on, payload }: Obstacle): boolean {
  const helpers = on?.map(({ process }) => process) ?? values(get(host.payloads, payload ?? '')?.sharers ?? {});
  return helpers.some((process) => get(host.processes, process)?.finished === false);
}
