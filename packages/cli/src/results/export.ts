// Writes an export. A file appears under its name only when it is whole.

import fs from 'node:fs';
import { extname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { InputError } from '@vkfarm/input';
import { EXPORT_FORMATS, type ExportFormat, encodeTable, readWords, type Table } from '@vkfarm/results';
import { draftBeside, writeError } from '../frame/report-file.js';
import { onStopSignal } from '../frame/stop-signal.js';

export interface ExportOptions {
  as?: string;
  overwrite?: boolean;
}

type Chunks = Iterable<string | Uint8Array>;

function formatOf(file: string, as: string | undefined): ExportFormat {
  if (as !== undefined) return readWords('--as', [as], EXPORT_FORMATS)[0] as ExportFormat;
  const extension = file === '-' ? 'csv' : extname(file).slice(1).toLowerCase().replace('ndjson', 'jsonl');
  const format = EXPORT_FORMATS.find((format) => format === extension);
  if (format) return format;
  throw new InputError({ file, message: 'End the name with .csv, .jsonl or .parquet, or give the format with --as.' });
}

async function toStandardOutput(chunks: Chunks): Promise<void> {
  for (const chunk of chunks) {
    // An error is most likely a reader that has left. The frame reports any other.
    if (await new Promise((resolve) => process.stdout.write(chunk, resolve))) return;
  }
}

function checkFree(file: string, overwrite: boolean | undefined): void {
  if (!overwrite && fs.lstatSync(file, { throwIfNoEntry: false })) {
    throw new InputError({ file, message: 'The file exists. Choose another name, or add --overwrite.' });
  }
}

async function toFile(chunks: Chunks, file: string, overwrite: boolean | undefined): Promise<void> {
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new InputError({ file, message: 'This is a folder. Name a file.' });
  // A pipe or a device is written to, never replaced.
  if (existing && !existing.isFile()) return pipeline(chunks, fs.createWriteStream(file));
  checkFree(file, overwrite);
  const target = existing ? fs.realpathSync(file) : file;
  const draft = draftBeside(target);
  const stop = (signal: NodeJS.Signals) => {
    fs.rmSync(draft, { force: true });
    process.kill(process.pid, signal);
  };
  const fd = fs.openSync(draft, 'wx');
  const stopListening = onStopSignal(stop);
  try {
    await pipeline(chunks, fs.createWriteStream(draft, { fd }));
    checkFree(file, overwrite);
    fs.renameSync(draft, target);
  } finally {
    stopListening();
    fs.rmSync(draft, { force: true });
  }
}

/** Gives the number of rows. */
export async function exportTable(table: Table, file: string, { as, overwrite }: ExportOptions): Promise<number> {
  const format = formatOf(file, as);
  if (file === '-' && format === 'parquet' && process.stdout.isTTY) {
    throw new InputError('Parquet is not text. Name a file, or redirect standard output.');
  }
  let count = 0;
  function* rows() {
    for (const row of table.rows) {
      count++;
      yield row;
    }
  }
  const chunks = await encodeTable({ ...table, rows: rows() }, format);
  try {
    await (file === '-' ? toStandardOutput(chunks) : toFile(chunks, file, overwrite));
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== 'EPIPE') throw writeError(file, cause);
  }
  return count;
}
