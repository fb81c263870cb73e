// What puts the layer into a program.
import { spawn } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REGISTRY_VERSION } from '@vkfarm/vulkan';

const LAYER = 'VK_LAYER_VKFARM_sharing';
export const SOCKET_VARIABLE = 'VKFARM_LAYER_SOCKET';

/** A socket's path has at most 107 bytes. */
const MAX_FOLDER = 70;

/** A folder that only the user can enter. It goes even if vkfarm is killed, when the pipe to a shell that waits closes. */
export function privateFolder(): { path: string; remove(): void } {
  const path = mkdtempSync(join(Buffer.byteLength(tmpdir()) > MAX_FOLDER ? '/tmp' : tmpdir(), 'vkfarm-'));
  const remover = spawn('/bin/sh', ['-c', 'read -r _; command -p rm -rf -- "$0"', path], {
    detached: true,
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  remover.on('error', () => {});
  return {
    path,
    remove() {
      rmSync(path, { recursive: true, force: true });
      remover.kill('SIGKILL');
    },
  };
}

/** It lies beside the library, so that a program which outlives vkfarm can still create an instance. */
function manifestOf(library: string): string {
  // It holds the library's path, which changes if the cache is moved.
  const path = `${library}.${createHash('sha256').update(library).digest('hex').slice(0, 8)}.json`;
  if (existsSync(path)) return path;
  const layer = {
    ...{
      name: LAYER,
      type: 'GLOBAL',
      library_path: library,
      api_version: REGISTRY_VERSION,
      implementation_version: '1',
    },
    description: 'Reports what a program shares to vkfarm',
    functions: { vkNegotiateLoaderLayerInterfaceVersion: 'vkfarm_negotiate_layer' },
  };
  const draft = `${path}.${randomUUID()}`;
  writeFileSync(draft, JSON.stringify({ file_format_version: '1.1.2', layer }));
  renameSync(draft, path);
  return path;
}

export function withLayer(
  env: NodeJS.ProcessEnv,
  library: string,
  folder: string,
  preload: boolean,
): NodeJS.ProcessEnv {
  const joined = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(':');
  // The loader ignores additions to a path that is given in full.
  const pathVariable = env.VK_LAYER_PATH === undefined ? 'VK_ADD_LAYER_PATH' : 'VK_LAYER_PATH';
  // LD_PRELOAD has no way to quote.
  const preloaded = /[\s:]/.test(library) ? join(folder, 'layer.so') : library;
  if (preloaded !== library) symlinkSync(library, preloaded);
  return {
    ...env,
    [SOCKET_VARIABLE]: join(folder, 'layer'),
    [pathVariable]: joined(env[pathVariable], manifestOf(library)),
    // The last is nearest to the driver, so that other layers see the program's calls alone.
    VK_INSTANCE_LAYERS: joined(env.VK_INSTANCE_LAYERS, LAYER),
    // A start script may well set that list anew.
    VK_LOADER_LAYERS_ENABLE: [env.VK_LOADER_LAYERS_ENABLE, LAYER].filter(Boolean).join(),
    ...(preload && {
      LD_PRELOAD: joined(env.LD_PRELOAD, preloaded),
      // A program that is built with AddressSanitizer would refuse to start.
      ASAN_OPTIONS: joined('verify_asan_link_order=0', env.ASAN_OPTIONS),
    }),
  };
}
