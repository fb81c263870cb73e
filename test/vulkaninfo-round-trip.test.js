// The real vulkaninfo, run on the device that is made from a report, gives that report back.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { execute, tempDir, vkfarm } from './support/cli.js';
import { onlyDriver } from './support/drivers.js';
import { roundTrip } from './support/round-trip.js';
import { sharedPath, sharedTest } from './support/shared.js';

const TARGET = 0.99;

async function reportOf(t, driver) {
  const report = join(tempDir(t), `${driver}.json`);
  const { status, stderr } = await execute('vulkaninfo', ['--json', '-o', report], { env: onlyDriver(driver) });
  t.is(status, 0, stderr);
  return report;
}

function givesBack(t, { total, share, different }) {
  t.log(`${(share * 100).toFixed(2)}% of ${total} values`);
  t.true(total > 1000);
  t.true(share >= TARGET, JSON.stringify(different.slice(0, 20)));
}

for (const driver of ['lavapipe', 'swiftshader']) {
  test.serial(`a report of ${driver} comes back, and so it does from its imported profile`, async (t) => {
    const report = await reportOf(t, driver);
    const direct = await roundTrip(report);
    givesBack(t, direct);
    t.deepEqual(direct.added, []);
    const { stdout } = await vkfarm(['import', report, '--out', tempDir(t), '--json']);
    t.deepEqual(await roundTrip(report, JSON.parse(stdout).devices[0].path), direct);
  });

  test.serial(`a capture of ${driver} gives that driver's report`, async (t) => {
    const { stdout } = await vkfarm(['capture', '--out', tempDir(t), '--json'], { env: onlyDriver(driver) });
    givesBack(t, await roundTrip(await reportOf(t, driver), JSON.parse(stdout).devices[0].path));
  });
}

test.serial('values that no real driver gave come back too, and another device does not pass', async (t) => {
  const report = await reportOf(t, 'lavapipe');
  const text = readFileSync(report, 'utf8')
    .replace(/("sparseAddressSpaceSize": )\d+/, '$118446744073709551613')
    .replace(/("minImageTransferGranularity": \{\s*"width": )1/, '$116')
    .replace('"optimal": false', '"optimal": true');
  writeFileSync(report, text);
  t.true(text.includes(': 18446744073709551613'));
  t.deepEqual((await roundTrip(report)).different, []);
  t.true((await roundTrip(report, 'swiftshader')).share < 0.9);
});

// Their tools print other structures than this machine's vulkaninfo does, so only what both print can be compared.
for (const file of [
  'vulkaninfo-radv-renoir-linux.json',
  'vulkaninfo-turnip-adreno740.json',
  'gpuinfo-export-nvidia-gtx660-linux.json',
]) {
  sharedTest(`the values of ${file} that vulkaninfo prints come back`, async (t) => {
    const { total, different } = await roundTrip(sharedPath('reports', 'profiles-json', file));
    const changed = different.filter(({ back }) => back !== undefined);
    const printed = total - (different.length - changed.length);
    t.true(printed > total * 0.6);
    t.true(1 - changed.length / printed >= TARGET, JSON.stringify(changed.slice(0, 20)));
  });
}
