import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../', import.meta.url));
export const bin = join(root, 'dist/cli/dist/bin.js');

/** The environment without the settings that would send a test's work to the developer's own farm. */
export function cleanEnv(extra = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !/^(VKFARM_(?!NO_CACHE$)|FORCE_COLOR$)/.test(name));
  return { ...Object.fromEntries(kept), NO_COLOR: '1', ...extra };
}

/** Runs a program to its end. Resolves with `{status, stdout, stderr}`, whatever the status. */
export function execute(program, args, { cwd = root, env, input, timeout = 240_000 } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd, env: cleanEnv(env), timeout, killSignal: 'SIGKILL' });
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    // A program may exit without reading its input.
    child.stdin.on('error', () => {}).end(input);
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }));
  });
}

/** Runs the command line: `await vkfarm(['run', file], {cwd, env, input})`. */
export function vkfarm(args, options) {
  return execute(process.execPath, [bin, ...args], options);
}

/** A folder that holds `files` (path to content) and is removed after the test. */
export function tempDir(t, files = {}) {
  const dir = mkdtempSync(join(tmpdir(), 'vkfarm-'));
  t.teardown(() => rmSync(dir, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}
