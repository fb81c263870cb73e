import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { cacheFolder } from '@vkfarm/input/cache-folder';
import { InfrastructureError } from '@vkfarm/input/errors';

/** Each is a folder of `c/`, and becomes one shared library. */
export type NativePart = 'layer' | 'driver';

const sourceRoot = fileURLToPath(new URL('../c/', import.meta.url));
const flags = ['-std=gnu11', '-D_GNU_SOURCE', '-O2', '-shared', '-fPIC', '-fvisibility=hidden', '-pthread'];
/** The loader unloads a library with its last instance. Ours keep their connection and threads. */
const linkFlags = ['-Wl,-z,nodelete', '-ldl', '-lm'];

const filesIn = (folder: string) =>
  readdirSync(join(sourceRoot, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.[ch]$/.test(name))
    .sort()
    .map((name) => join(sourceRoot, folder, name));

/** Containers with other C libraries may share one cache. */
function libcVersion(): string {
  const library = /\/\S*\/(libc\.so|libc-|ld-musl)\S*/.exec(readFileSync('/proc/self/maps', 'utf8'))?.[0];
  return `${library && statSync(library, { throwIfNoEntry: false })?.size}`;
}

const words = (text = '') => text.split(/\s+/).filter(Boolean);

/** Gives the library's path in the user's cache, and compiles it if the cache lacks it. */
export async function compilePart(part: NativePart, onCompile?: () => void): Promise<string> {
  const [compiler = 'cc', ...compilerFlags] = words(process.env.CC);
  const options = [...compilerFlags, ...flags, ...words(process.env.VKFARM_CFLAGS)];
  const sources = [part, 'common'].flatMap(filesIn);
  const hash = createHash('sha256').update(JSON.stringify([process.arch, libcVersion(), compiler, options, linkFlags]));
  for (const file of [...sources, ...filesIn('generated')]) hash.update(readFileSync(file));
  const library = join(cacheFolder(), `libvkfarm-${part}-${hash.digest('hex').slice(0, 16)}.so`);
  if (existsSync(library)) return library;

  try {
    mkdirSync(cacheFolder(), { recursive: true, mode: 0o700 });
  } catch (error) {
    throw new InfrastructureError(`${(error as Error).message}. Set XDG_CACHE_HOME to a folder that you can write.`);
  }
  onCompile?.();
  // Another vkfarm may be compiling it too.
  const unfinished = `${library}.${randomUUID()}`;
  const units = sources.filter((file) => file.endsWith('.c'));
  // Reading Vulkan's declarations takes longer than most of the driver's files do, so those are one unit.
  const joined = units.filter((file) => dirname(file) === join(sourceRoot, 'driver'));
  const inputs = [...units.filter((file) => !joined.includes(file)), '-xc', '-'];
  try {
    const compiling = promisify(execFile)(compiler, [
      ...options,
      '-I',
      sourceRoot,
      ...inputs,
      '-o',
      unfinished,
      ...linkFlags,
    ]);
    compiling.child.stdin?.on('error', () => {}).end(joined.map((file) => `#include "${file}"\n`).join(''));
    await compiling;
    renameSync(unfinished, library);
    return library;
  } catch (error) {
    rmSync(unfinished, { force: true });
    const { code, stderr, message } = error as { code?: unknown; stderr?: string; message: string };
    throw new InfrastructureError(
      code === 'ENOENT'
        ? `exec and watch need a C compiler, and there is no "${compiler}". Install gcc or clang, or set CC.`
        : `${compiler} could not compile vkfarm's ${part}:\n${(stderr || message).trim().slice(0, 4000)}`,
    );
  }
}
