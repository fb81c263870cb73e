import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import test from 'ava';
import { execute, root, vkfarm } from './support/cli.js';

const scratch = mkdtempSync(join(tmpdir(), 'vkfarm-package-'));
const project = join(scratch, 'a project');
const examples = 'node_modules/vkfarm/examples';

async function succeed(t, program, args, cwd = project) {
  const { status, stdout, stderr } = await execute(program, args, { cwd });
  t.is(status, 0, `${program} ${args.join(' ')}\n${stdout}${stderr}`);
  return stdout;
}

const installed = async (t, ...args) =>
  JSON.parse(await succeed(t, join(project, 'node_modules/.bin/vkfarm'), [...args, '--json']));

/** Packs a copy without scripts: npm 10 runs `prepare` whatever it is told, which would rebuild under other tests. */
async function pack(t) {
  const copy = join(scratch, 'copy');
  const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  for (const name of [...manifest.files, '.gitignore']) cpSync(join(root, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest));
  await succeed(t, 'npm', ['pack', '--silent'], copy);
  return join(copy, `${manifest.name}-${manifest.version}.tgz`);
}

test.before(async (t) => {
  const tarball = await pack(t);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  await succeed(t, 'npm', ['install', '--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund', tarball]);
  const { stdout } = await vkfarm(['sweep', 'examples/sweep.yaml', '--out', join(scratch, 'control'), '--json']);
  t.context.digest = JSON.parse(stdout).digest;
  t.truthy(t.context.digest);
});

test.after.always(() => rmSync(scratch, { recursive: true, force: true }));

test('the installed command runs scenarios', async (t) => {
  const files = [`${examples}/same-gpu-memory.yaml`, `${examples}/hybrid-opaque-fd.yaml`];
  const [works, fails] = (await installed(t, 'run', ...files)).scenarios;
  t.deepEqual(works.findings, []);
  t.true(fails.findings.some(({ code }) => code === 'device-uuid-mismatch'));
});

test('the installed command sweeps on threads, and agrees with the checkout', async (t) => {
  const { digest } = await installed(t, 'sweep', `${examples}/sweep.yaml`, '--out', 'from-command', '--workers', '2');
  t.is(digest, t.context.digest);
});

test("a user's TypeScript type-checks without further packages, and runs", async (t) => {
  cpSync(join(root, 'test/consumer/main.ts'), join(project, 'main.ts'));
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', skipLibCheck: false, types: [] };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
  await succeed(t, process.execPath, [join(root, 'node_modules/typescript/bin/tsc')]);
  const output = JSON.parse(await succeed(t, process.execPath, ['main.js']));
  t.like(output, { result: 'VK_SUCCESS', digest: t.context.digest, isInputError: true });
  t.true(output.codes.includes('device-uuid-mismatch'));
});

test('the library exports just what its page describes, to CommonJS too', async (t) => {
  const keys = await succeed(t, process.execPath, [
    '--input-type=commonjs',
    '-p',
    'Object.keys(require("vkfarm")).join()',
  ]);
  t.deepEqual(keys.trim().split(','), ['InfrastructureError', 'InputError', 'exec', 'query', 'run', 'sweep', 'watch']);
});

test('the installed package compiles its native code, and runs a program', async (t) => {
  const script = `import('vkfarm').then(({ exec }) => exec(['vulkaninfo', '--summary'], { stdio: 'ignore' })).then((result) => console.log(JSON.stringify(result)))`;
  const cache = `XDG_CACHE_HOME=${join(project, 'cache')}`;
  t.like(JSON.parse(await succeed(t, 'env', [cache, process.execPath, '-e', script])), {
    passed: true,
    processes: { connected: 1 },
  });
});

test('each library is either installed, or bundled with its licence', (t) => {
  const modules = join(project, 'node_modules');
  const notices = readFileSync(join(modules, 'vkfarm/dist/code/LICENSES.txt'), 'utf8');
  const bundled = Array.from(notices.matchAll(/^(\S+) [\d.]+ \(.+\)\n\n./gm), ([, name]) => name);
  t.deepEqual(bundled, ['yaml', 'zod']);
  const { packages } = JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8'));
  const copies = (name) => Object.keys(packages).filter((path) => path.endsWith(`node_modules/${name}`)).length;
  t.deepEqual([...bundled, 'bullmq', 'ioredis'].map(copies), [0, 0, 1, 1]);
});

test('the schemas are installed', (t) => {
  const require = createRequire(join(project, 'main.js'));
  for (const name of readdirSync(join(root, 'schemas'))) t.is(require(`vkfarm/schemas/${name}`).type, 'object');
});
