import { version } from '@vkfarm/input/version';
import { Command } from 'commander';
import { auditCommand } from './commands/audit.js';
import { captureCommand } from './commands/capture.js';
import { devicesCommand } from './commands/devices.js';
import { diffCommand } from './commands/diff.js';
import { explainCommand } from './commands/explain.js';
import { importCommand } from './commands/import.js';
import { initCommand } from './commands/init.js';
import { loadCommand } from './commands/load.js';
import { execCommand, watchCommand } from './commands/program.js';
import { queryCommand } from './commands/query.js';
import { resultsCommand } from './commands/results.js';
import { runCommand } from './commands/run.js';
import { serveCommand } from './commands/serve.js';
import { shareCommand } from './commands/share.js';
import { sweepCommand } from './commands/sweep.js';
import { workerCommand } from './commands/worker.js';
import { examplesHelp } from './frame/command.js';

/** Each of these modules is loaded at every start, so it imports what does its work only inside its action. */
const commands: (() => Command)[] = [
  initCommand,
  shareCommand,
  runCommand,
  watchCommand,
  execCommand,
  explainCommand,
  sweepCommand,
  resultsCommand,
  queryCommand,
  devicesCommand,
  importCommand,
  captureCommand,
  auditCommand,
  diffCommand,
  loadCommand,
  workerCommand,
  serveCommand,
];

const exitHelp = `
Exit status:
  0 success, 1 the thing checked failed, 2 bad input or usage, 3 infrastructure failure`;

export function createProgram(): Command {
  const program = new Command('vkfarm')
    .description('Finds out, without the hardware, whether a way of sharing GPU memory between processes will work.')
    .version(version(), '-V, --version', 'print the version')
    .addHelpText('after', examplesHelp(['vkfarm init', 'vkfarm run scenario.yaml', 'vkfarm help run']))
    .addHelpText('after', exitHelp);
  for (const create of commands) program.addCommand(create());
  return program;
}
