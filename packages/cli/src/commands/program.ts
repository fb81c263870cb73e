import type { Command } from 'commander';
import { command, htmlOption, integer, many } from '../frame/command.js';
import type { ProgramFlags } from '../program/action.js';

function withProgram(start: Command, mode: 'exec' | 'watch'): Command {
  return start
    .usage('[options] -- <program...>')
    .argument('<program...>', 'the program and its arguments')
    .addOption(many('--suppress <finding>', 'do not print or fail on this code or VUID; CODE:PROCESS for one process'))
    .option('--report <file>', 'also write the result as JSON')
    .addOption(htmlOption('also write a page with a sequence diagram'))
    .option('--junit <file>', 'also write the result as JUnit XML')
    .option('--trace <file>', 'also write a trace that Perfetto opens')
    .option('--record <file>', 'also write the run as a scenario')
    .option('--no-preload', 'keep out of LD_PRELOAD, and so miss what the program does with descriptors')
    .action(async (program: string[], flags: ProgramFlags) =>
      (await import('../program/action.js')).programAction(mode, program, flags),
    );
}

export const watchCommand = (): Command =>
  withProgram(
    command('watch', "check how a program shares, on this machine's own GPUs", [
      'vkfarm watch -- ./compositor',
      'vkfarm watch --html run.html -- ./start-both.sh',
    ]),
    'watch',
  );

export const execCommand = (): Command =>
  withProgram(
    command('exec', 'check how a program shares, on simulated GPUs', [
      'vkfarm exec -- ./compositor',
      'vkfarm exec --gpu intel-linux --gpu nvidia-linux -- ./start-both.sh',
      'vkfarm exec --each reports --fault failImport:client -- ./start-both.sh',
    ])
      .addOption(many('--gpu <device>', 'add a GPU: a catalog name, profile or report (default: reference)'))
      .addOption(many('--each <devices>', 'run once for each of these devices: a name, file, folder, archive or glob'))
      .option('--seed <n>', 'decides when GPU work completes', integer(0, 2 ** 32 - 1))
      .addOption(
        many('--fault <fault>', 'KIND:PROCESS[:N], with loseDevice, failImport, failAllocation or upgradeDriver'),
      ),
    'exec',
  );
