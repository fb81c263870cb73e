import { createHash } from 'node:crypto';
import type { OperatingSystem } from '@vkfarm/capabilities';
import { type Document, InputError, type Problem } from '@vkfarm/input';
import { devicesFromText, resolveDevice, resolveDevices } from '@vkfarm/profiles';
import { parseLuid, parseUuid } from '@vkfarm/vulkan';
import { joinGroups, reportedGroups } from './groups.js';
import type { Gpu, Host } from './scenario.js';
import type { ScenarioFile } from './schema.js';

type HostEntry = ScenarioFile['hosts'][string];

/** Loads what a host's entry names. A failure becomes a problem at that place in the scenario, and an empty list. */
type Load = <T>(path: string[], load: (options: { baseDir: string; os: OperatingSystem | undefined }) => T[]) => T[];

export function loader(
  document: Document,
  base: PropertyKey[],
  os: OperatingSystem | undefined,
  problems: Problem[],
): Load {
  return (path, read) => {
    try {
      return read({ baseDir: document.baseDir, os });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const { file, line, message, suggestion } of error.problems) {
        const place = file === undefined ? '' : `${file}${line === undefined ? '' : `:${line}`}: `;
        problems.push(document.problem([...base, ...path], place + message, suggestion));
      }
      return [];
    }
  };
}

/** Loads each GPU's profile, and settles its UUIDs. */
export function compileHosts(hosts: ScenarioFile['hosts'], document: Document): Host[] {
  const problems: Problem[] = [];
  const compiled = Object.entries(hosts).map(([name, entry]) => {
    const load = loader(document, ['hosts', name, 'gpus'], entry.os, problems);
    const gpus = typeof entry.gpus === 'string' ? reportedGpus(entry.gpus, load) : listedGpus(entry.gpus, load);
    // A GPU that failed to load would only be reported again.
    if (problems.length === 0) {
      joinGroups(gpus, entry.groups ?? reportedGroups(gpus, reportsOf(entry)), (index, message, suggestion) =>
        problems.push(document.problem(['hosts', name, 'groups', index], message, suggestion)),
      );
    }
    return { name, os: entry.os ?? gpus.find(({ profile }) => profile.os)?.profile.os ?? 'linux', gpus, drivers: [] };
  });
  if (problems.length > 0) throw new InputError(problems);
  return compiled;
}

type Device = string | { extends: string };

const baseOf = (device: Device) => (typeof device === 'string' ? device : device.extends);

/** The report that each GPU comes from, where that is one GPU of several. */
const reportsOf =
  ({ gpus }: HostEntry) =>
  (gpu: string): string | undefined => {
    if (typeof gpus === 'string') return gpus;
    const entry = gpus[gpu];
    return /^(.*)#\d+$/s.exec(baseOf(typeof entry === 'string' ? entry : (entry?.profile ?? '')))?.[1];
  };

/** A report stands for a real machine, so its UUIDs stay as they are, equal or not. */
function reportedGpus(report: string, load: Load): Gpu[] {
  return load([], (options) => resolveDevices([report], options)).map(({ label, profile }, index) => ({
    device: label,
    profile,
    identity: {
      gpu: `gpu${index}`,
      deviceUuid: profile.deviceUUID ?? undefined,
      driverUuid: profile.driverUUID ?? undefined,
      deviceLuid: profile.deviceLUID ?? undefined,
    },
  }));
}

function listedGpus(gpus: Exclude<HostEntry['gpus'], string>, load: Load): Gpu[] {
  const entries = Object.entries(gpus).map(([gpu, entry]) => ({
    gpu,
    ...(typeof entry === 'string' ? { profile: entry } : entry),
  }));
  const taken = new Set(entries.flatMap(({ deviceUUID, deviceLUID }) => [deviceUUID, deviceLUID]));
  // Entries at one address are one GPU, which has one deviceUUID unless the file says otherwise.
  const atAddress = new Map(
    entries.flatMap(({ pciAddress, deviceUUID }) => (pciAddress && deviceUUID ? [[pciAddress, deviceUUID]] : [])),
  );
  return entries.flatMap(({ gpu, deviceUUID, driverUUID, deviceLUID, pciAddress, profile: device }) =>
    load([gpu, 'profile'], (options) =>
      typeof device === 'string'
        ? [resolveDevice(device, options)]
        : devicesFromText(JSON.stringify(device), 'the profile', options),
    ).map((profile) => {
      const deviceUuid = deviceUUID ?? atAddress.get(pciAddress ?? '') ?? distinct(profile.deviceUUID, gpu, taken);
      if (pciAddress && deviceUuid && !atAddress.has(pciAddress)) atAddress.set(pciAddress, deviceUuid);
      const deviceLuid = deviceLUID ?? distinct(profile.deviceLUID, gpu, taken, parseLuid);
      return {
        device: baseOf(device),
        profile,
        identity: {
          gpu,
          deviceUuid,
          deviceLuid,
          driverUuid: driverUUID ?? profile.driverUUID ?? undefined,
          pciAddress,
        },
      };
    }),
  );
}

/** A second GPU of the same model is another device, so it gets a UUID and a LUID of its own. */
function distinct(
  uuid: string | null,
  gpu: string,
  taken: Set<string | undefined>,
  parse = parseUuid,
): string | undefined {
  if (uuid === null) return undefined;
  const own = taken.has(uuid)
    ? parse(createHash('sha256').update(`${uuid} ${gpu}`).digest('hex').slice(0, uuid.replaceAll('-', '').length))
    : uuid;
  taken.add(own);
  return own;
}
