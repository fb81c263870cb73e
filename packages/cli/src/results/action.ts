import { InputError } from '@vkfarm/input';
import { compare, comparisonJson, type Question, tableOf, tally, tallyJson } from '@vkfarm/results';
import { ResultReader } from '@vkfarm/sweep';
import { counted, printable } from '@vkfarm/text';
import { boundHeap } from '../frame/heap.js';
import { exitCodes, printJson, printText } from '../frame/output.js';
import { pageFile } from '../frame/page-file.js';
import { comparisonText } from './comparison-text.js';
import { type ExportOptions, exportTable } from './export.js';
import { tallyText } from './tally-text.js';

interface Options extends Question, ExportOptions {
  compare?: string;
  export?: string;
  html?: string;
  all?: boolean;
  json?: boolean;
}

function checkOptions({ export: file, as, overwrite, json }: Options): void {
  if (file === undefined && (as !== undefined || overwrite)) {
    throw new InputError(`${overwrite ? '--overwrite' : '--as'} goes with --export FILE, or --export - to print.`);
  }
  if (file === '-' && json) throw new InputError('--json and --export - both need standard output. Use --as jsonl.');
}

export async function resultsAction(dir: string, options: Options): Promise<void> {
  checkOptions(options);
  boundHeap();
  const { export: file, json, all = false } = options;
  const page = pageFile(options.html);
  const reader = new ResultReader(dir);
  const other = options.compare === undefined ? undefined : new ResultReader(options.compare);
  if (file !== undefined) {
    const rows = await exportTable(tableOf(reader, other, options), file, options);
    if (json) printJson({ file, rows });
    else if (file !== '-') process.stderr.write(printable(`Wrote ${counted(rows, 'row', 'rows')} to ${file}\n`));
  } else if (other) {
    const comparison = compare(reader, other, options);
    if (json) printJson(comparisonJson(comparison));
    else printText(comparisonText(comparison, all));
    if (!comparison.same) process.exitCode = exitCodes.failed;
  } else {
    const result = tally(reader, options);
    if (json) printJson({ digest: reader.manifest.digest, ...tallyJson(result) });
    else printText(tallyText(result, all));
  }
  if (page) page.write((await import('./page.js')).resultsPage(dir, options));
}
