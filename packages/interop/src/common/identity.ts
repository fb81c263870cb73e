import type { DeviceIdentity, Finding } from '@vkfarm/protocol';
import { broken, fact, finding, type Verdict } from './findings/finding.js';
import type { HandleType } from './handle-types.js';

/** One side of a share. */
export interface Party {
  process: string;
  identity: DeviceIdentity;
}

interface Share {
  type: HandleType;
  exporter: Party;
  importer: Party;
  vuids: { sameDevice: string[]; compatible: string[] };
}

/** Applies a row of the specification's compatibility tables. A missing UUID is unknown, never a match. */
export function checkIdentity(share: Share): Finding[] {
  return share.type.tied ? broken([checkDevice(share), checkDriver(share)]) : [];
}

function sides({ exporter, importer }: Share, member: 'deviceUuid' | 'driverUuid') {
  const value = ({ identity }: Party) => `${member.replace('Uuid', 'UUID')} ${identity[member] ?? 'unknown'}`;
  return [
    fact(`exported by ${exporter.process} on ${exporter.identity.gpu}`, value(exporter)),
    fact(`imported on ${importer.identity.gpu}`, value(importer)),
  ];
}

function checkDevice(share: Share): Verdict {
  const [from, to] = [share.exporter.identity, share.importer.identity];
  if (from.gpu === to.gpu || sameSpan(from, to)) return undefined;
  const facts = sides(share, 'deviceUuid');
  const known = from.deviceUuid !== undefined && to.deviceUuid !== undefined;
  const sameUuid = known && from.deviceUuid === to.deviceUuid;
  if (from.pciAddress !== undefined && from.pciAddress === to.pciAddress) {
    if (sameUuid || !known) return undefined;
    const message = `${from.gpu} and ${to.gpu} are one GPU, but report different deviceUUIDs, and ${share.type.name} needs equal ones.`;
    const hint = "Send the exporter's deviceUUID and driverUUID with the handle, and pick the entry that has both.";
    return finding('device-uuid-mismatch', [...share.vuids.compatible, ...share.vuids.sameDevice], message, {
      facts,
      hint,
    });
  }
  if (sameUuid) return checkCollision(share);
  return finding(
    'device-uuid-mismatch',
    [...share.vuids.compatible, ...share.vuids.sameDevice],
    `${share.type.name} can only be imported on the GPU that exported it.`,
    { facts, hint: "Send the exporter's deviceUUID with the handle, and pick the GPU that has it." },
  );
}

/** Two entries with one deviceUUID, which are not known to be one GPU. */
function checkCollision(share: Share): Verdict {
  const [from, to] = [share.exporter.identity, share.importer.identity];
  const facts = sides(share, 'deviceUuid');
  if (from.pciAddress !== undefined && to.pciAddress !== undefined) {
    const message = `${from.gpu} and ${to.gpu} report one deviceUUID, but are two GPUs. ${share.type.name} cannot pass between them.`;
    return finding('device-uuid-collision', share.vuids.sameDevice, message, {
      severity: 'error',
      facts: [...facts, fact('PCI addresses', `${from.pciAddress} and ${to.pciAddress}`)],
      hint: "Send the exporter's PCI address, DRM node or LUID as well, and pick the GPU that has it.",
    });
  }
  const message = `${from.gpu} and ${to.gpu} report one deviceUUID. The import is valid only if they are one GPU.`;
  const hint = 'Compare PCI addresses, DRM nodes or LUIDs as well. A pciAddress on both GPUs settles it here.';
  return (
    from.driverUuid === to.driverUuid &&
    finding('device-uuid-collision', share.vuids.sameDevice, message, { facts, hint })
  );
}

function checkDriver(share: Share): Verdict {
  const [from, to] = [share.exporter.identity, share.importer.identity];
  if (isCuda(to) || (from.driverUuid !== undefined && from.driverUuid === to.driverUuid)) return undefined;
  const facts = sides(share, 'driverUuid');
  // On one GPU, a known UUID beside an unknown one means that a process brought its own driver.
  const known = [from.driverUuid, to.driverUuid].filter((uuid) => uuid !== undefined).length;
  if (known === 0 || (known === 1 && from.gpu !== to.gpu)) {
    return finding('uuid-unknown', [], `${share.type.name} needs equal driverUUIDs, and these are not both known.`, {
      facts,
      hint: 'Give the GPU a driverUUID, or use a report that has one.',
    });
  }
  const hint = driverAdvice(from, to);
  return finding(
    'driver-uuid-mismatch',
    share.vuids.compatible,
    `${share.type.name} can only be imported by the driver build that exported it.`,
    { facts, hint },
  );
}

function driverAdvice(from: DeviceIdentity, to: DeviceIdentity): string {
  if (from.gpu === to.gpu || sameSpan(from, to))
    return 'Load one driver build in both processes, or use a handle type that crosses drivers.';
  if (from.pciAddress !== undefined && from.pciAddress === to.pciAddress)
    return "Two drivers serve this GPU. Send the exporter's driverUUID with the handle, and pick the entry that has it.";
  return "Import it on the exporter's GPU and driver, or use a handle type that crosses GPUs.";
}

/** Direct3D knows a GPU by its LUID, and any Vulkan driver of that GPU can open what it shares. */
export function checkAdapter({ exporter, importer, vuids }: Share): Finding[] {
  const [from, to] = [exporter.identity, importer.identity];
  const same = (member: 'gpu' | 'deviceLuid' | 'pciAddress') =>
    from[member] !== undefined && from[member] === to[member];
  if (same('gpu') || same('deviceLuid') || same('pciAddress')) return [];
  const facts = [
    fact(`made by ${exporter.process} on ${from.gpu}`, `LUID ${from.deviceLuid ?? 'unknown'}`),
    fact(`imported on ${to.gpu}`, `deviceLUID ${to.deviceLuid ?? 'unknown'}`),
  ];
  const hint = "Pick the GPU whose deviceLUID is the adapter's.";
  const message = 'A Direct3D object can only be imported on the adapter that made it.';
  return [finding('device-luid-mismatch', [...vuids.compatible, ...vuids.sameDevice], message, { facts, hint })];
}

/** Whether two logical devices are made of the same several GPUs, in the same order. */
export const sameSpan = (a: DeviceIdentity, b: DeviceIdentity): boolean =>
  !!a.span && JSON.stringify(a.span.gpus) === JSON.stringify(b.span?.gpus);

/** The GPUs of a logical device, by device index. */
export const gpusOf = ({ gpu, span }: DeviceIdentity): string[] => span?.gpus ?? [gpu];

/** Whether the EXTERNAL queue family reaches from one logical device to the other. */
export const sameDeviceAndDriver = (a: DeviceIdentity, b: DeviceIdentity): boolean =>
  (a.deviceUuid === b.deviceUuid || sameSpan(a, b)) && (a.driverUuid === b.driverUuid || isCuda(a) || isCuda(b));

/** CUDA matches a GPU by its deviceUUID alone. */
const isCuda = ({ api }: DeviceIdentity) => api === 'cuda';
