/** Whole numbers do without `Intl`, whose first use adds over 10 ms to a command. */
export const count = (value: number): string =>
  Number.isSafeInteger(value) ? String(value).replace(/\B(?=(\d{3})+$)/g, ',') : value.toLocaleString('en-US');

export const counted = (value: number, one: string, many = `${one}s`): string =>
  `${count(value)} ${value === 1 ? one : many}`;

/** Never rounds to 0% or 100%, which would say none or all. */
export function share(part: number, whole: number): string {
  const percent = (100 * part) / whole;
  return `${(part === 0 || part === whole ? percent : Math.min(99.9, Math.max(0.1, percent))).toFixed(1)}%`;
}
