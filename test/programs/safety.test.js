// Programs that crash, linger or are signalled, and machines that lack something.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'ava';
import { bin, cleanEnv, tempDir, vkfarm } from '../support/cli.js';
import { onlyDriver } from '../support/drivers.js';
import { codesOf, command, compileNative, judge, nativeEnv } from './support.js';

const env = onlyDriver('swiftshader');

/** A negative id is a process group's. */
function signal(id, name) {
  try {
    return process.kill(id, name);
  } catch {
    return false;
  }
}

/** Starts vkfarm in a process group and a temporary folder of its own, and waits until the program says "ready". */
async function start(t, mode, line) {
  const folder = tempDir(t);
  const child = spawn(process.execPath, [bin, mode, '--', ...command(line)], {
    env: cleanEnv({ ...env, ...nativeEnv, TMPDIR: folder, XDG_RUNTIME_DIR: folder }),
    detached: true,
  });
  t.teardown(() => signal(-child.pid, 'SIGKILL'));
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text;
    });
  }
  // Once the program has closed its output too.
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  await Promise.race([once(child.stdout, 'data'), ended]);
  t.regex(output.stdout, /^ready \d+\n/, output.stderr);
  return { child, folder, ended, program: Number(output.stdout.split(/\s/)[1]) };
}

function assertNothingLeft(t, { child, folder, program }) {
  t.deepEqual(readdirSync(folder), []);
  t.false(signal(-child.pid, 0), 'a process of the group is left');
  t.false(signal(program, 0), 'the program is left');
}

test.before(() => compileNative('exec'));

for (const mode of ['watch', 'exec']) {
  test.serial(`${mode}: input, output and the exit code are the program's`, async (t) => {
    const result = await judge(t, [mode], command('echo status=5'), { env, input: 'one\ntwo\n' });
    t.regex(result.stdout, /^ready \d+\none\ntwo\n$/);
    t.like(result, { status: 1, passed: false, exitCode: 5, findings: [] });
  });

  for (const fate of ['crash', 'kill']) {
    test.serial(`${mode}: a ${fate} in mid-frame hangs no one, and blames no one else`, async (t) => {
      const line = `handoff sync=binary slots=2 frames=8 fate=${fate}`;
      const { status, exitCode, findings, stderr } = await judge(t, [mode], command(line), { env, timeout: 30_000 });
      t.deepEqual({ status, exitCode }, { status: 1, exitCode: fate === 'crash' ? 139 : 137 }, stderr);
      t.deepEqual(codesOf(findings, 'error'), [], stderr);
    });
  }

  test.serial(`${mode}: a child that outlives the program is not waited for`, async (t) => {
    const { status, stdout, stderr } = await judge(t, [mode], command('daemon shared=yes session=new'), {
      env,
      timeout: 30_000,
    });
    t.regex(stdout, /^\d+\n$/);
    signal(Number(stdout), 'SIGKILL');
    t.is(status, 0, stderr);
  });

  test.serial(`${mode}: the socket is the user's alone, and nothing is left behind`, async (t) => {
    const run = await start(t, mode, 'echo shared=yes');
    const files = readdirSync(run.folder, { recursive: true }).map((name) => join(run.folder, name));
    const sockets = files.filter((file) => statSync(file).isSocket());
    t.not(sockets.length, 0);
    for (const socket of sockets) {
      t.not(dirname(socket), run.folder);
      t.is(statSync(dirname(socket)).mode & 0o077, 0);
    }
    run.child.stdin.end();
    t.is((await run.ended).status, 0);
    assertNothingLeft(t, run);
  });

  for (const [name, number] of Object.entries({ SIGINT: 2, SIGTERM: 15 })) {
    test.serial(`${mode}: ${name} reaches the program once, which decides what follows`, async (t) => {
      const run = await start(t, mode, 'signals shared=yes');
      run.child.kill(name);
      const { status, stdout, stderr } = await run.ended;
      t.is(stdout, `ready ${run.program}\nsignal ${number}\ndone\n`);
      t.is(status, 0, stderr);
      assertNothingLeft(t, run);
    });
  }

  test.serial(`${mode}: a signal that ends the program fails the run`, async (t) => {
    const run = await start(t, mode, 'echo shared=yes');
    run.child.kill('SIGTERM');
    t.is((await run.ended).status, 1);
    assertNothingLeft(t, run);
  });

  test.serial(`${mode}: a missing compiler is named, with exit 3`, async (t) => {
    const bare = { XDG_CACHE_HOME: tempDir(t), PATH: tempDir(t), CC: '' };
    const { status, stderr } = await vkfarm([mode, '--', ...command('echo')], { env: bare });
    t.is(status, 3);
    t.regex(stderr, /C compiler/);
  });

  test.serial(`${mode}: a program that does not exist is bad input`, async (t) => {
    const { status, stderr } = await vkfarm([mode, '--', 'no-such-program'], { env: nativeEnv });
    t.is(status, 2);
    t.regex(stderr, /no-such-program/);
  });
}

/** Kills vkfarm, and then lets its program work. */
async function orphan(t, mode) {
  const { child, ended, program } = await start(t, mode, 'signals shared=yes frames=2000');
  child.kill('SIGKILL');
  await once(child, 'exit');
  signal(program, 'SIGINT');
  return ended;
}

test.serial('watch: the program goes on when vkfarm is killed', async (t) => {
  t.regex((await orphan(t, 'watch')).stdout, /^ready \d+\nsignal 2\ndone\n$/);
});

test.serial('exec: the program loses its device when vkfarm is killed', async (t) => {
  t.regex((await orphan(t, 'exec')).stderr, /worker stops: .* gave -4\n/);
});

test.serial('the other commands need no compiler', async (t) => {
  const bare = { XDG_CACHE_HOME: tempDir(t), PATH: tempDir(t), CC: '' };
  t.is((await vkfarm(['run', 'examples/same-gpu-memory.yaml'], { env: bare })).status, 0);
});
