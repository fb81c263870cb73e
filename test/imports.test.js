import { posix } from 'node:path';
import test from 'ava';
import { execute, tempDir } from './support/cli.js';

const folders = [
  'packages/vulkan',
  'packages/runtime',
  'packages/interop',
  'packages/report',
  'packages/cli',
  'services/broker',
  'services/device',
];

/** Checks a tree in which one workspace has this source, and declares what it imports. */
async function status(t, folder, source, declared = source.match(/@vkfarm\/\w+/g) ?? []) {
  const files = folders.flatMap((each) => {
    const dependencies = Object.fromEntries((each === folder ? declared : []).map((name) => [name, '*']));
    return [
      [`${each}/package.json`, JSON.stringify({ name: `@vkfarm/${each.split('/')[1]}`, dependencies })],
      [`${each}/src/index.ts`, each === folder ? source : ''],
    ];
  });
  return (await execute(process.execPath, ['infra/imports.js', tempDir(t, Object.fromEntries(files))])).status;
}

const from = (specifier) => `import {\n  x,\n} from '${specifier}';\n`;

test('imports in the right direction pass', async (t) => {
  t.is(await status(t, 'packages/cli', from('@vkfarm/broker')), 0);
  t.is(await status(t, 'services/broker', from('@vkfarm/interop') + from('node:fs') + from('./own.js')), 0);
});

const faults = {
  'a package imports a service': ['packages/report', from('@vkfarm/broker')],
  'a service loads another': ['services/device', "await import('@vkfarm/broker');"],
  'a lower layer imports a higher one': ['packages/vulkan', "export * from '@vkfarm/interop';"],
  'a pure package imports the runtime': ['packages/interop', from('@vkfarm/runtime')],
  'a pure package reads files': ['packages/interop', from('node:fs/promises')],
  'a path leaves its workspace': ['services/device', from('../../broker/src/index.js')],
  'an import is not declared': ['packages/interop', from('@vkfarm/vulkan'), []],
  'a declared workspace is never imported': ['packages/interop', '', ['@vkfarm/vulkan']],
};

for (const [title, args] of Object.entries(faults)) {
  test(`the check fails when ${title}`, async (t) => t.is(await status(t, ...args), 1));
}

/** Checks a tree of these files, in which `interop` is the only workspace. */
function checkFiles(t, files) {
  const manifest = { name: '@vkfarm/interop', exports: { '.': './dist/index.js' } };
  const tree = { 'packages/interop/package.json': JSON.stringify(manifest), 'services/.keep': '', ...files };
  return execute(process.execPath, ['infra/imports.js', tempDir(t, tree)]);
}

const src = 'packages/interop/src';
const closings = {
  'an import': from('./a.js'),
  'an import of a type': "import type { A } from './a.js';",
  'an inline import of a type': "type B = import('./a.js').A;",
  'an import for its effect': "import './a.js';",
  'a re-export': "export * as a from './a.js';",
  'a dynamic import': 'await import(\n  `./a.js`\n);',
};

for (const [title, source] of Object.entries(closings)) {
  test(`a cycle that ${title} closes is refused and printed`, async (t) => {
    t.like(await checkFiles(t, { [`${src}/a.ts`]: from('./b.js'), [`${src}/b.ts`]: source }), {
      status: 1,
      stderr: `import cycle: ${src}/a.ts -> ${src}/b.ts -> ${src}/a.ts\n`,
    });
  });
}

const cycles = {
  'of one file': { 'bench/a.js': from('./a.js') },
  'through infra, bench and test': {
    'infra/a.js': from('../bench/b.js'),
    'bench/b.js': from('../test/support/c.js'),
    'test/support/c.js': from('../../infra/a.js'),
  },
  "in a service's browser code": {
    'services/x/browser/a.js': from('./b.js'),
    'services/x/browser/b.js': from('./a.js'),
  },
  "through a workspace's name": {
    [`${src}/index.ts`]: from('../test/a.js'),
    'packages/interop/test/a.js': from('@vkfarm/interop'),
  },
  'through compiled code': {
    [`${src}/index.ts`]: from('../test/a.js'),
    'packages/interop/test/a.js': from('../dist/index.js'),
  },
};

for (const [title, files] of Object.entries(cycles)) {
  test(`a cycle ${title} is refused`, async (t) => {
    const { status, stderr } = await checkFiles(t, files);
    t.is(status, 1);
    t.deepEqual(new Set(stderr.trim().replace('import cycle: ', '').split(' -> ')), new Set(Object.keys(files)));
  });
}

test('two ways to one file are no cycle', async (t) => {
  const files = { 'test/a.js': from('./b.js') + from('./c.js'), 'test/b.js': from('./c.js'), 'test/c.js': '' };
  t.is((await checkFiles(t, files)).status, 0);
});

const places = [
  '',
  'common',
  'instance',
  'device',
  'broker',
  'broker/access',
  'broker/sync',
  'broker/handles',
  'broker/order',
];
/** For each folder of interop, the others that it may import from. */
const mayImport = {
  '': places,
  common: [''],
  instance: ['', 'common'],
  device: ['', 'common'],
  broker: ['', 'common', 'broker/access', 'broker/sync', 'broker/handles', 'broker/order'],
  'broker/access': ['common', 'broker/sync', 'broker/handles', 'broker/order'],
  'broker/sync': ['common', 'broker/handles', 'broker/order'],
  'broker/handles': ['common', 'broker/order'],
  'broker/order': ['common'],
};

for (const [place, allowed] of Object.entries(mayImport)) {
  test(`interop/src/${place} imports only from the folders that it may`, async (t) => {
    const specifierOf = (target) => `./${posix.join(posix.relative(`/${place}`, `/${target}`), 'b.js')}`;
    const source = places.map((target) => from(specifierOf(target))).join('');
    const { stderr } = await checkFiles(t, { [posix.join(src, place, 'a.ts')]: source });
    const refused = places.filter((target) => target !== place && !allowed.includes(target));
    t.deepEqual(stderr.match(/(?<=: )\.\S+/g) ?? [], refused.map(specifierOf));
  });
}

test('a new folder of the broker needs a place in the order', async (t) => {
  t.is((await checkFiles(t, { [`${src}/broker/other/a.ts`]: from('./b.js') })).status, 1);
});
