// How often a report that borrows gets the live driver's answer to a sharing query:
//   node bench/borrowing/index.js [--chips] [--keep DIR]
// --chips adds a row for each chip. --keep stores what the drivers said in DIR, and uses what is there already.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { table } from '@vkfarm/text';
import { CHIPS } from '../../infra/mesa/chips.js';
import { commandWithDriver, makeRoot, ROOT } from '../../infra/mesa/root.js';
import { allLenders } from '../../packages/profiles/dist/reports/borrow/lenders.js';
import { readReport, reportSource } from '../../packages/profiles/dist/reports/read.js';
import { score } from './score.js';

const { values: options } = parseArgs({ options: { chips: { type: 'boolean' }, keep: { type: 'string' } } });
const work = options.keep ? resolve(options.keep) : mkdtempSync(join(tmpdir(), 'vkfarm-borrowing-'));
const JUDGE = fileURLToPath(new URL('judge.js', import.meta.url));
const REPORTS = { JSON: ['--json', '-o', 'JSON'], text: ['-o', 'text'] };

const TRIALS = [
  { title: 'Mesa 26.1, with every capture', root: ROOT, suite: 'trixie-backports' },
  { title: "Mesa 26.1, without the chip's own capture", root: ROOT, suite: 'trixie-backports', leavesOut: true },
  { title: 'Mesa 25.0, with the captures of 26.1', root: `${ROOT}-trixie`, suite: 'trixie' },
];

/** The folder with the chip's reports and its driver's answers, or undefined if the driver does not start on it. */
function record({ root, suite }, chip) {
  const folder = join(work, suite, chip.name);
  if (!existsSync(folder)) {
    if (!existsSync(join(root, 'usr/bin/vulkaninfo'))) makeRoot(root, suite);
    mkdirSync(folder, { recursive: true });
    const [program, ...words] = commandWithDriver(folder, chip, root);
    const run = (...args) => spawnSync(program, [...words, ...args], { cwd: folder, timeout: 60_000 }).status === 0;
    const reported = Object.values(REPORTS).every((args) => run(join(root, 'usr/bin/vulkaninfo'), ...args));
    if (reported && run(process.execPath, JUDGE, 'answers')) writeFileSync(join(folder, 'done'), '');
  }
  return existsSync(join(folder, 'done')) ? folder : undefined;
}

function measure(folder, lenders) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  return Object.keys(REPORTS).map((kind) => {
    const [profile] = readReport(reportSource(read(kind), kind), { structures: false }, lenders);
    return { ...score(profile, JSON.parse(read('answers'))).counts, lender: profile.borrowedFrom };
  });
}

const percent = (share) => `${(100 * share).toFixed(1)}%`;

/** `chips` has, for each chip, its counts by kind of report. */
function row(name, note, chips) {
  const cells = Object.keys(REPORTS).flatMap((_, kind) => {
    const sum = (key) => chips.reduce((total, counts) => total + counts[kind][key], 0);
    const share = (...keys) => keys.reduce((total, key) => total + sum(key), 0) / sum('queries');
    const ofDriver = kind === 0 ? [String(sum('queries')), percent(share('driverYes'))] : [];
    return [...ofDriver, percent(1 - share('wrongYes', 'wrongNo')), percent(share('wrongYes'))];
  });
  return [name, note, ...cells];
}

try {
  for (const trial of TRIALS) {
    const rows = [
      ['driver', 'chips', 'queries', 'driver: yes', 'JSON: agree', 'wrong yes', 'text: agree', 'wrong yes'],
    ];
    const absent = [];
    for (const driver of new Set(CHIPS.map((chip) => chip.driver))) {
      const results = CHIPS.filter((chip) => chip.driver === driver).flatMap((chip) => {
        const folder = record(trial, chip);
        if (!folder) absent.push(chip.name);
        const lenders = allLenders().filter(({ name }) => !trial.leavesOut || name !== chip.name);
        return folder ? { chip, counts: measure(folder, lenders) } : [];
      });
      if (results.length > 0)
        rows.push(
          row(
            driver,
            String(results.length),
            results.map(({ counts }) => counts),
          ),
        );
      for (const { chip, counts } of options.chips ? results : []) {
        rows.push(row(`  ${chip.chip}`, counts[0].lender ?? 'no capture', [counts]));
      }
    }
    console.log(`${trial.title}\n${table(rows, { right: (at) => at > 1 }).join('\n')}`);
    console.log(absent.length > 0 ? `Did not start: ${absent.join(', ')}\n` : '');
  }
} finally {
  if (!options.keep) rmSync(work, { recursive: true });
}
