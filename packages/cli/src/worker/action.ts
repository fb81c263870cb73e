import { InputError, nearest } from '@vkfarm/input';
import { hostServices, type ServiceName, serviceNames } from '@vkfarm/runtime';
import { boundHeap } from '../frame/heap.js';
import { createLog, logLevel } from '../frame/log.js';
import { stopSignal } from '../frame/stop-signal.js';
import { loadServices } from '../services.js';

interface WorkerOptions {
  redis?: string;
  prefix?: string;
  services?: string;
  workers?: number;
}

function parseServices(list: string): ServiceName[] {
  const known = `The services are ${serviceNames.join(', ')}.`;
  const words = list.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new InputError(`--services names no service. ${known}`);
  return words.map((word) => {
    const name = serviceNames.find((candidate) => candidate === word.toLowerCase());
    if (name) return name;
    throw new InputError({ message: `Unknown service ${word}. ${known}`, suggestion: nearest(word, serviceNames) });
  });
}

export async function workerAction({ redis, prefix, services: list, workers }: WorkerOptions): Promise<void> {
  if (!redis) throw new InputError('A worker needs a Redis: give --redis URL, or set VKFARM_REDIS_URL.');
  const loaded = await loadServices(list === undefined ? undefined : parseServices(list));
  const module = new URL('./task.js', import.meta.url).href;
  const services = loaded.map((service) => (service.name === 'worker' ? { ...service, module } : service));
  const names = services.map(({ name }) => name);
  const log = createLog(names.length === 1 ? String(names[0]) : 'worker');
  boundHeap();
  const stopped = stopSignal();
  const host = await hostServices(redis, services, { prefix, workers, log, logMessages: logLevel() === 'debug' });
  log({ level: 'info', message: `vkfarm worker ready on ${host.label}, hosting ${names.join(', ')}` });
  const failure = await Promise.race([stopped, host.stopped]);
  if (!failure) log({ level: 'info', message: 'vkfarm worker finishing the work in hand' });
  await host.close();
  // Commands that a dead Redis never answered would otherwise keep the process waiting.
  setTimeout(() => process.exit(), 500).unref();
  if (failure) throw failure;
  log({ level: 'info', message: 'vkfarm worker stopped' });
}
