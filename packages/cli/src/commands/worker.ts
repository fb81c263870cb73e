import type { Command } from 'commander';
import { command, integer, prefixOption, redisOption } from '../frame/command.js';

export function workerCommand(): Command {
  return command('worker', "host a farm's services until stopped", [
    'vkfarm worker --redis redis://localhost:6379',
    'vkfarm worker --redis redis://localhost:6379 --services device,broker',
  ])
    .addOption(redisOption("the farm's Redis"))
    .addOption(prefixOption())
    .option(
      '--services <names>',
      'some of instance, device, broker, scheduler and worker, with commas (default: all)',
      (names: string, earlier?: string) => (earlier === undefined ? names : `${earlier},${names}`),
    )
    .option(
      '--workers <n>',
      'threads for batches of sweeps and schedules (default: one for each core)',
      integer(1, 256),
    )
    .action(async (options) => (await import('../worker/action.js')).workerAction(options));
}
