import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeProfile } from '@vkfarm/capabilities';
import { compilePart, listen } from '@vkfarm/native';
import { address, type Session, type Transport } from '@vkfarm/runtime';
import { REGISTRY_VERSION } from '@vkfarm/vulkan';
import { type AskDevice, acceptProcesses, type Simulation } from './requests.js';
import type { SimulatedGpu } from './welcome.js';

export interface DriverOptions extends Simulation {
  /** A private folder for the socket and the manifest. The caller makes and removes it. */
  folder: string;
  /** Has the `device` service. */
  transport: Transport;
  /** Called if the driver is not in the cache yet. */
  onCompile?(): void;
}

export interface DriverServer {
  /** Makes the Vulkan loader see this driver alone. */
  env: Record<string, string>;
  /** Programs that still run get VK_ERROR_DEVICE_LOST. */
  close(): Promise<void>;
}

async function plugGpus(session: Session, gpus: SimulatedGpu[]): Promise<AskDevice> {
  const actorOf = (index: number) => address('device', session.run, `gpu${index}`);
  for (const [index, { identity, profile }] of gpus.entries()) {
    const blob = await session.putBlob(encodeProfile(profile));
    const gpu = { host: 'host', os: 'linux', identity, profile: blob, drivers: [] };
    await session.call(actorOf(index), 'PlugGpu', gpu, { blobs: [blob] });
  }
  return async (index, queries) => {
    const reply = await session.call(actorOf(index), 'QueryDevice', queries);
    if (reply.type !== 'DeviceAnswers') throw new Error(`A query was answered with ${reply.type}.`);
    return reply.body;
  };
}

/** Compiles the driver if need be, and answers it in every process that is started with `env`. */
export async function serveDriver(options: DriverOptions): Promise<DriverServer> {
  const { folder, transport, gpus, onCompile } = options;
  const [manifest, socket] = [join(folder, 'driver.json'), join(folder, 'driver.sock')];
  const ICD = { library_path: await compilePart('driver', onCompile), api_version: REGISTRY_VERSION };
  writeFileSync(manifest, JSON.stringify({ file_format_version: '1.0.0', ICD }));
  const session = await transport.open(['device']);
  try {
    const listener = await listen(socket, acceptProcesses(options, await plugGpus(session, gpus)));
    return {
      env: {
        VKFARM_DRIVER_SOCKET: socket,
        VK_DRIVER_FILES: manifest,
        // The name that loaders before 1.3.207 know.
        VK_ICD_FILENAMES: manifest,
        // A user's own filters would hide the driver.
        VK_LOADER_DRIVERS_SELECT: 'driver.json',
        // The loader and Mesa's layer would put a discrete GPU first.
        VK_LOADER_DISABLE_SELECT: '1',
        NODEVICE_SELECT: '1',
      },
      close() {
        listener.close();
        return session.close();
      },
    };
  } catch (error) {
    await session.close();
    throw error;
  }
}
