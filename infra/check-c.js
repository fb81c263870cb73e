// Usage: check-c.js lint | format | format:check. Covers all C that is not generated.
import { spawnSync } from 'node:child_process';
import { globSync } from 'tinyglobby';
import { buildPrograms, STRICT } from '../test/programs/support.js';
import { root } from '../test/support/cli.js';

const ignore = ['**/node_modules', '**/dist', '**/generated'];

function run(tool, args, pattern) {
  const files = globSync(pattern, { cwd: root, ignore });
  const { status, error } = spawnSync(tool, [...args, ...files], { cwd: root, stdio: 'inherit' });
  if (error) console.error(`${tool} is missing. Run infra/bootstrap.sh.`);
  if (status !== 0) process.exitCode = 1;
}

const tasks = {
  lint() {
    run('cc', [...STRICT, '-fsyntax-only', '-I', 'packages/native/c'], ['**/*.c', '!test/programs/c', '!infra/mesa']);
    // These include their compiled shaders, so they are built, with the same warnings.
    buildPrograms();
  },
  format: () => run('clang-format', ['-i'], '**/*.{c,h}'),
  'format:check': () => run('clang-format', ['--dry-run', '--Werror'], '**/*.{c,h}'),
};

tasks[process.argv[2]]();
