// Real vkfarm processes around a real Redis, and the means to catch them in the middle of their work.
import { spawn } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { bin, cleanEnv, root } from '../support/cli.js';
import { startRedis, startWorker } from '../support/redis.js';

export const freeze = (...processes) => processes.map(({ child }) => child.kill('SIGSTOP'));
export const wake = (...processes) => processes.map(({ child }) => child.kill('SIGCONT'));

export async function until(condition) {
  const deadline = Date.now() + 120_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`never held: ${condition}`);
    await setTimeout(20);
  }
}

/** Lets a process run in short turns, and leaves it frozen at a moment when `condition` holds. */
export function freezeWhen(process, condition) {
  return until(async () => {
    wake(process);
    await setTimeout(15);
    freeze(process);
    // What it sent last has yet to arrive.
    await setTimeout(10);
    return condition();
  });
}

/** Starts a command with --json. `ended` resolves with its status, or its signal, and its document. */
export function start(t, args, { env, through = [] } = {}) {
  const [program, ...rest] = [...through, process.execPath, bin, ...args, '--json'];
  const child = spawn(program, rest, { cwd: root, env: cleanEnv(env), timeout: 200_000, killSignal: 'SIGKILL' });
  t.teardown(() => child.kill('SIGKILL'));
  const text = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      text[name] += chunk;
    });
  }
  const ended = new Promise((resolve) => child.on('close', (status, signal) => resolve(status ?? signal))).then(
    (status) => ({ status, stderr: text.stderr, json: text.stdout && JSON.parse(text.stdout) }),
  );
  return { child, ended };
}

export async function assertFails(t, { ended }, cause) {
  const { status, json, stderr } = await ended;
  t.like({ status, kind: json.error?.kind }, { status: 3, kind: 'infrastructure' }, stderr);
  t.regex(json.error.message, cause);
}

/** A Redis of the test's own, or `server`. All that is started on it is stopped after the test. */
export async function startFarm(t, { server: given, ...options } = {}) {
  let server = given ?? (await startRedis(options));
  const { url, port } = server;
  const redis = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => {});
  t.teardown(() => server.stop('SIGKILL'));
  t.teardown(() => redis.disconnect());
  const tasks = new Queue('{tasks}', { connection: redis, prefix: 'vkfarm:v1' }).on('error', () => {});
  await tasks.waitUntilReady();
  return {
    url,
    redis,
    tasks,
    args: ['--redis', url],
    async worker(services = 'scheduler,worker', args = []) {
      const worker = await startWorker(url, ['--services', services, '--workers', '1', ...args]);
      t.teardown(() => worker.stop('SIGKILL'));
      return worker;
    },
    kill: () => server.stop('SIGKILL'),
    async restart() {
      await server.stop('SIGKILL');
      server = await startRedis({ ...options, port });
    },
    /** How many jobs the queues that match have been given. A worker's count goes with its queue. */
    async jobsAdded(queues) {
      const counters = await redis.keys(`vkfarm:v1:{${queues}}:id`);
      return (await Promise.all(counters.map((key) => redis.get(key)))).reduce((sum, n) => sum + Number(n), 0);
    },
  };
}

/** The keys that belong to a run or a job, and not to the farm as a whole. */
export async function keysOfRuns({ redis }) {
  const fixed = /\{hosts\}$|\}:(id|meta|events|marker|stalled-check|stalled|pc)$/;
  return (await redis.keys('*')).filter((key) => !fixed.test(key));
}
