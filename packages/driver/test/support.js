// Runs the cases of c/ on the driver, without the layer.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { serveDriver } from '@vkfarm/driver';
import { resolveDevice } from '@vkfarm/profiles';
import { localTransport } from '@vkfarm/runtime';
import { nativeEnv, STRICT, WARNINGS } from '../../../test/programs/support.js';
import { execute, root, tempDir } from '../../../test/support/cli.js';
import { loadServices } from '../../cli/dist/services.js';

export const ADDRESS = ['-O0', '-g1', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
export const THREAD = ['-O0', '-g1', '-fsanitize=thread'];

/** Makes this process compile the driver with these flags. */
export function compileWith(flags) {
  Object.assign(process.env, nativeEnv, { VKFARM_CFLAGS: [...WARNINGS, ...flags].join(' ') });
}

export function buildCases(flags = []) {
  const folder = join(root, 'packages/driver/test/c');
  const files = readdirSync(folder).map((name) => join(folder, name));
  const hash = createHash('sha256').update(flags.join());
  for (const file of files) hash.update(readFileSync(file));
  const program = join(nativeEnv.XDG_CACHE_HOME, `driver-cases-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(program)) return program;
  mkdirSync(nativeEnv.XDG_CACHE_HOME, { recursive: true });
  const unfinished = `${program}.${process.pid}`;
  const units = files.filter((file) => file.endsWith('.c'));
  const include = join(root, 'packages/native/c');
  execFileSync('cc', [...STRICT, ...flags, '-I', include, ...units, '-o', unfinished, '-lvulkan', '-ldl']);
  renameSync(unfinished, program);
  return program;
}

export function gpuOf(device) {
  const profile = resolveDevice(device, { baseDir: root, os: 'linux' });
  const identity = { gpu: 'gpu', deviceUuid: profile.deviceUUID, driverUuid: profile.driverUUID };
  return { profile, identity };
}

/** Serves one GPU until the test ends. */
export async function serve(t, { device = 'reference', seed = 1, faultsOf = () => ({}) } = {}) {
  const transport = localTransport(await loadServices(['device']));
  const server = await serveDriver({ folder: tempDir(t), gpus: [gpuOf(device)], transport, seed, faultsOf });
  t.teardown(async () => {
    await server.close();
    await transport.close();
  });
  return server;
}

/** Gives the case's output, and fails the test unless the case passes in silence. */
export async function runCase(t, env, args, flags) {
  const options = { env: { VK_LOADER_LAYERS_DISABLE: '*', NODEVICE_SELECT: '1', ...env }, timeout: 120_000 };
  const { status, stdout, stderr } = await execute(buildCases(flags), args.map(String), options);
  t.is(status, 0, stderr);
  t.notRegex(stderr, /Sanitizer|runtime error/);
  return stdout;
}
