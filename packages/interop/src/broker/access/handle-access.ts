import type { AccessMemory, Finding, Origin, RemoteAccess } from '@vkfarm/protocol';
import { names } from '@vkfarm/vulkan';
import { broken, finding, outcome, refuse, type Verdict } from '../../common/findings/finding.js';
import { carriers, memoryHandleType } from '../../common/handle-types.js';
import { answer, type Next, toBroker } from '../../common/next.js';
import { findHandle } from '../handles/handles.js';
import { borrow } from '../handles/loans.js';
import { describeBuffer } from '../handles/platform-buffers.js';
import { findSource, type Source } from '../handles/source.js';
import type { OpenHandle } from '../handles/state.js';
import { clockFromWire, clockOf, clockToWire, learn, threadOf, tick } from '../order/agents.js';
import { type Epoch, timeOf } from '../order/clock.js';
import { readContent, writeContent } from './content.js';
import { narrowToContent, threadAccessor } from './mappings.js';
import { recordAccess } from './races.js';
import type { AccessState, User } from './state.js';

const noVuids = { vuids: [] };

/** A thread writes or reads through a handle, as a CPU, a camera, another API or a remote device does. */
export function accessMemory(host: AccessState, call: AccessMemory): Next {
  const { origin, handle: name } = call;
  const handle = findHandle(host, origin, name);
  const epoch = tick(host.agents, threadOf(host.agents, origin));
  if (handle.home) {
    const clock = clockToWire(host.agents, clockOf(host.agents, epoch.agent));
    return toBroker(handle.home.host, 'RemoteAccess', { call, payload: handle.home.payload, clock });
  }
  const source = findSource(host, handle, noVuids);
  if (!carriers[handle.carrier].owning) borrow(host, source.payload.id, { at: origin, name, vuids: [], epoch });
  const findings = access(host, call, source.payload, userOf(source, handle, origin), epoch);
  return answer(
    outcome(undefined, [...broken([handle.carrier === 'hardwareBuffer' && checkCpuUsage(source, call)]), ...findings]),
  );
}

/** The host that has the memory keeps its content, and learns what the remote thread knows. */
export function remoteAccess(host: AccessState, { call, payload: id, clock }: RemoteAccess): Next {
  const { origin, handle: name } = call;
  const agent = threadOf(host.agents, origin);
  learn(host.agents, agent, clockFromWire(host.agents, clock));
  const handle = { carrier: 'address', type: 'RDMA_ADDRESS', payload: id, name, openedAt: origin } as const;
  const source = findSource(host, handle, noVuids);
  const epoch = { agent, time: timeOf(clockOf(host.agents, agent), agent) };
  return answer(outcome(undefined, access(host, call, source.payload, userOf(source, handle, origin), epoch)));
}

/** Only the GPU and driver that made it can open a handle that is tied to them. Any other device can open the rest. */
function userOf({ payload }: Source, { type }: OpenHandle, { process }: Origin): User {
  if (payload.kind === 'host') return { hasBarriers: false, isHost: true };
  const isTied = memoryHandleType(names.memoryHandleType.lookup(type) as number).tied;
  // For the process that allocated mappable memory, its opaque handle stands for a mapping.
  if (isTied && payload.kind === 'memory' && payload.mappable && payload.creator.process === process)
    return { hasBarriers: false, isHost: true };
  return { hasBarriers: false, isForeign: !isTied };
}

/** The user may also be a camera or another device, for which Android has no usage here. */
function checkCpuUsage(source: Source, { handle, writes }: AccessMemory): Verdict {
  const needed = writes ? 'CPU_WRITE' : 'CPU_READ';
  if (describeBuffer(source).usage.some((usage) => usage.startsWith(needed))) return undefined;
  return finding('invalid-handle', [], `${handle} has no ${needed} usage, so the CPU cannot lock it for this.`, {
    severity: 'warning',
    hint: `Allocate it with ${needed}_RARELY or ${needed}_OFTEN.`,
  });
}

function access(
  host: AccessState,
  call: AccessMemory,
  payload: Source['payload'],
  user: User,
  epoch: Epoch,
): Finding[] {
  const { origin, handle: name, offset: start } = call;
  const end = call.size === undefined ? payload.size : start + call.size;
  if (end <= start || end > payload.size)
    refuse(finding('invalid-handle', [], `${name} reaches ${payload.size} bytes, and this range is not within them.`));
  const accessor = threadAccessor(host, user, origin, name, payload.id, { start, end }, epoch);
  if (call.writes) return writeContent(host, accessor, call);
  const races = recordAccess(host, accessor, 'reads', false);
  return readContent(host, call.size === undefined ? narrowToContent(host, accessor) : accessor, call, races);
}
