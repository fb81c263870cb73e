// Prints each figure beside its verdict. Exits 1 if a target is missed, and 3 if a part could not run.
// docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { Argument, Command } from 'commander';
import { root } from '../test/support/cli.js';
import { callCost } from './call-cost.js';
import { memory } from './memory.js';
import { Missing } from './missing.js';
import { programs } from './programs.js';
import { questions } from './questions.js';
import { exploring, scenarios } from './scenarios.js';
import { sweeps } from './sweeps.js';

/** A part that is a program of its own. */
const script = (file) => () => {
  if (spawnSync(process.execPath, [join(root, file)], { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
};

const parts = {
  sweeps,
  memory,
  questions,
  messages: script('bench/messages.js'),
  calls: callCost,
  transports: script('packages/runtime/bench/messages.js'),
  exploring,
  scenarios,
  programs,
};

const program = new Command('npm run bench --')
  .addArgument(new Argument('[parts...]', 'the parts to run (default: all)').choices(Object.keys(parts)))
  .option('--fleet <path>', 'a folder or tar archive of 500 reports', join(root, '../shared/reports/fleet.tar.xz'))
  .option('--reports <folder>', 'a folder of 4,000 or more JSON reports, for the part "questions"')
  .option('--scale <factor>', 'multiplies the frames of the part "programs"', Number, 1)
  .parse();

const load = loadavg()[0].toFixed(1);
console.log(`Node.js ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${load}`);
let incomplete = false;
for (const name of program.args.length > 0 ? program.args : Object.keys(parts)) {
  console.log(`\n${name}`);
  try {
    await parts[name](program.opts());
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    console.log(`NOT RUN: ${error.message}`);
    incomplete = true;
  }
}
if (incomplete) process.exitCode = 3;
