// Holds captures against vendors' real drivers, which run on stand-ins for the kernel.
import { resolveDevice } from '@vkfarm/profiles';
import test from 'ava';
import { CHIPS } from '../infra/mesa/chips.js';
import { hasRoot, nodeWithDriver, ROOT } from '../infra/mesa/root.js';
import { execute, root, tempDir, vkfarm } from './support/cli.js';

const FROM_THE_KERNEL =
  'identity extensions features limits memory queueFamilies externalSemaphores externalFences timeDomains'.split(' ');

/** Missing drivers fail the test: it is never skipped. */
function live(t, name) {
  if (!hasRoot()) throw new Error(`${ROOT} holds no drivers. Run infra/bootstrap.sh.`);
  return nodeWithDriver(
    tempDir(t),
    CHIPS.find((chip) => chip.name === name),
  );
}

async function compare(t, { node }, device, ...spaces) {
  const run = await execute(node, ['test/support/differential.js', device, '5', ...spaces]);
  t.is(run.status, 0, run.stderr);
  return Object.values(JSON.parse(run.stdout));
}

for (const name of ['radv-vangogh', 'anv-tgl']) {
  test.serial(`a fresh capture, and the catalog's ${name}, answer as the driver does`, async (t) => {
    const driver = live(t, name);
    const run = await vkfarm(['capture', '--out', tempDir(t), '--json', '--seed', '7'], { env: driver.env });
    t.is(run.status, 0, run.stderr);
    const [{ path, standIn, provenance, selfCheck, driverInfo }] = JSON.parse(run.stdout).devices;
    t.true(standIn && selfCheck.passed);
    t.true(selfCheck.layouts.queries > 100 && selfCheck.layouts.agreed >= selfCheck.layouts.queries * 0.95);
    for (const section of FROM_THE_KERNEL) t.is(provenance[section], 'assumed', section);
    t.like(provenance, { formats: 'measured', modifiers: 'measured', externalMemory: 'measured' });

    // Debian's Mesa moves on, and a later one may rightly answer otherwise in places.
    const isSameBuild = driverInfo === resolveDevice(name, { baseDir: root }).driverInfo;
    for (const [device, needed] of [
      [path, 0.999],
      [name, isSameBuild ? 0.999 : 0.95],
    ]) {
      for (const tally of await compare(t, driver, device, 'sharing', 'random')) {
        t.true(tally.supported > 1000 && tally.agreed >= tally.queries * needed, JSON.stringify(tally));
      }
    }
  });
}

test('an answer that needs the kernel is assumed', async (t) => {
  for (const [flags, provenance] of Object.entries({ MUTABLE_FORMAT: 'measured', SPARSE_BINDING: 'assumed' })) {
    const query = ['--format', 'R8G8B8A8_UNORM', '--usage', 'SAMPLED', '--flags', flags];
    const { stdout } = await vkfarm(['query', 'image', '--device', 'radv-vangogh', ...query, '--json']);
    t.like(JSON.parse(stdout), { result: 'VK_SUCCESS', provenance });
  }
});
