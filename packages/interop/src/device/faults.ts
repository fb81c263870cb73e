// What faults do to a GPU and its logical devices.

import type { EndProcess, LoseDevice, Teardown, UpgradeDriver } from '@vkfarm/protocol';
import { remove, values } from '../common/dict.js';
import { gpusOf } from '../common/identity.js';
import { answer, deviceKey, type Next, nextInTeardown, toBroker, toDevice } from '../common/next.js';
import { holdsPayload } from './lifetime.js';
import { type Gpu, type LogicalDevice, logicalDevice, type Memory } from './state.js';

const memoriesOf = ({ objects }: LogicalDevice) =>
  values(objects).filter((object): object is Memory => object.kind === 'memory');

/** The build after this one. Two GPUs that shared a driver do so again once both have been upgraded. */
function nextBuild(uuid = '00000000-0000-0000-0000-000000000000'): string {
  const build = (Number.parseInt(uuid.slice(-8), 16) + 1) >>> 0;
  return uuid.slice(0, -8) + build.toString(16).padStart(8, '0');
}

/** Logical devices that exist keep the build that they have loaded. */
export function upgradeDriver({ state }: Gpu, { driverUuid }: UpgradeDriver): Next {
  state.identity = { ...state.identity, driverUuid: driverUuid ?? nextBuild(state.identity.driverUuid) };
  return answer();
}

/** A logical device that spans the lost GPU may live on any GPU of its group, so each of those has its turn. */
export function loseDevice({ state }: Gpu, call: LoseDevice): Next {
  const { gpu, group } = state.identity;
  const struck = values(state.devices).filter(
    ({ lost, identity }) => !lost && gpusOf(identity).includes(call.gpu ?? gpu),
  );
  for (const device of struck) device.lost = true;
  const passed = {
    ...call,
    visited: [...call.visited, gpu],
    lost: [...call.lost, ...struck.map(({ origin }) => origin)],
    payloads: [...call.payloads, ...struck.flatMap(memoriesOf).map(({ payload }) => payload)],
  };
  const peer = group?.members.find((member) => !passed.visited.includes(member.gpu));
  return peer ? toDevice(state.host, peer.gpu, 'LoseDevice', passed) : toBroker(state.host, 'LoseDevice', passed);
}

/** Takes one logical device of an ending process apart. */
export function tearDownDevice(gpu: Gpu, call: EndProcess): Next {
  const teardown = call.teardown as Teardown;
  const origin = { ...call.origin, device: teardown.devices[teardown.done]?.device ?? '' };
  const held = memoriesOf(logicalDevice(gpu, origin)).filter(holdsPayload);
  remove(gpu.state.devices, deviceKey(origin));
  const payloads = [...teardown.payloads, ...held.map(({ payload }) => payload)];
  return nextInTeardown(gpu.state.host, call, { ...teardown, done: teardown.done + 1, payloads });
}
