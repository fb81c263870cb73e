import { encodeProfile, type OperatingSystem, type Profile } from '@vkfarm/capabilities';
import { resolveDevice, resolveDevices } from '@vkfarm/profiles';
import type { CapabilityAnswer, CapabilityQuery, DeviceGroup, DeviceIdentity } from '@vkfarm/protocol';
import { address, replaying, type Transport } from '@vkfarm/runtime';
import type { QueryOptions } from './types.js';

/** Queries of one message that get the same answer share its object. */
export type Ask = (queries: CapabilityQuery[]) => Promise<{ query: CapabilityQuery; answer: CapabilityAnswer }[]>;

/** Keeps a message far below the protocol's limit, and a farm's device responsive. */
const QUERIES_PER_MESSAGE = 1000;

/** The GPUs that the device's own report puts in one group with it. */
function reportedGroup(device: string, { deviceGroup }: Profile, { os }: QueryOptions): DeviceGroup | undefined {
  if (!deviceGroup) return undefined;
  const where = { baseDir: process.cwd(), os };
  // The name may be of a folder or archive. The label names the one file.
  const file = resolveDevices([device], where).map(({ label }) => label.replace(/#\d+$/, ''));
  const members = resolveDevices(file, where)
    .filter(({ profile }) => profile.deviceGroup?.index === deviceGroup.index)
    .map(({ label: gpu, profile }) => ({
      gpu,
      deviceName: profile.deviceName,
      deviceUuid: profile.deviceUUID ?? undefined,
    }));
  return members.length > 1 ? { members, subsetAllocation: deviceGroup.subsetAllocation } : undefined;
}

export interface QueriedDevice {
  profile: Profile;
  os: OperatingSystem;
  identity: DeviceIdentity;
}

/** `device` is a catalog name, or the path of a profile or report. */
export function readDevice(device: string, options: QueryOptions): QueriedDevice {
  const profile = resolveDevice(device, { baseDir: process.cwd(), os: options.os });
  const os = options.os ?? profile.os ?? 'linux';
  const identity = {
    gpu: 'gpu',
    deviceUuid: profile.deviceUUID ?? undefined,
    driverUuid: profile.driverUUID ?? undefined,
    group: reportedGroup(device, profile, options),
  };
  return { profile, os, identity };
}

/** Plugs a GPU into a device actor, which answers until the transport closes. */
export async function plugDevice(transport: Transport, { profile, os, identity }: QueriedDevice): Promise<Ask> {
  const plug = async () => {
    const session = await transport.open(['device']);
    const actor = address('device', session.run, 'gpu');
    const blob = await session.putBlob(encodeProfile(profile));
    await session.call(actor, 'PlugGpu', { host: 'host', os, identity, profile: blob, drivers: [] }, { blobs: [blob] });
    return { session, actor };
  };
  let plugged: Awaited<ReturnType<typeof plug>> | undefined = await replaying(plug);
  // A query changes nothing, so another device can answer in place of one that is lost.
  const ask = (queries: CapabilityQuery[]) =>
    replaying(async () => {
      plugged ??= await plug();
      const { session, actor } = plugged;
      return session.call(actor, 'QueryDevice', { queries }).catch(async (error) => {
        plugged = undefined;
        await session.close();
        throw error;
      });
    });
  return async (all) => {
    const answered: Awaited<ReturnType<Ask>> = [];
    for (let start = 0; start < all.length; start += QUERIES_PER_MESSAGE) {
      const queries = all.slice(start, start + QUERIES_PER_MESSAGE);
      const reply = await ask(queries);
      for (const [index, query] of queries.entries()) {
        const answer = reply.type === 'DeviceAnswers' && reply.body.answers[reply.body.order[index] ?? -1];
        if (!answer) throw new Error(`The ${reply.type} message lacks an answer.`);
        answered.push({ query, answer });
      }
    }
    return answered;
  };
}
