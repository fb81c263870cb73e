import { InputError, type Problem } from '@vkfarm/input';
import {
  CATALOG_NAMES,
  captureListing,
  deviceRow,
  deviceSources,
  type LabelledProfile,
  resolveDevice,
  writeProfile,
} from '@vkfarm/profiles';
import { counted, printable, table } from '@vkfarm/text';
import { failureOf } from '../frame/failure.js';
import { exitCodes, printJson, printText } from '../frame/output.js';
import { deviceDetails, deviceList } from './text.js';

/** More than this many are listed, not shown in full. */
const MAX_DETAILED = 4;

interface Unread {
  source: string;
  message: string;
  problems: Problem[];
}

/** Gives each GPU to `use`. A source that cannot be read is reported, and costs no other. */
function readEach<T>(patterns: string[], use: (device: LabelledProfile) => T): { results: T[]; failures: Unread[] } {
  const failures: Unread[] = [];
  const results = deviceSources(patterns, { baseDir: process.cwd() }).flatMap((source) => {
    let devices: LabelledProfile[] = [];
    try {
      devices = source.load();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, problems } = failureOf(error);
      failures.push({ source: source.label, message, problems });
    }
    return devices.map(use);
  });
  return { results, failures };
}

/** Failures come last, where they are seen after a long list. */
function finish(json: boolean | undefined, devices: unknown[], failures: Unread[], text: () => string): void {
  const error =
    failures.length > 0 ? failureOf(new InputError(failures.flatMap(({ problems }) => problems))) : undefined;
  if (json) printJson({ devices, failures, error });
  else if (devices.length > 0) printText(`${text()}\n`);
  for (const { message } of failures) process.stderr.write(printable(`error: ${message}\n`));
  if (error) process.exitCode = exitCodes.input;
}

/** The captures' index spares loading them. */
const catalogListing = (label: string) => ({
  label,
  profile: captureListing(label) ?? resolveDevice(label, { baseDir: process.cwd() }),
});

export function devicesAction(patterns: string[], { json }: { json?: boolean }): void {
  const { results, failures } = readEach(patterns, (device) => device);
  const listed = patterns.length > 0 ? results : CATALOG_NAMES.map(catalogListing);
  const rows = listed.map(({ label, profile }) => ({ device: label, ...deviceRow(profile) }));
  const detailed = patterns.length > 0 && results.length <= MAX_DETAILED;
  finish(json, rows, failures, () => (detailed ? results.map(deviceDetails).join('\n\n') : deviceList(listed)));
}

export function importAction(patterns: string[], { out, json }: { out: string; json?: boolean }): void {
  const { results, failures } = readEach(patterns, ({ label, profile }) => ({
    device: label,
    ...deviceRow(profile),
    path: writeProfile(out, profile),
  }));
  finish(json, results, failures, () => {
    const lines = table(results.map(({ path, deviceName, device }) => [path, `${deviceName} (${device})`])).join('\n');
    const count = new Set(results.map(({ path }) => path)).size;
    const unread = failures.length > 0 ? `; ${failures.length} of the inputs could not be read` : '';
    const summary = `${counted(count, 'profile')} in ${out}${unread}.`;
    return `${lines}\n\n${summary} \`vkfarm devices PATH\` shows which values are assumed.`;
  });
}
