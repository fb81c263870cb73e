// The process that loads a driver. Its arguments are the self-check's seed, the journals' folder and the first device.
import { join } from 'node:path';
import { Result } from '@vkfarm/vulkan';
import type { ChildMessage } from './messages.js';
import { Steps } from './steps.js';

/** Resolves once the parent can have it, since the next call into the driver may be the last. */
const send = (message: ChildMessage) => new Promise((resolve) => process.send?.(message, resolve));
const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

/** What the loader says where no driver has a device. */
const NO_DEVICE = [Result.ERROR_INCOMPATIBLE_DRIVER, Result.ERROR_INITIALIZATION_FAILED];

async function main(): Promise<unknown> {
  try {
    await import('koffi');
  } catch (error) {
    const cause = messageOf(error).split('\n')[0];
    const message = `Capture needs the optional package koffi, which did not load: ${cause}\nInstall it: npm install koffi`;
    return send({ kind: 'unavailable', message });
  }
  const { Instance, MissingLoader, VulkanError } = await import('./binding/instance.js');
  const { captureDevice } = await import('./device.js');
  let gpus: Parameters<typeof captureDevice>[0][];
  try {
    gpus = new Instance().physicalDevices();
  } catch (error) {
    if (error instanceof VulkanError && NO_DEVICE.includes(error.result)) return undefined;
    return send({ kind: error instanceof MissingLoader ? 'unavailable' : 'failed', message: messageOf(error) });
  }
  const [seed, folder = '', first] = process.argv.slice(2);
  for (const [index, gpu] of [...gpus.entries()].slice(Number(first))) {
    const { deviceName } = gpu.properties;
    await send({ kind: 'started', deviceName });
    try {
      const steps = new Steps(join(folder, String(index)));
      await send({ kind: 'captured', capture: captureDevice(gpu, Number(seed), steps) });
    } catch (error) {
      await send({ kind: 'failed', message: `${deviceName}: ${messageOf(error)}` });
    }
  }
  return undefined;
}

await main();
process.exit(0);
