// Each value is put in its stored form here: checking a profile against its schema is slow.
import { PROFILE_VERSION, type Profile, type Section } from '@vkfarm/capabilities';
import { InputError } from '@vkfarm/input';
import { extensionInfo, names, parseVersion } from '@vkfarm/vulkan';
import { groupFormats } from '../format-groups.js';
import { knownQuirks } from '../known-quirks.js';
import type { ProfileParts } from '../profile-parts.js';
import { remembered } from '../remembered.js';
import { minimumFormats } from '../spec-minimum.js';
import * as assume from './assumptions.js';
import { readIdentity, reportedVersion } from './identity.js';
import { withStructures } from './kept-structures.js';
import type { RawReport } from './raw-report.js';
import { completeFeatures, completeLimits, type Has } from './required.js';
import { unlistedFormats } from './unlisted-formats.js';

const MINIMUM_RESOURCE_SIZE = 2n ** 31n;

const extensionName = remembered((given: string) => {
  const name = extensionInfo(given)?.name ?? given;
  return /^VK_\w{1,250}$/.test(name) ? name : '';
});
const versionOf = remembered((name: string) => parseVersion(name) ?? Number.NaN);

/** Sorted, so that one device gives one profile. Drivers do list blank names, which are dropped. */
function extensionMap(reported: Map<string, number>): Profile['extensions'] {
  const named: [string, number][] = [];
  for (const [given, revision] of reported) {
    const name = extensionName(given);
    if (name) named.push([name, revision]);
  }
  // Made as a hash table: with a prototype, V8 would build a new hidden class for each device's set of names.
  const map: Profile['extensions'] = Object.create(null);
  for (const [name, revision] of named.sort((a, b) => (a[0] < b[0] ? -1 : 1))) map[name] = revision;
  return Object.setPrototypeOf(map, Object.prototype);
}

/** The formats that a device must have, less those already known. */
function requiredBeside(known: Profile['formats'], features: Profile['features']): Profile['formats'] {
  const listed = new Set(known.flatMap(({ formats }) => formats));
  return minimumFormats(features)
    .map((group) => ({ ...group, formats: group.formats.filter((format) => !listed.has(format)) }))
    .filter(({ formats }) => formats.length > 0);
}

function checkTables({ memoryHeaps = [], memoryTypes = [], queueFamilies = [] }: RawReport, file: string): void {
  const tables = [
    ['memory heaps', memoryHeaps, 16],
    ['memory types', memoryTypes, 32],
    ['queue families', queueFamilies, 64],
  ] as const;
  for (const [what, { length }, most] of tables) {
    if (length > most) throw new InputError({ file, message: `This lists ${length} ${what}. The limit is ${most}.` });
  }
  const stray = memoryHeaps.length > 0 && memoryTypes.find(({ heapIndex }) => heapIndex >= memoryHeaps.length);
  if (stray)
    throw new InputError({ file, message: `A memory type is on heap ${stray.heapIndex}, which is not listed.` });
}

/**
 * Makes a whole profile of a report in any format. What the report lacks is guessed and marked `assumed`, and `improve`
 * may then replace the guesses.
 */
export function completeProfile(
  report: RawReport,
  file: string,
  { structures = true }: ProfileParts = {},
  improve = (guessed: Profile) => guessed,
): Profile {
  checkTables(report, file);
  const { deviceName, ...who } = readIdentity(report);
  const version = reportedVersion(report.properties);
  const os =
    report.os ?? assume.osOf([...(report.extensions?.keys() ?? []), ...(report.instanceExtensions?.keys() ?? [])]);
  const lacks = (section: 'extensions' | 'formats') => !report[section] || report.incomplete?.includes(section);
  const stated = extensionMap(report.extensions ?? new Map());
  const extensions = lacks('extensions') ? { ...assume.assumedExtensions(os), ...stated } : stated;
  const has: Has = (name) => name in extensions || (version ?? 0) >= versionOf(name);
  const { limits, whole: wholeLimits } = completeLimits(report.properties, has);
  const { features, whole: wholeFeatures } = completeFeatures(report.features, has);
  const { memoryHeaps = [], memoryTypes = [], queueFamilies = [] } = report;
  const hasMemory = memoryHeaps.length > 0 && memoryTypes.length > 0;
  const memory = hasMemory ? { memoryHeaps, memoryTypes } : assume.assumedMemory(who.deviceType);
  const listed = [...(report.formats ?? [])];
  const unlisted = unlistedFormats(report, features, has);
  const formats = groupFormats([...listed, ...unlisted]);
  const wholeFormats = listed.some(([, { optimalTilingFeatures }]) => optimalTilingFeatures) && !lacks('formats');
  const assumedFormats = wholeFormats ? [...unlisted.keys()].map((format) => names.format.short(format)) : [];
  const largest = BigInt(limits.maxMemoryAllocationSize);
  const reported: [Section, unknown][] = [
    ['identity', version],
    ['extensions', report.extensions],
    ['features', wholeFeatures],
    ['limits', wholeLimits],
    ['memory', hasMemory],
    ['queueFamilies', queueFamilies.length],
    ['formats', wholeFormats],
  ];
  if (report.modifiers) reported.push(['modifiers', true]);
  const provenance = reported.map(([section, given]) => [
    section,
    given && !report.incomplete?.includes(section) ? 'reported' : 'assumed',
  ]);
  const profile: Profile = {
    vkfarmProfile: PROFILE_VERSION,
    deviceName,
    os: os ?? null,
    ...who,
    provenance: Object.fromEntries(provenance),
    extensions,
    ...(report.instanceExtensions && { instanceExtensions: extensionMap(report.instanceExtensions) }),
    features,
    limits,
    ...memory,
    queueFamilies: queueFamilies.length
      ? queueFamilies
      : [{ queueFlags: ['GRAPHICS', 'COMPUTE', 'TRANSFER'], queueCount: 1, timestampValidBits: 0 }],
    formats: wholeFormats ? formats : [...requiredBeside(formats, features), ...formats],
    ...(assumedFormats.length > 0 && { assumedFormats }),
    modifiers: report.modifiers ?? assume.assumedModifiers(extensions),
    imageLimits: {
      maxResourceSize: String(largest > MINIMUM_RESOURCE_SIZE ? largest : MINIMUM_RESOURCE_SIZE),
      linearTypes: ['2D'],
      linearMipmaps: false,
      linearArrays: false,
    },
    memoryRequirements: assume.MEMORY_LAYOUT,
    ...assume.assumedSharing({ os: os ?? null, extensions, ...memory }, features.timelineSemaphore === true),
    timeDomains: assume.timeDomainsOf(os, extensions),
    quirks: knownQuirks(who.driverID),
  };
  return structures ? withStructures(improve(profile), report, has) : improve(profile);
}
