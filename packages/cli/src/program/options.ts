import { InputError, nearest } from '@vkfarm/input';
import { findingCatalog } from '@vkfarm/interop';
import type { ProcessFaults, Suppression } from '@vkfarm/live';
import { parseUuid } from '@vkfarm/vulkan';

/** The kernel keeps this many characters of a process's name. */
const kernelName = (name: string) => name.replace(/^[^#]*/, (own) => own.slice(0, 15));

export function parseSuppression(text: string): Suppression {
  const [, entry = '', process] = /^(VUID-\w+-(?:\w|::)+-\w+|[^:]*)(?::(.+))?$/is.exec(text.trim()) ?? [];
  const isVuid = /^VUID-/i.test(entry);
  if (isVuid || Object.hasOwn(findingCatalog, entry.toLowerCase()))
    return { entry: isVuid ? entry : entry.toLowerCase(), process: process && kernelName(process) };
  throw new InputError({
    message: `"${entry}" is neither a finding code nor a VUID.`,
    suggestion: nearest(entry, Object.keys(findingCatalog)),
  });
}

/** By the names of scenarios' faults. */
const FAULTS = {
  loseDevice: 'loseDeviceAtSubmit',
  failImport: 'failImport',
  failAllocation: 'failAllocation',
  upgradeDriver: 'driverUuid',
} as const;
const OTHER_BUILD = '6f746865-7220-6275-696c-640000000001';

export function parseFaults(texts: readonly string[]): Map<string, ProcessFaults> {
  const faults = new Map<string, ProcessFaults>();
  for (const text of texts) {
    const [kind = '', process = '', value, ...rest] = text.split(':');
    const [, key] =
      Object.entries(FAULTS).find(([name]) => name.toLowerCase() === kind.replaceAll('-', '').toLowerCase()) ?? [];
    const kinds = Object.keys(FAULTS);
    if (!key)
      throw new InputError({
        message: `"${kind}" is no fault. There is ${kinds.join(', ')}.`,
        suggestion: nearest(kind, kinds),
      });
    const isDriver = key === 'driverUuid';
    const parsed = isDriver
      ? parseUuid(value ?? OTHER_BUILD)
      : /^[1-9]\d{0,8}$/.test(value ?? '1') && Number(value ?? 1);
    if (!process || !parsed || rest.length > 0)
      throw new InputError(
        `"${text}" is no fault: write ${kind}:PROCESS, and optionally ${isDriver ? ':UUID' : ':N for its Nth such call'}.`,
      );
    faults.set(kernelName(process), { ...faults.get(kernelName(process)), [key]: parsed });
  }
  return faults;
}
