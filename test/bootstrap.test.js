import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execute, tempDir } from './support/cli.js';

/** Runs the script on a pretend machine that has only `programs`, each of which logs how it was called. */
async function bootstrap(t, uid, programs, packages = []) {
  const scripts = Object.fromEntries(programs.map((name) => [name, `#!/bin/sh\necho ${name} "$@" >> "$PATH/log"\n`]));
  const dpkg = `#!/bin/sh\ncase ' ${packages.join(' ')} ' in *" $4 "*) echo installed ;; *) exit 1 ;; esac\n`;
  const dir = tempDir(t, {
    ...scripts,
    node: `#!/bin/sh\necho "$@" > "$PATH/unpacked"\n`,
    'dpkg-query': dpkg,
    id: `#!/bin/sh\necho ${uid}\n`,
  });
  for (const name of [...programs, 'id', 'dpkg-query', 'node']) chmodSync(join(dir, name), 0o755);
  const { status } = await execute('/bin/sh', ['infra/bootstrap.sh'], {
    env: { PATH: dir, LAVAPIPE_ICD: '', SWIFTSHADER_ICD: '' },
  });
  t.is(existsSync(join(dir, 'unpacked')), status === 0, "Vendors' drivers are unpacked last.");
  const log = join(dir, 'log');
  return { status, calls: existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : [] };
}

test('only what is missing is installed', async (t) => {
  const tools = ['glslangValidator', 'cc', 'clang-format', 'vkcube', 'xvfb-run', 'xauth'];
  const programs = [...tools, 'redis-server', 'openssl', 'apt-get', 'env'];
  const libraries = ['libc6-dev', 'libvulkan-dev', 'vulkan-validationlayers'];
  const all = [...libraries, 'libvulkan1', 'mesa-vulkan-drivers', 'chromium'];
  t.deepEqual(await bootstrap(t, 0, programs, all), { status: 0, calls: [] });
  t.regex(
    (await bootstrap(t, 0, programs, libraries)).calls.at(-1),
    /recommends libvulkan1 mesa-vulkan-drivers chromium$/,
  );
  t.regex((await bootstrap(t, 0, programs, all.slice(0, -1))).calls.at(-1), /recommends chromium$/);
  t.regex((await bootstrap(t, 0, programs.slice(1), all.slice(1))).calls.at(-1), /recommends libc6-dev glslang-tools$/);
});

test('root installs directly, and others through sudo', async (t) => {
  const programs = ['apt-get', 'env', 'sudo'];
  t.regex((await bootstrap(t, 0, programs)).calls.at(-1), /^env .* apt-get install .* redis-server$/);
  t.regex((await bootstrap(t, 1000, programs)).calls.at(-1), /^sudo .* apt-get install .* redis-server$/);
});

test('without apt-get, or without the right to use it, the script stops', async (t) => {
  t.deepEqual(await bootstrap(t, 0, []), { status: 3, calls: [] });
  t.deepEqual(await bootstrap(t, 1000, ['apt-get']), { status: 3, calls: [] });
});
