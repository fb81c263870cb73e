// The native code under sanitizers. A program is built with the same one, so that its runtime is there first.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import test from 'ava';
import { execute, root, tempDir } from '../support/cli.js';
import { onlyDriver } from '../support/drivers.js';
import { correct, execArguments, mistaken, simulatedLine } from './cases.js';
import { codesOf, command, judge, STRICT } from './support.js';

const ADDRESS = ['-O0', '-g1', '-fsanitize=address,undefined', '-fno-sanitize-recover=all'];
const THREAD = ['-O0', '-g1', '-fsanitize=thread'];
const REPORT = /Sanitizer|runtime error/;

const cases = { ...correct, ...mistaken };
const runs = [
  ['ASan and UBSan', ADDRESS, 'exec', 'a DMA_BUF of NV12 between two vendors'],
  ['ASan and UBSan', ADDRESS, 'exec', 'a draw in a secondary command buffer'],
  ['ASan and UBSan', ADDRESS, 'exec', 'a SYNC_FD fence that is imported'],
  ['ASan and UBSan', ADDRESS, 'exec', 'a headless swapchain'],
  ['ASan and UBSan', ADDRESS, 'exec', 'a descriptor imported twice'],
  ['ASan and UBSan', ADDRESS, 'watch', 'a race with a render pass'],
  ['TSan', THREAD, 'exec', 'two threads with a device each'],
  ['TSan', THREAD, 'exec', 'vkQueueSubmit2 with a timeline'],
  ['TSan', THREAD, 'exec', 'a SYNC_FD semaphore'],
];

for (const [sanitizer, flags, mode, title] of runs) {
  test.serial(`${sanitizer}: ${mode} of ${title}`, async (t) => {
    const each = cases[title];
    const env = {
      ...onlyDriver('swiftshader'),
      VKFARM_CFLAGS: flags.join(' '),
      // The preloaded part comes before ASan's runtime. What a real driver leaks, or a program that stops, is not ours.
      ASAN_OPTIONS: `verify_asan_link_order=0:detect_leaks=${each.errors ? 0 : 1}`,
    };
    const args = mode === 'exec' ? execArguments(each) : [mode];
    const { status, findings, stderr } = await judge(t, args, command(simulatedLine(each), flags), { env });
    t.notRegex(stderr, REPORT);
    t.deepEqual(codesOf(findings, 'error'), each.errors ?? [], stderr);
    t.is(status, each.errors ? 1 : 0, stderr);
  });
}

test.serial('the C side of the socket survives damaged messages', async (t) => {
  const fuzz = join(tempDir(t), 'fuzz');
  const native = join(root, 'packages/native/c');
  const units = [
    join(root, 'test/programs/fuzz-wire.c'),
    join(native, 'common/wire.c'),
    join(native, 'common/channel.c'),
  ];
  execFileSync('cc', [...STRICT, ...ADDRESS, '-I', native, ...units, '-o', fuzz]);
  const { status, stdout, stderr } = await execute(fuzz, ['1', '20000']);
  t.is(status, 0, stderr);
  // The damage must lead down both paths.
  for (const [outcome, count] of Object.entries(JSON.parse(stdout))) t.true(count > 1000, `${outcome}: ${count}`);
});
