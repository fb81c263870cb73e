import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import { execute, tempDir } from './support/cli.js';

const manifest = (name, dependencies) =>
  JSON.stringify({ name: `@vkfarm/${name}`, exports: { '.': './dist/index.js' }, dependencies });

async function assemble(t, changes) {
  const dir = tempDir(t, {
    'package.json': JSON.stringify({
      type: 'module',
      exports: { '.': { default: './dist/b/dist/index.js' } },
      devDependencies: { zod: '^4.0.0' },
    }),
    'packages/a/package.json': manifest('a', { zod: '^4.0.0' }),
    'packages/a/src/index.ts': '',
    'packages/a/catalog/gpu.txt': 'data',
    'packages/a/dist/index.js': `import { readFileSync } from 'node:fs';
export const data = readFileSync(new URL('../catalog/gpu.txt', import.meta.url), 'utf8');`,
    'services/b/package.json': manifest('b', { '@vkfarm/a': '*' }),
    'services/b/dist/index.js': `export { data } from '@vkfarm/a';
export const lazy = (await import('@vkfarm/a')).data;
export const words = "taken from 'elsewhere'";`,
    ...changes,
  });
  return { dir, ...(await execute(process.execPath, ['infra/assemble.js', dir])) };
}

test('assembled workspaces find each other and their data, and leave their source behind', async (t) => {
  const { dir, status } = await assemble(t);
  t.is(status, 0);
  t.like(await import(pathToFileURL(join(dir, 'dist/b/dist/index.js'))), { data: 'data', lazy: 'data' });
  t.false(existsSync(join(dir, 'dist/a/src')));
});

test('a module that is started by its URL stays in its place', async (t) => {
  const { dir } = await assemble(t, {
    'services/b/dist/index.js': "export const url = new URL('./task.js', import.meta.url).href;",
    'services/b/dist/task.js': "export { data as default } from '@vkfarm/a';",
  });
  const { url } = await import(pathToFileURL(join(dir, 'dist/b/dist/index.js')));
  t.is((await import(url)).default, 'data');
});

test('a library in the bundle brings its licence, and needs no install', async (t) => {
  const { dir } = await assemble(t, {
    'node_modules/zod/package.json': JSON.stringify({ name: 'zod', version: '4.0.1', license: 'MIT', type: 'module' }),
    'node_modules/zod/index.js': 'export const z = [4];',
    'node_modules/zod/LICENSE': 'Its terms.',
    'services/b/dist/index.js': "export { z } from 'zod';",
  });
  rmSync(join(dir, 'node_modules'), { recursive: true });
  t.like(await import(pathToFileURL(join(dir, 'dist/b/dist/index.js'))), { z: [4] });
  t.is(readFileSync(join(dir, 'dist/code/LICENSES.txt'), 'utf8'), 'zod 4.0.1 (MIT)\n\nIts terms.\n');
});

const faults = {
  'a bundled library that is installed too': {
    'package.json': JSON.stringify({ dependencies: { zod: '^4.0.0' }, devDependencies: { zod: '^4.0.0' } }),
  },
  'a dependency that the root lacks': { 'packages/a/package.json': manifest('a', { yaml: '^2.0.0' }) },
  'a dependency in another range': { 'packages/a/package.json': manifest('a', { zod: '^3.0.0' }) },
  'an import that nothing declares': { 'packages/a/dist/extra.js': "import { parse } from 'yaml';" },
  'an import of an unknown workspace': { 'packages/a/dist/extra.js': "await import('@vkfarm/c');" },
};
for (const [title, changes] of Object.entries(faults)) {
  test(`assembly fails on ${title}`, async (t) => {
    const { status, stderr } = await assemble(t, changes);
    t.is(status, 1);
    t.regex(stderr, /root package\.json/);
  });
}
