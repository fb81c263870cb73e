// What one step of a scenario costs a farm. docs/performance.md has the method.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { run } from '../dist/cli/dist/index.js';
import { startRedis, startWorker } from '../test/support/redis.js';
import { scratch } from './fleet.js';
import { report } from './report.js';

const calls = 500;

/** Written out, since the turns of a `repeat` need not all be sent. */
const scenario = (count) => ({
  name: 'Submits',
  hosts: { machine: { os: 'linux', gpus: { gpu0: 'reference' } } },
  processes: {
    app: {
      steps: [
        { createSemaphore: { id: 'done', type: 'timeline' } },
        ...Array.from({ length: count }, (_, index) => ({ submit: { signal: { done: index + 1 } } })),
        { waitIdle: {} },
      ],
    },
  },
});

/** Linux counts in hundredths of a second. */
function cpuMsOf(pid) {
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11);
  return 10 * (Number(user) + Number(system));
}

async function costOn(servicesByWorker, file) {
  const { url, stop } = await startRedis();
  const redis = new Redis(url);
  const workers = await Promise.all(servicesByWorker.map((services) => startWorker(url, ['--services', services])));
  const info = async (field) => Number(new RegExp(`${field}:(\\d+)`).exec(await redis.info())[1]);
  const pids = [process.pid, await info('process_id'), ...workers.map(({ child }) => child.pid)];
  const totalsAfterRun = async () => {
    if (!(await run(file, { redis: url })).passed) throw new Error('the run failed');
    return [pids.reduce((sum, pid) => sum + cpuMsOf(pid), 0), await info('total_commands_processed')];
  };
  try {
    const [warm, end] = [await totalsAfterRun(), await totalsAfterRun()];
    return end.map((total, index) => (total - warm[index]) / calls);
  } finally {
    redis.disconnect();
    await Promise.all(workers.map((worker) => worker.stop()));
    await stop();
  }
}

export async function callCost() {
  const file = join(scratch, 'submits.json');
  writeFileSync(file, JSON.stringify(scenario(calls)));
  for (const workers of [['instance,device,broker'], ['instance', 'device', 'broker']]) {
    const [ms, commands] = await costOn(workers, file);
    report(
      `a submit; workers: ${workers.length}`,
      `${ms.toFixed(2)} ms of CPU, ${Math.round(commands)} Redis commands`,
    );
  }
}
