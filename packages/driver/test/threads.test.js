// The driver's queues and waits, under TSan.
import test from 'ava';
import { selfChecking } from './cases.js';
import { compileWith, runCase, serve, THREAD } from './support.js';

compileWith(THREAD);

for (const [title, [name, options]] of Object.entries(selfChecking)) {
  test.serial(title, async (t) => runCase(t, (await serve(t, options)).env, [name], THREAD));
}
