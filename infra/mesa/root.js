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
const PACKAGES = ['mesa-vulkan-drivers', 'mesa-drm-shim', 'libvulkan1', 'libdrm-dev', 'libstdc++6'];
const KEYRING = '/usr/share/keyrings/debian-archive-keyring.gpg';
const LIBRARIES = join(ROOT, 'usr/lib/x86_64-linux-gnu');

const run = (program, ...args) => execFileSync(program, args, { stdio: ['ignore', 2, 2] });

export function makeRoot() {
  const work = join(ROOT, 'apt');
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
  aptGet('install', '--download-only', '--no-install-recommends', '-t', SUITES[1], ...PACKAGES);
  for (const file of readdirSync(join(work, 'archives')).filter((name) => name.endsWith('.deb'))) {
    run('dpkg-deb', '--extract', join(work, 'archives', file), join(work, 'files'));
  }
  rmSync(join(ROOT, 'usr'), { recursive: true, force: true });
  renameSync(join(work, 'files/usr'), join(ROOT, 'usr'));
  rmSync(work, { recursive: true });
}

const shim = (name) => () => join(LIBRARIES, `lib${name}_noop_drm_shim.so`);

function i915StandIn(folder) {
  const [source, library] = [
    fileURLToPath(new URL('i915-stand-in.c', import.meta.url)),
    join(folder, 'i915-stand-in.so'),
  ];
  // After the system's headers, since the compiler is the system's.
  const headers = ['usr/include', 'usr/include/libdrm'].flatMap((path) => ['-idirafter', join(ROOT, path)]);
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

/**
 * Writes into `folder` a script that is Node.js with the root's libraries and this one driver. Gives its path, and the
 * environment in which `vkfarm capture` starts its child with it.
 */
export function nodeWithDriver(folder, { driver, settings }) {
  const { manifest, standIn } = DRIVERS[driver];
  const manifestFile = join(ROOT, `usr/share/vulkan/icd.d/${manifest}_icd.json`);
  const variables = { ...settings, VK_DRIVER_FILES: manifestFile, MESA_SHADER_CACHE_DISABLE: true };
  const words = [
    ...Object.entries(variables).map(([name, value]) => `${name}=${value}`),
    ...[join(LIBRARIES, 'ld-linux-x86-64.so.2'), '--library-path', LIBRARIES, '--preload', standIn(folder)],
    process.execPath,
  ];
  const node = join(folder, 'node');
  writeFileSync(node, `#!/bin/sh\nexec env ${words.map(quoted).join(' ')} "$@"\n`, { mode: 0o755 });
  const preload = encodeURIComponent(`process.execPath = ${JSON.stringify(node)}`);
  return { node, env: { VK_DRIVER_FILES: manifestFile, NODE_OPTIONS: `--import=data:text/javascript,${preload}` } };
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !hasRoot()) makeRoot();
