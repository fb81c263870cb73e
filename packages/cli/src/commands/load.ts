import { type Command, InvalidArgumentError } from 'commander';
import { command, htmlOption, integer, jsonOption, many, prefixOption, redisOption } from '../frame/command.js';

function number(text: string): number {
  if (/^\d*\.?\d+(\/s)?$/.test(text)) return Number.parseFloat(text);
  throw new InvalidArgumentError('Expected a number.');
}

export function loadCommand(): Command {
  return command('load', 'drive a mix of scenarios and sweeps, and measure throughput and latency', [
    'vkfarm load scenario.yaml --rate 50 --duration 10s',
    "vkfarm load scenario.yaml sweep.yaml --concurrency 8 --threshold 'p99 < 200ms'",
    'vkfarm load examples/load/mix.yaml --redis redis://localhost:6379 --json',
  ])
    .argument('<file...>', 'one load file, or scenarios and sweeps to mix equally')
    .option('--rate <n>', 'start this many runs a second, whatever the farm does', number)
    .option('--concurrency <n>', 'keep this many runs in flight', number)
    .option('--duration <time>', 'how long to keep that up (default: 10s)')
    .option('--ramp <time>', 'first rise to it from 0, over this time')
    .option('--arrivals <kind>', 'space a rate as even or poisson (default: even)')
    .option('--device-latency <time>', 'add this to each call on a GPU, such as 2ms')
    .option('--hold <time>', "keep each scenario's processes alive for this long")
    .addOption(many('--threshold <limit>', "exit 1 unless this holds, such as 'errors < 1%'; may be repeated"))
    .option('--max-in-flight <n>', 'at a rate, further runs wait their turn (default: 256)', number)
    .option('--timeout <time>', 'how long a run may wait, and then run (default: 30s)')
    .option('--seed <n>', 'repeat the arrivals, mix and schedules of this seed', integer(0, 2 ** 32 - 1))
    .option('--workers <n>', 'threads for local sweeps (default: one for each core)', integer(1, 256))
    .addOption(jsonOption())
    .addOption(htmlOption('also write charts of latency and throughput, as one page'))
    .addOption(redisOption())
    .addOption(prefixOption())
    .action(async (files, options) => (await import('../load/action.js')).loadAction(files, options));
}
