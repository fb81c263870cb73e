import { compileDevice, type Device, type OperatingSystem } from '@vkfarm/capabilities';
import { checkIdentity, type HandleType } from '@vkfarm/interop';
import { resolveDevice } from '@vkfarm/profiles';
import type { Gpu } from './gpus.js';
import { type End, type Request, subjectOf } from './request.js';
import type { Crossing, Reason } from './ways/way.js';

export type Relation = 'one-gpu' | 'two-gpus' | 'two-hosts';

/** An exporter and an importer, and how they stand to each other. */
export interface Pair extends Record<End, Gpu> {
  devices: Record<End, Device>;
  os: OperatingSystem;
  relation: Relation;
  /** Why the handle types that are tied to UUIDs cannot pass. Empty if they can. */
  mismatches: Reason[];
}

export interface PairOptions {
  os?: OperatingSystem | undefined;
  /** The user says that the two are one GPU, under two drivers or in two reports. */
  oneGpu?: boolean | undefined;
}

/** Marks two entries as one GPU, as a scenario does. */
const ONE_ADDRESS = '0000:01:00.0';

const tiedType: HandleType = { name: 'The handle', carrier: 'fd', systems: [], tied: true, extension: '' };

const bothKnown = (a: unknown, b: unknown) => a !== undefined && b !== undefined;

/** One GPU may be listed twice, once for each driver manifest or display adapter. */
function isOneGpu(from: Gpu, to: Gpu): boolean {
  const [a, b] = [from.identity, to.identity];
  if (from.key === to.key) return true;
  if (bothKnown(a.pciAddress, b.pciAddress)) return a.pciAddress === b.pciAddress;
  if (from.machine !== to.machine || a.deviceUuid === undefined || a.deviceUuid !== b.deviceUuid) return false;
  return from.profile.vendorID === to.profile.vendorID && from.profile.deviceID === to.profile.deviceID;
}

function mismatchesOf(from: Gpu, to: Gpu, relation: Relation): Reason[] {
  if (from.key === to.key) return [];
  const [exporter, importer] = [from, to].map(({ identity }) => ({ process: '', identity }));
  const vuids = { sameDevice: [], compatible: [] };
  const findings = exporter && importer ? checkIdentity({ type: tiedType, exporter, importer, vuids }) : [];
  return (['device', 'driver'] as const).flatMap((what) => {
    const [a, b] = [from.identity[`${what}Uuid`], to.identity[`${what}Uuid`]];
    const values = `${a ?? 'unknown'} on ${from.name}, ${b ?? 'unknown'} on ${to.name}`;
    const reason = (code: string, message: string) => [{ code, message, assumed: false }];
    if (!bothKnown(a, b)) return reason('uuid-unknown', `A missing ${what}UUID is never a match: ${values}.`);
    const code = `${what}-uuid-mismatch`;
    if (findings.some((each) => each.code === code)) return reason(code, `The ${what}UUIDs differ: ${values}.`);
    if (what === 'driver' || relation === 'one-gpu') return [];
    if (from.machine === to.machine) {
      return reason('device-uuid-collision', `Both report the deviceUUID ${a}, but they are two GPUs.`);
    }
    if (from.device === to.device) {
      return reason(code, `A second card has a deviceUUID of its own, and not the first one's ${a}.`);
    }
    return reason(
      'uuid-unproven',
      `Both have the deviceUUID ${a}, but in different reports, which proves nothing: UUIDs repeat across machines. If they are one card, pass --one-gpu.`,
    );
  });
}

/** An invented device has the handle types of whatever system it is in. */
function deviceOn({ profile, device, host }: Gpu, os: OperatingSystem): Device {
  const adapts = !profile.os && device !== undefined && os !== (host?.os ?? 'linux');
  return compileDevice(adapts ? resolveDevice(device, { baseDir: '.', os }) : profile);
}

export const systemOf = ({ host, profile }: Gpu): OperatingSystem | undefined => host?.os ?? profile.os ?? undefined;

export function pairUp(first: Gpu, second: Gpu, options: PairOptions): Pair {
  const told = (gpu: Gpu) =>
    options.oneGpu && first.key !== second.key
      ? { ...gpu, identity: { ...gpu.identity, pciAddress: ONE_ADDRESS } }
      : gpu;
  const [from, to] = [told(first), told(second)];
  const apart = from.host && to.host && from.machine !== to.machine;
  const relation = apart ? 'two-hosts' : isOneGpu(from, to) ? 'one-gpu' : 'two-gpus';
  const os = options.os ?? systemOf(from) ?? systemOf(to) ?? 'linux';
  const devices = { from: deviceOn(from, os), to: deviceOn(to, apart ? (systemOf(to) ?? os) : os) };
  return { from, to, devices, os, relation, mismatches: apart ? [] : mismatchesOf(from, to, relation) };
}

export function crossingOf(pair: Pair, request: Request): Crossing {
  const side = (end: End) => ({ name: pair[end].name, device: pair.devices[end], resource: subjectOf(request, end) });
  const sameDriver = pair.relation === 'one-gpu' && pair.mismatches.length === 0;
  return { from: side('from'), to: side('to'), os: pair.os, sameDriver };
}

/** What speaks against a handle type whatever the devices support. */
export function barriers({ relation, mismatches, from, to }: Pair, type: HandleType): Reason[] {
  if (relation !== 'two-hosts') return type.tied ? mismatches : [];
  const message = `A handle means nothing on another host: ${from.host?.name} and ${to.host?.name} are two machines.`;
  return [{ code: 'cross-host-handle', message, assumed: false }];
}
