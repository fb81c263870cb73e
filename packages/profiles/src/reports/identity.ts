import { stripVTControlCharacters } from 'node:util';
import { makeVersion, names, parseLuid, parseUuid, parseVersion, versionName } from '@vkfarm/vulkan';
import { asMap, type RawReport } from './raw-report.js';
import { reportedBoolean, reportedUint32, scalarText } from './values.js';

const MAX_TEXT = 1024;

/** An identifier of all zeros identifies nothing. */
const known = (id: string | undefined) => (id && /[^0-]/.test(id) ? id : null);

/** Some exporters write bytes as signed. */
export const unsignedByte = (byte: unknown) => (/^-\d+$/.test(scalarText(byte)) ? Number(byte) + 256 : byte);

/** Some write a LUID as 16 bytes: its own 8, and what follows it in the structure. */
const bytes = (value: unknown, count: number) =>
  Array.isArray(value) ? value.slice(0, count).map(unsignedByte) : value;

function cleanText(value: unknown): string | null {
  const text = stripVTControlCharacters(scalarText(value).slice(0, MAX_TEXT));
  return (
    text
      .replace(/\0.*/s, '')
      .replace(/\p{Cc}+/gu, ' ')
      .trim() || null
  );
}

/** `0x40105f (1.1.95)`, `1.3.236 (4206828)` or either half alone. */
const firstWord = (value: unknown) => scalarText(value).trim().split(/[\s(]/, 1)[0];

export const reportedVersion = (properties: RawReport['properties']) =>
  parseVersion(firstWord(properties.get('apiVersion')));

/** In the order of a profile's keys. */
export function readIdentity({ properties, deviceGroup }: RawReport) {
  const get = (member: string) => properties.get(member);
  const enumName = (table: typeof names.driverId, member: string) => {
    const value = table.lookup(scalarText(get(member)));
    return value === undefined ? null : table.short(value);
  };
  const { major, minor, subminor, patch } = asMap(get('conformanceVersion'));
  const conformance =
    major === undefined ? get('conformanceVersion') : [major, minor, subminor, patch].map(scalarText).join('.');
  const deviceLUID = reportedBoolean(get('deviceLUIDValid')) ? known(parseLuid(bytes(get('deviceLUID'), 8))) : null;
  return {
    deviceName: cleanText(get('deviceName')) ?? 'Unnamed device',
    apiVersion: versionName(reportedVersion(properties) ?? makeVersion(1, 0)),
    deviceType: enumName(names.physicalDeviceType, 'deviceType') ?? 'OTHER',
    vendorID: reportedUint32(get('vendorID')) ?? null,
    deviceID: reportedUint32(get('deviceID')) ?? null,
    deviceUUID: known(parseUuid(bytes(get('deviceUUID'), 16))),
    driverUUID: known(parseUuid(bytes(get('driverUUID'), 16))),
    deviceLUID,
    deviceNodeMask: deviceLUID ? (reportedUint32(get('deviceNodeMask')) ?? 1) : 0,
    ...(deviceGroup && { deviceGroup }),
    driverID: enumName(names.driverId, 'driverID'),
    driverName: cleanText(get('driverName')),
    driverInfo: cleanText(get('driverInfo')),
    driverVersion: reportedUint32(get('driverVersion')) ?? null,
    conformanceVersion: cleanText(conformance),
  };
}
