import fs from 'node:fs';
import { InputError } from '@vkfarm/input/errors';
import { type ReportFile, reportFile, writeError } from './report-file.js';

/** How to know an earlier report: by its name, or by how it starts, in lower case. */
export interface ReportKind {
  noun: string;
  name?: RegExp;
  start: string;
}

const pageKind: ReportKind = { noun: 'a page', name: /\.html?$/i, start: '<!doctype html' };

export const junitKind: ReportKind = { noun: 'XML', name: /\.xml$/i, start: '<?xml' };
export const traceKind: ReportKind = { noun: 'a trace', start: '{"traceevents"' };

function holdsSomethingElse(file: string, kind: ReportKind): boolean {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (!existing?.isFile() || existing.size === 0 || kind.name?.test(file)) return false;
  const start = Buffer.alloc(kind.start.length);
  const fd = fs.openSync(file, 'r');
  fs.readSync(fd, start);
  fs.closeSync(fd);
  return start.toString().toLowerCase() !== kind.start;
}

/** For a command that finds its inputs as it goes, in folders and mixes: its report replaces only one of its kind. */
export function pageFile(file: string | undefined, kind = pageKind): ReportFile | undefined {
  const report = reportFile(file, []);
  if (file === undefined || !report) return undefined;
  const check = () => {
    try {
      if (!holdsSomethingElse(file, kind)) return;
    } catch (cause) {
      throw writeError(file, cause);
    }
    throw new InputError({ file, message: `The file exists, and is not ${kind.noun}. Choose another name.` });
  };
  check();
  return {
    write(content) {
      // The command itself may have made the file since.
      check();
      report.write(content);
    },
  };
}
