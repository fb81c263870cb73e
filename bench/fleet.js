// The benchmark's sweep files, and the processes that run them.
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { deviceSources } from '@vkfarm/profiles';
import { bin, execute } from '../test/support/cli.js';
import { startRedis, startWorker } from '../test/support/redis.js';
import { denseImage } from '../test/support/sweep.js';
import { Missing } from './missing.js';

const fleetSize = 500;

export const scratch = mkdtempSync(join(tmpdir(), 'vkfarm-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

let files = 0;

export function sweepFile(devices, image = denseImage) {
  const file = join(scratch, `sweep-${++files}.json`);
  writeFileSync(file, JSON.stringify({ devices, image }));
  return file;
}

/** The paths of `count` reports, evenly spread through the fleet. An archive is unpacked first. */
export function reportsOf(fleet, count) {
  if (!existsSync(fleet)) throw new Missing(`${fleet} does not exist. Give ${fleetSize} reports with --fleet PATH.`);
  const folder = statSync(fleet).isDirectory() ? resolve(fleet) : join(scratch, 'fleet');
  if (!existsSync(folder)) {
    mkdirSync(folder);
    execFileSync('tar', ['-xf', fleet, '-C', folder]);
  }
  const all = deviceSources([folder], { baseDir: '.' }).map(({ label }) => label);
  if (all.length < count) throw new Missing(`${fleet} has ${all.length} reports, and this part needs ${count}.`);
  return Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]);
}

const printUsage = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

/** Runs Node.js, on the CPUs that `cores` lists if it is given, and measures the whole process. */
export async function measure(args, { cores, env = { VKFARM_NO_CACHE: '1' } } = {}) {
  const command = [process.execPath, '--import', printUsage, ...args];
  const [program, ...rest] = cores ? ['taskset', '--cpu-list', cores.join(), ...command] : command;
  const start = performance.now();
  const { status, stdout, stderr } = await execute(program, rest, { env, timeout: 3_600_000 });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(' ')} ended with ${status}:\n${stderr}`);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1));
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6;
  return { stdout, seconds, cpuSeconds, peakBytes: 1024 * maxRSS };
}

export const out = join(scratch, 'out');

/** Runs `vkfarm sweep` as a user would. It has no cache of reports unless `env` gives it one. */
export async function runSweep(file, args = [], cores = undefined, env = undefined) {
  rmSync(out, { recursive: true, force: true });
  const { stdout, ...usage } = await measure([bin, 'sweep', file, '--out', out, '--json', ...args], { cores, env });
  const storedBytes = readdirSync(out).reduce((sum, name) => sum + statSync(join(out, name)).size, 0);
  return { ...JSON.parse(stdout), ...usage, storedBytes };
}

/** A line of what Linux tells of a process. */
export function processStatus(pid, name) {
  const file = `/proc/${pid}/status`;
  if (!existsSync(file)) throw new Missing('This part needs Linux.');
  return new RegExp(`^${name}:\\s*(.*)`, 'm').exec(readFileSync(file, 'utf8'))[1];
}

/** Sweeps through a new Redis and `count` new workers of one thread each. */
export async function sweepOnFarm(file, count) {
  const redis = await startRedis();
  const workers = await Promise.all(Array.from({ length: count }, () => startWorker(redis.url, ['--workers', '1'])));
  const peak = ({ pid }) => 1024 * Number.parseInt(processStatus(pid, 'VmHWM'), 10);
  try {
    const result = await runSweep(file, ['--redis', redis.url]);
    return { ...result, workerBytes: workers.map(peak), redisBytes: peak(redis) };
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
    await redis.stop();
  }
}
