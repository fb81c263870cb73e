import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execute, tempDir, vkfarm } from './support/cli.js';
import { manifestOf, onlyDriver } from './support/drivers.js';

const manifest = JSON.stringify({
  file_format_version: '1.0.0',
  ICD: { library_path: './absent.so', api_version: '1.3.0' },
});

/** Loaded into every process. It stands in for drivers that crash or hang, and for an install without koffi. */
const preload = `
import { register } from 'node:module';
const driver = process.send ? process.env.VK_DRIVER_FILES : '';
if (driver.endsWith('crash.json')) process.kill(process.pid, 'SIGSEGV');
if (driver.endsWith('hang.json')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200_000);
if (process.env.WITHOUT_KOFFI) register('./hooks.mjs', import.meta.url);`;
const hooks = `export const resolve = (name, context, next) => next(name === 'koffi' ? './absent.js' : name, context);`;

async function capture(t, args, env = {}) {
  const files = { 'crash.json': manifest, 'hang.json': manifest, 'icd.d/empty.json': manifest, 'notes.txt': 'text' };
  const cwd = tempDir(t, { ...files, 'preload.mjs': preload, 'hooks.mjs': hooks });
  const NODE_OPTIONS = `--import=${pathToFileURL(join(cwd, 'preload.mjs'))}`;
  const run = await vkfarm(['capture', '--out', 'out', '--json', ...args], { cwd, env: { NODE_OPTIONS, ...env } });
  t.notRegex(run.stderr, /^\s+at /m);
  const written = existsSync(join(cwd, 'out')) ? readdirSync(join(cwd, 'out')) : [];
  return { status: run.status, written, ...JSON.parse(run.stdout) };
}

test("one driver's crash costs no other", async (t) => {
  const { status, devices, failures, written } = await capture(t, [
    '--icd',
    'crash.json',
    '--icd',
    manifestOf('swiftshader'),
  ]);
  t.deepEqual([status, devices.length, written.length, failures.length], [3, 1, 1, 1]);
  t.regex(failures[0].driver, /crash\.json$/);
  t.regex(failures[0].message, /SIGSEGV/);
});

test('a driver that hangs is ended, and the next is tried', async (t) => {
  const { status, failures } = await capture(t, ['--icd', 'hang.json', '--icd', 'crash.json', '--timeout', '1']);
  t.deepEqual([status, failures.length], [3, 2]);
});

test('a call that crashes or hangs is noted, its answers are assumed, and the capture goes on', async (t) => {
  const out = tempDir(t);
  const loader = join(out, 'loader.so');
  const built = await execute('cc', ['-shared', '-fPIC', '-o', loader, 'test/support/faulty-loader.c']);
  t.is(built.status, 0, built.stderr);
  const env = { ...onlyDriver('lavapipe'), VKFARM_VULKAN_LOADER: loader };
  const run = await vkfarm(['capture', '--out', out, '--json', '--timeout', '150'], { env });
  t.is(run.status, 0, run.stderr);
  const [{ path, crashes, provenance, selfCheck }] = JSON.parse(run.stdout).devices;
  t.deepEqual(crashes, [
    { call: 'vkGetPhysicalDeviceImageFormatProperties2 of R16_UNORM', cause: 'SIGFPE' },
    { call: 'vkGetPhysicalDeviceExternalFenceProperties', cause: 'hang' },
  ]);
  t.like(provenance, { externalFences: 'assumed', externalSemaphores: 'measured' });
  t.true(selfCheck.passed);
  for (const [format, expected] of Object.entries({ R16_UNORM: 'assumed', R16_SNORM: 'measured' })) {
    const { stdout } = await vkfarm([
      'query',
      'image',
      '--device',
      path,
      '--format',
      format,
      '--usage',
      'SAMPLED',
      '--json',
    ]);
    t.like(JSON.parse(stdout), { result: 'VK_SUCCESS', provenance: expected });
  }
});

test('without koffi, a loader or a driver, the status is 3', async (t) => {
  const cases = [
    [{ WITHOUT_KOFFI: '1' }, /koffi/],
    [{ VKFARM_VULKAN_LOADER: 'absent-loader.so' }, /absent-loader\.so/],
    [{ VK_DRIVER_FILES: 'icd.d' }, /--icd/],
  ];
  for (const [env, cause] of cases) {
    const outcome = await capture(t, [], { ...onlyDriver('lavapipe'), ...env });
    t.like(outcome, { status: 3, written: [], error: { kind: 'infrastructure' } });
    t.regex(outcome.error.message, cause);
  }
});

test('a named driver with no device is a failure', async (t) => {
  const { status, devices, failures } = await capture(t, ['--icd', 'icd.d/empty.json']);
  t.deepEqual([status, devices, failures.length], [3, [], 1]);
});

test('a file that is no manifest, or no folder, is bad input', async (t) => {
  for (const args of [
    ['--icd', 'absent.json'],
    ['--icd', 'notes.txt'],
    ['--out', 'notes.txt'],
  ]) {
    t.like(await capture(t, args), { status: 2, error: { kind: 'input' } });
  }
});
