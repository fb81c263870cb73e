// Single values, in every form that reports give them.
import { type FlagNames, parseUint64 } from '@vkfarm/vulkan';

/** A string or number as text. Anything else is empty. */
export const scalarText = (value: unknown): string => (typeof value === 'object' ? '' : String(value ?? ''));

/** Some exporters write an unsigned 32-bit value as a signed one. */
function unsigned(value: unknown): string | undefined {
  if (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0) return String(value);
  if (typeof value === 'string' && /^(0|[1-9]\d{0,14})$/.test(value)) return value;
  const text = scalarText(value);
  return /^-\d+$/.test(text) && Number(text) >= -(2 ** 31) ? String(Number(text) >>> 0) : parseUint64(value);
}

/** A mask from a number or from names. A driver may be newer than our registry, so unknown bits are dropped. */
export function reportedMask<T extends number | bigint>(table: FlagNames<T>, value: unknown): T {
  const integer = unsigned(value);
  if (integer !== undefined) {
    const mask = BigInt(integer) & BigInt(table.all);
    return (typeof table.all === 'bigint' ? mask : Number(mask)) as T;
  }
  const items = typeof value === 'string' ? value.split(/[|,]/) : [value].flat();
  return table.mask(items.filter((item) => typeof item === 'string' || typeof item === 'number'));
}

export function reportedFlags<T extends number | bigint>(table: FlagNames<T>, value: unknown): string[] {
  return table.shortList(reportedMask(table, value));
}

export function reportedUint32(value: unknown): number | undefined {
  if (typeof value === 'number' && value > 0 && value === value >>> 0) return value;
  const number = Number(unsigned(value));
  return number < 2 ** 32 ? number : undefined;
}

/** Exporters write 2^64 - 1 as -1 too, or round it through a double, to as few as 12 digits. */
export function reportedUint64(value: unknown): string | undefined {
  const text = scalarText(value);
  const exact = text === '-1' ? undefined : unsigned(value);
  if (exact !== undefined) return exact;
  const rounded = Number(text);
  if (rounded === -1 || Math.abs(rounded / 2 ** 64 - 1) < 1e-11) return String(2n ** 64n - 1n);
  return Number.isInteger(rounded) && rounded > 0 ? parseUint64(BigInt(rounded)) : undefined;
}

export const reportedBoolean = (value: unknown): boolean =>
  value === true || value === 1 || (value !== false && value !== 0 && /^(true|1|VK_TRUE)$/i.test(scalarText(value)));
