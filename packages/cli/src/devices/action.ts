import { InputError, type Problem } from '@vkfarm/input';
import {
  CATALOG_NAMES,
  captureListing,
  type DeviceListing,
  deviceRow,
  deviceSources,
  type LabelledProfile,
  resolveDevice,
  writeProfile,
} from '@vkfarm/profiles';
import { counted, printable, table } from '@vkfarm/text';
import { failureOf } from '../frame/failure.js';
import { boundHeap } from '../frame/heap.js';
import { exitCodes, printJson, printText } from '../frame/output.js';
import { deviceDetails, deviceList, listCells } from './text.js';

/** More than this many are listed, not shown in full. */
const MAX_DETAILED = 4;

interface Unread {
  source: string;
  message: string;
  problems: Problem[];
}

/** Keeps the JSON that `use` makes of each GPU. A source that cannot be read is reported, and costs no other. */
function readEach<T>(patterns: string[], use: (device: LabelledProfile) => T): { results: T[]; failures: Unread[] } {
  const failures: Unread[] = [];
  const results = deviceSources(patterns, { baseDir: process.cwd(), once: true }).flatMap((source) => {
    let devices: LabelledProfile[] = [];
    try {
      devices = source.load();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, problems } = failureOf(error);
      failures.push({ source: source.label, message, problems });
    }
    // Copied, because a slice of a report's text would keep all of it alive.
    return devices.map((device) => JSON.parse(JSON.stringify(use(device))) as T);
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

const entryOf = ({ label, profile }: { label: string; profile: DeviceListing }) => ({
  row: { device: label, ...deviceRow(profile) },
  cells: listCells(label, profile),
});

export function devicesAction(patterns: string[], { json }: { json?: boolean }): void {
  boundHeap();
  const first: LabelledProfile[] = [];
  const { results, failures } = readEach(patterns, (device) => {
    if (first.length < MAX_DETAILED) first.push(device);
    return entryOf(device);
  });
  const entries = patterns.length > 0 ? results : CATALOG_NAMES.map(catalogListing).map(entryOf);
  const detailed = patterns.length > 0 && results.length <= MAX_DETAILED;
  const rows = entries.map(({ row }) => row);
  finish(json, rows, failures, () =>
    detailed ? first.map(deviceDetails).join('\n\n') : deviceList(entries.map(({ cells }) => cells)),
  );
}

export function importAction(patterns: string[], { out, json }: { out: string; json?: boolean }): void {
  boundHeap();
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
