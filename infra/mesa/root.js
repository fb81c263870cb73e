// Unpacks Debian 13's current Mesa into a folder, and runs its drivers from there on stand-ins for the kernel.
// It installs nothing and needs no privileges. `node infra/mesa/root.js` makes the folder.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT =
  process.env.MESA_ROOT || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'vkfarm-mesa');
export const hasRoot = () => existsSync(join(ROOT, 'usr'));

const SUITES = ['trixie', 'trixie-backports'];
const PACKAGES = ['mesa-vulkan-drivers', 'mesa-drm-shim', 'libvulkan1', 'libdrm-dev', 'libstdc++6', 'vulkan-tools'];
const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const LIBRARIES = 'usr/lib/x86_64-linux-gnu';

const run = (program, ...args) => execFileSync(program, args, { stdio: ['ignore', 2, 2] });

/** With the suite `trixie`, the root holds Debian 13's own, older Mesa. */
export function makeRoot(root = ROOT, suite = SUITES[1]) {
  const work = join(root, 'apt');
  rmSync(work, { recursive: true, force: true });
  for (const folder of ['lists/partial', 'archives/partial', 'none'])
    mkdirSync(join(work, folder), { recursive: true });
  const sources = SUITES.map((suite) => `deb [signed-by=${KEYRING}] http://deb.debian.org/debian ${suite} main\n`);
  writeFileSync(join(work, 'sources.list'), sources.join(''));
  writeFileSync(join(work, 'status'), '');
  const options = Object.entries({
    'Dir::State': work,
    'Dir::State::status': join(work, 'status'),
    'Dir::Cache': work,
    'Dir::Etc::SourceList': join(work, 'sources.list'),
    'Dir::Etc::SourceParts': join(work, 'none'),
    'Dir::Etc::PreferencesParts': join(work, 'none'),
    'Debug::NoLocking': true,
  }).flatMap(([name, value]) => ['-o', `${name}=${value}`]);
  const aptGet = (...args) => run('apt-get', '-qq', ...options, ...args);
  aptGet('update');
  aptGet('install', '--download-only', '--no-install-recommends', '-t', suite, ...PACKAGES);
  for (const file of readdirSync(join(work, 'archives')).filter((name) => name.endsWith('.deb'))) {
    run('dpkg-deb', '--extract', join(work, 'archives', file), join(work, 'files'));
  }
  rmSync(join(root, 'usr'), { recursive: true, force: true });
  renameSync(join(work, 'files/usr'), join(root, 'usr'));
  rmSync(work, { recursive: true });
}

const shim = (name) => (_, root) => join(root, LIBRARIES, `lib${name}_noop_drm_shim.so`);

function i915StandIn(folder, root) {
  const [source, library] = [
    fileURLToPath(new URL('i915-stand-in.c', import.meta.url)),
    join(folder, 'i915-stand-in.so'),
  ];
  // After the system's headers, since the compiler is the system's.
  const headers = ['usr/include', 'usr/include/libdrm'].flatMap((path) => ['-idirafter', join(root, path)]);
  run('cc', '-shared', '-fPIC', '-O1', ...headers, '-o', library, source);
  return library;
}

const DRIVERS = {
  radv: { manifest: 'radeon', standIn: shim('amdgpu') },
  anv: { manifest: 'intel', standIn: i915StandIn },
  nvk: { manifest: 'nouveau', standIn: shim('nouveau') },
  turnip: { manifest: 'freedreno', standIn: shim('freedreno') },
  honeykrisp: { manifest: 'asahi', standIn: shim('asahi') },
  lavapipe: { manifest: 'lvp', standIn: () => '' },
};

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

const manifestOf = (driver, root) => join(root, `usr/share/vulkan/icd.d/${DRIVERS[driver].manifest}_icd.json`);

/** The words that go before a program to run it with the root's libraries and this one driver. */
export function commandWithDriver(folder, { driver, settings }, root = ROOT) {
  const variables = { ...settings, VK_DRIVER_FILES: manifestOf(driver, root), MESA_SHADER_CACHE_DISABLE: true };
  const libraries = join(root, LIBRARIES);
  return [
    'env',
    ...Object.entries(variables).map(([name, value]) => `${name}=${value}`),
    ...[join(libraries, 'ld-linux-x86-64.so.2'), '--library-path', libraries],
    ...['--preload', DRIVERS[driver].standIn(folder, root)],
  ];
}

/**
 * Writes into `folder` a script that is Node.js with the root's libraries and this one driver. Gives its path, and the
 * environment in which `vkfarm capture` starts its child with it.
 */
export function nodeWithDriver(folder, chip) {
  const manifestFile = manifestOf(chip.driver, ROOT);
  const words = [...commandWithDriver(folder, chip), process.execPath];
  const node = join(folder, 'node');
  writeFileSync(node, `#!/bin/sh\nexec ${words.map(quoted).join(' ')} "$@"\n`, { mode: 0o755 });
  const preload = encodeURIComponent(`process.execPath = ${JSON.stringify(node)}`);
  return { node, env: { VK_DRIVER_FILES: manifestFile, NODE_OPTIONS: `--import=data:text/javascript,${preload}` } };
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !hasRoot()) makeRoot();
