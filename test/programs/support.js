// Builds the C programs of c/, and runs them.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { root, tempDir, vkfarm } from '../support/cli.js';

/** The exit status of a program whose driver lacks what it needs. */
export const UNSUPPORTED = 77;
export const WARNINGS = ['-Wall', '-Wextra', '-Werror'];
export const STRICT = ['-std=gnu11', '-D_GNU_SOURCE', ...WARNINGS];

/** What is compiled is named by its sources' hash, so all test files and runs share one folder. */
const cache = join(root, 'node_modules/.cache/vkfarm-tests');
/** vkfarm's native code is built with warnings as errors wherever a test runs it. */
export const nativeEnv = { XDG_CACHE_HOME: cache, VKFARM_CFLAGS: WARNINGS.join(' ') };
const sources = join(root, 'test/programs/c');

/** Gives the path of the one executable, whose first argument names a program. */
export function buildPrograms(flags = ['-O2']) {
  const names = readdirSync(sources).sort();
  const hash = createHash('sha256').update(flags.join());
  for (const name of names) hash.update(readFileSync(join(sources, name)));
  const program = join(cache, `programs-${hash.digest('hex').slice(0, 16)}`);
  if (existsSync(program)) return program;

  mkdirSync(cache, { recursive: true });
  const cwd = mkdtempSync(join(cache, 'build-'));
  try {
    for (const name of names.filter((each) => /\.(vert|frag)$/.test(each))) {
      const output = ['--vn', name.replace('.', '_'), '-o', `${name}.h`];
      execFileSync('glslangValidator', ['-V', ...output, join(sources, name)], { cwd, stdio: 'pipe' });
    }
    const units = names.filter((name) => name.endsWith('.c')).map((name) => join(sources, name));
    execFileSync('cc', [...STRICT, ...flags, '-I.', ...units, '-lvulkan', '-pthread'], { cwd, stdio: 'pipe' });
    renameSync(join(cwd, 'a.out'), program);
    return program;
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** `line` is a program's name and options, such as `handoff sync=binary`. */
export const command = (line, flags) => [buildPrograms(flags), ...line.split(' ')];

/** The environment that adds the validation layer, with its synchronisation checks. It complains on standard output. */
export const validation = {
  VK_INSTANCE_LAYERS: 'VK_LAYER_KHRONOS_validation',
  VK_LAYER_ENABLES: 'VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT',
};
export const COMPLAINT = /Validation (Error|Warning)|VUID-|SYNC-HAZARD/;

let running = 0;
const waiting = [];

/** Runs `work` once a core is free. ava starts all tests of a file at once. */
export async function inTurn(work) {
  if (running < availableParallelism()) running++;
  else await new Promise((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    if (waiting.length > 0) waiting.shift()();
    else running--;
  }
}

/** The distinct codes of this severity, sorted. */
export const codesOf = (findings, severity) =>
  [...new Set(findings.filter((each) => each.severity === severity).map((each) => each.code))].sort();

/** Runs `vkfarm ARGS --report FILE -- PROGRAM`. Resolves with its status and output, and the report. */
export async function judge(t, args, program, options = {}) {
  const file = join(tempDir(t), 'report.json');
  const env = { ...nativeEnv, ...options.env };
  const result = await inTurn(() =>
    vkfarm([...args, '--report', file, '--', ...program], { timeout: 120_000, ...options, env }),
  );
  if (!existsSync(file)) throw new Error(`vkfarm wrote no report, and exited with ${result.status}:\n${result.stderr}`);
  return { ...result, ...JSON.parse(readFileSync(file, 'utf8')) };
}

/** Has vkfarm compile what this command needs, so that the tests that follow do not each do it. */
export async function compileNative(mode) {
  const { status, stderr } = await vkfarm([mode, '--', 'true'], { env: nativeEnv });
  if (status !== 0) throw new Error(stderr);
}
