// The speed of scenarios.
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { stateSizes } from '../test/support/broker.js';
import { bin, cleanEnv, root } from '../test/support/cli.js';
import { startRedis, startWorker } from '../test/support/redis.js';
import { report } from './report.js';

const node = (...args) => JSON.parse(execFileSync(process.execPath, args, { cwd: root, env: cleanEnv() }));

/** The whole command, start-up included. */
function explore(schedules, ...more) {
  const start = performance.now();
  const args = ['--explore', schedules, '--seed', 1, '--json', ...more];
  const { scenarios } = node(bin, 'run', 'examples/same-gpu-frame.yaml', ...args);
  return { scenarios, rate: scenarios[0].schedules.tried / ((performance.now() - start) / 1000) };
}

/** One worker on this machine, which has started and has yet to play anything. */
async function exploreOnFarm(schedules) {
  const redis = await startRedis();
  try {
    const worker = await startWorker(redis.url);
    try {
      return explore(schedules, '--redis', redis.url);
    } finally {
      await worker.stop();
    }
  } finally {
    await redis.stop();
  }
}

export async function exploring() {
  for (const [schedules, isJudged] of [[1000], [10_000, true]]) {
    const [local, remote] = [explore(schedules), await exploreOnFarm(schedules)];
    deepStrictEqual(remote.scenarios, local.scenarios);
    const [name, share] = [`same-gpu-frame, --explore ${schedules}`, remote.rate / local.rate];
    report(name, `${Math.round(local.rate)} schedules/s`, isJudged && local.rate >= 1000);
    const figure = `${Math.round(100 * share)}% (${Math.round(remote.rate)} schedules/s)`;
    report(`${name}, through Redis`, figure, isJudged && share >= 0.7);
  }
}

function scale(file, noun, size) {
  const [small, large] = [size, 10 * size].map((each) => node('--expose-gc', 'bench/one-size.js', file, each));
  const measures = { wallMs: ['time', 1, 'ms'], cpuMs: ['CPU time', 1, 'ms'], bytes: ['memory', 2 ** 20, 'MiB'] };
  for (const [key, [name, scale, unit]] of Object.entries(measures)) {
    const ratio = large[key] / small[key];
    const [from, to] = [small, large].map((each) => (each[key] / scale).toFixed(1));
    report(`${size} to ${10 * size} ${noun}, ${name}`, `${ratio.toFixed(1)}x (${from} to ${to} ${unit})`, ratio <= 12);
  }
}

/** The broker's state as JSON, which is what a farm stores of it. */
async function brokerState() {
  const text = readFileSync(`${root}examples/ring.yaml`, 'utf8');
  const sizes = [];
  for (const frames of [2000, 200_000]) sizes.push(await stateSizes(parse(text.replace(/\b1000\b/g, frames))));
  for (const [key, name] of Object.entries({ last: 'at the end', peak: 'at its largest' })) {
    const [from, to] = sizes.map((each) => each[key]);
    report(
      `2000 to 200000 frames, the broker's state ${name}`,
      `${(to / from).toFixed(2)}x (${from} to ${to} bytes)`,
      to <= 2 * from,
    );
  }
}

export async function scenarios() {
  scale('examples/ring.yaml', 'frames', 2000);
  scale('bench/clients.yaml', 'processes', 500);
  await brokerState();
}
