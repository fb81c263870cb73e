import {
  PROVENANCES,
  type Profile,
  SECTIONS,
  type Section,
  sectionProvenances,
  unknownsOf,
} from '@vkfarm/capabilities';
import type { DeviceListing, LabelledProfile } from '@vkfarm/profiles';
import { counted, table } from '@vkfarm/text';

const provenanceOf = (profile: DeviceListing, section: Section) => sectionProvenances(profile.provenance)[section];

export function listCells(label: string, profile: DeviceListing): string[] {
  return [
    label,
    profile.apiVersion,
    profile.os ?? 'unknown',
    // A device with no quirks assumes none, which says nothing of where the rest came from.
    PROVENANCES.filter((kind) => SECTIONS.some((s) => s !== 'quirks' && provenanceOf(profile, s) === kind)).join(', '),
    profile.deviceName + (profile.borrowedFrom ? `, borrowing from ${profile.borrowedFrom}` : ''),
  ];
}

export const deviceList = (rows: string[][]) =>
  table([['device', 'Vulkan', 'OS', 'values', 'name'], ...rows]).join('\n');

const indented = { indent: '  ' };
const list = (items: string[]) => [...new Set(items)].join(', ') || 'none';
const hex = (id: number | null) => (id === null ? 'unknown' : `0x${id.toString(16).padStart(4, '0')}`);

function bytes(size: string): string {
  const mebibytes = Number(size) / 2 ** 20;
  return mebibytes < 1024 ? `${Math.round(mebibytes)} MiB` : `${Number((mebibytes / 1024).toFixed(1))} GiB`;
}

const SUMMARIES: Record<Section, (profile: Profile) => string> = {
  identity: (p) => `${p.deviceType}, vendorID ${hex(p.vendorID)}, deviceID ${hex(p.deviceID)}`,
  extensions: (p) => counted(Object.keys(p.extensions).length, 'device extension'),
  features: (p) => `${Object.values(p.features).filter(Boolean).length} of those that bear on images and sharing`,
  limits: ({ limits }) => `2D images up to ${limits.maxImageDimension2D}, with ${limits.maxImageArrayLayers} layers`,
  memory: (p) =>
    `${counted(p.memoryTypes.length, 'type')} on ${p.memoryHeaps.map(({ size }) => bytes(size)).join(' + ')}`,
  queueFamilies: (p) => p.queueFamilies.map(({ queueFlags }) => queueFlags[0] ?? 'no flags').join(', '),
  formats: (p) => counted(new Set(p.formats.flatMap(({ formats }) => formats)).size, 'format'),
  modifiers: (p) => list(p.modifiers.map(({ modifier }) => modifier)),
  imageLimits: (p) => `maxResourceSize ${bytes(p.imageLimits.maxResourceSize)}`,
  memoryRequirements: (p) => `linear rows aligned to ${p.memoryRequirements.linear.rowPitchAlignment} bytes`,
  externalMemory: (p) => list(Object.keys(p.externalMemory)),
  externalSemaphores: (p) => list(Object.keys(p.externalSemaphores)),
  externalFences: (p) => list(Object.keys(p.externalFences)),
  timeDomains: (p) => list(p.timeDomains),
  quirks: (p) => list(Object.keys(p.quirks)),
};

function summary(profile: Profile, section: Section): string {
  const { formats, modifiers, memory, semaphore, fence } = unknownsOf(profile) ?? {};
  const unknown: Partial<Record<Section, unknown>> = {
    formats,
    modifiers,
    externalMemory: memory?.length,
    externalSemaphores: semaphore?.length,
    externalFences: fence?.length,
  };
  return `${unknown[section] ? 'unknown; taken to be ' : ''}${SUMMARIES[section](profile)}`;
}

export function deviceDetails({ label, profile }: LabelledProfile): string {
  const driver = [profile.driverName ?? profile.driverID, profile.driverInfo].filter(Boolean).join(', ');
  const facts = [
    ['Vulkan', `${profile.apiVersion} on ${profile.os ?? 'an unknown OS'}`],
    ['driver', driver.replace(/\s+/g, ' ') || 'unknown'],
    ['deviceUUID', profile.deviceUUID ?? 'unknown'],
    ['driverUUID', profile.driverUUID ?? 'unknown'],
    ...(profile.deviceLUID ? [['deviceLUID', profile.deviceLUID]] : []),
    ...(profile.borrowedFrom
      ? [['borrowedFrom', `${profile.borrowedFrom}, a capture, for what is assumed of images and sharing`]]
      : []),
  ];
  const sections = SECTIONS.map((section) => [section, provenanceOf(profile, section), summary(profile, section)]);
  const description = profile.description ? [`  ${profile.description}`] : [];
  return [
    `${label}: ${profile.deviceName}`,
    ...description,
    ...table(facts, indented),
    '',
    ...table(sections, indented),
  ].join('\n');
}
