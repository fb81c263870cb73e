import { PROGRAM_KEYS } from './program-keys.js';

/** Where a fact came from, strongest first: asked of a driver, read from a report, or filled in. */
export const PROVENANCES = ['measured', 'reported', 'assumed'] as const;
export type Provenance = (typeof PROVENANCES)[number];

/** The parts of a profile that each have a provenance. `memory` is the heaps and types; the rest are its keys. */
export const SECTIONS = [
  'identity',
  'extensions',
  'features',
  'limits',
  'memory',
  'queueFamilies',
  'formats',
  'modifiers',
  'imageLimits',
  'memoryRequirements',
  'externalMemory',
  'externalSemaphores',
  'externalFences',
  'timeDomains',
  'quirks',
] as const;
export type Section = (typeof SECTIONS)[number];

/** An answer is only as sure as the least sure fact behind it. */
export function weakest(a: Provenance, b: Provenance): Provenance {
  return a === 'assumed' || b === 'measured' ? a : b;
}

/** Of every section. One that a profile leaves out is assumed. */
export function sectionProvenances(stated: Partial<Record<Section, Provenance>>): Record<Section, Provenance> {
  const entries = SECTIONS.map((section) => [section, stated[section] ?? 'assumed']);
  return Object.fromEntries(entries);
}

/** The section whose provenance a key of a profile has, if any. */
export function sectionOfKey(key: string): Section | undefined {
  if (key === 'memoryHeaps' || key === 'memoryTypes') return 'memory';
  if (key === 'assumedFormats') return 'formats';
  if (key === 'instanceExtensions') return 'extensions';
  const unsectioned = ['vkfarmProfile', 'description', 'provenance', 'borrowedFrom', 'videoProfiles', 'imageAnswers'];
  if ([...unsectioned, ...PROGRAM_KEYS].includes(key)) return undefined;
  return SECTIONS.find((section) => section === key) ?? 'identity';
}
