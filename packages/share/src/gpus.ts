// From the command's arguments to the GPUs that they stand for.

import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { OperatingSystem, Profile } from '@vkfarm/capabilities';
import { type Document, documentFromText, InputError, readText } from '@vkfarm/input';
import { CATALOG_NAMES, devicesFromText, resolveDevices } from '@vkfarm/profiles';
import type { DeviceIdentity } from '@vkfarm/protocol';
import { readHosts } from '@vkfarm/scenario';

export interface Gpu {
  name: string;
  profile: Profile;
  identity: DeviceIdentity;
  /** Equal for two mentions of one device. */
  key: string;
  /** Equal for GPUs that are known to be in one machine: those of one report, or of one host of a scenario. */
  machine: string;
  /** What a scenario in any folder can call it. A pasted report has no such name. */
  device: string | undefined;
  host?: { name: string; os: OperatingSystem; file: string };
}

export interface GpuOptions {
  baseDir: string;
  os?: OperatingSystem | undefined;
  /** What `-` stands for. */
  pasted?: string | undefined;
}

const STDIN = 'standard input';
const isScenarioText = (text: string) => /(?:^|[{,])[ \t]*["']?hosts["']?[ \t]*:/im.test(text);
const inCatalog = (name: string) => CATALOG_NAMES.includes(name.toLowerCase());

/** Splits off the `#N` of a device, and makes its path absolute. */
function locate(device: string, baseDir: string): { file: string; pick: string } {
  if (inCatalog(device)) return { file: device.toLowerCase(), pick: '' };
  const [, name = device, pick = ''] = (!existsSync(resolve(baseDir, device)) && /^(.+)(#\d+)$/s.exec(device)) || [];
  const path = resolve(baseDir, name);
  return { file: existsSync(path) ? realpathSync(path) : path, pick };
}

function reported(name: string, profile: Profile, file: string, pick: string, device: string | undefined): Gpu {
  const identity = {
    gpu: name,
    deviceUuid: profile.deviceUUID ?? undefined,
    driverUuid: profile.driverUUID ?? undefined,
    deviceLuid: profile.deviceLUID ?? undefined,
  };
  return { name, profile, identity, key: file + pick, machine: file, device };
}

function ofScenario(document: Document): Gpu[] {
  const hosts = readHosts(document);
  const file = resolve(document.file ?? '');
  return hosts.flatMap(({ name: host, os, gpus }) =>
    gpus.map(({ identity, profile, device }) => {
      const name = hosts.length > 1 ? `${host}/${identity.gpu}` : identity.gpu;
      const source = locate(device, document.baseDir);
      const machine = JSON.stringify([file, host]);
      const place = { key: machine + identity.gpu, machine, host: { name: host, os, file } };
      return { name, profile, identity, device: source.file + source.pick, ...place };
    }),
  );
}

/** The text of a scenario, or of a pipe, which can be read only once. Devices in files are left to the resolver. */
function ownText(argument: string, { baseDir, pasted }: GpuOptions): string | undefined {
  if (argument === '-') return pasted ?? '';
  const path = resolve(baseDir, argument);
  if (inCatalog(argument) || !existsSync(path)) return undefined;
  const stats = statSync(path);
  if (stats.isFIFO()) return readText(path);
  if (!stats.isFile()) return undefined;
  try {
    const text = readText(path);
    return isScenarioText(text) ? text : undefined;
  } catch (error) {
    // It may be an archive. If not, the resolver says what is wrong.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function readGpus(argument: string, options: GpuOptions): Gpu[] {
  const { baseDir } = options;
  const text = ownText(argument, options);
  if (text === undefined) {
    return resolveDevices([argument], options).map(({ label, profile }) => {
      const { file, pick } = locate(label, baseDir);
      return reported(basename(label), profile, file, pick, file + pick);
    });
  }
  const file = argument === '-' ? STDIN : argument;
  if (text.trim() === '') throw new InputError({ file, message: 'This is empty. Try: vulkaninfo | vkfarm share -' });
  if (isScenarioText(text))
    return ofScenario(documentFromText(text, { file, baseDir: dirname(resolve(baseDir, argument)) }));
  return devicesFromText(text, file, options).map((profile, index) =>
    reported(`pasted#${index}`, profile, file, `#${index}`, undefined),
  );
}

/** Gives each GPU a short name of its own. Those of one report are gpu0, gpu1 and so on, as in a scenario. */
export function nameGpus(gpus: Gpu[]): Gpu[] {
  const oneReport = gpus.every(({ machine, key, host }) => !host && machine === gpus[0]?.machine && key !== machine);
  const taken = new Set<string>();
  return gpus.map((gpu) => {
    const wanted = oneReport ? `gpu${gpu.key.slice(gpu.machine.length + 1)}` : gpu.name;
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}-${count}`;
    taken.add(name);
    return { ...gpu, name, identity: { ...gpu.identity, gpu: name } };
  });
}
