import type { EndProcess, StartProcess } from '@vkfarm/protocol';
import { get, put, values } from '../common/dict.js';
import { finding, outcome } from '../common/findings/finding.js';
import { carriers } from '../common/handle-types.js';
import { answer, type Next } from '../common/next.js';
import { reportUnused } from './access/placements.js';
import { isOpen } from './handles/handles.js';
import { warnIfOwnerEnded } from './handles/loans.js';
import { release } from './handles/references.js';
import { type OpenHandle, processOf } from './handles/state.js';
import { threadsOf } from './order/agents.js';
import { unblock } from './order/waiting.js';
import type { BrokerState } from './state.js';
import { tearDown } from './teardown.js';

export function startProcess(host: BrokerState, { origin }: StartProcess): Next {
  put(host.processes, origin.process, { handles: {}, goneHandles: [], lost: [], inbox: {} });
  host.running++;
  return answer();
}

/**
 * The system closes what the process left open. Without a teardown its Vulkan objects stay, as if it idled until the
 * run ends.
 */
export function endProcess(host: BrokerState, { origin, failed, teardown }: EndProcess): Next {
  if (teardown) tearDown(host, origin, teardown);
  const process = processOf(host, origin.process);
  const open = [...process.lost, ...values(process.handles).filter(isOpen)].filter(
    ({ carrier }) => carriers[carrier].owning,
  );
  // What a failure takes away is no fault of an importer's.
  for (const { payload, name, carrier } of open) {
    if (carrier !== 'address') host.trace?.push({ kind: failed ? 'reclaimed' : 'leaked', payload, name });
    release(host, payload, failed ? undefined : origin.process);
  }
  process.handles = {};
  process.goneHandles = [];
  process.lost = [];
  process.descriptors = undefined;
  process.finished = !failed;
  if (--host.running === 0) host.untilPrune = 0;
  for (const thread of threadsOf(host.agents, origin.process)) unblock(host, thread);
  // A process that was stopped had no chance to close or use anything.
  if (failed) return answer();
  reportUnused(host, values(get(host.resources, origin.process) ?? {}));
  for (const loan of values(host.loans)) if (loan.owner === origin.process) warnIfOwnerEnded(host, loan);
  // Nothing closes a remote address, so leaving one is no leak.
  const leaked = new Map<string, { first: OpenHandle; count: number }>();
  for (const handle of open.filter(({ carrier }) => carrier !== 'address')) {
    const { first = handle, count = 0 } = leaked.get(handle.name) ?? {};
    leaked.set(handle.name, { first, count: count + 1 });
  }
  return answer(
    outcome(
      undefined,
      [...leaked.values()].map(({ first, count }) => leak(first, count)),
    ),
  );
}

function leak({ name, carrier, openedAt }: OpenHandle, count: number) {
  const times = count > 1 ? `, ${count} times over` : '';
  return finding('handle-leak', [], `The ${carriers[carrier].noun} ${name} is never closed${times}.`, {
    at: openedAt,

    hint: carriers[carrier].consumed
      ? 'Sending a handle leaves the sender its own, and only a successful import takes one over.'
      : 'Neither sending nor importing takes this handle over.',
  });
}
