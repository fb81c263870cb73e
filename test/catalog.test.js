import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CATALOG_NAMES, captureIndex, deviceRow, resolveDevice } from '@vkfarm/profiles';
import test from 'ava';
import { CHIPS } from '../infra/mesa/chips.js';
import { root, vkfarm } from './support/cli.js';

const RELEASED = ['amd', 'intel', 'nvidia'].flatMap((vendor) => [`${vendor}-linux`, `${vendor}-windows`]);
RELEASED.push('reference', 'spec-minimum', 'android', 'lavapipe', 'swiftshader');
const load = (name) => resolveDevice(name, { baseDir: '.' });

test('the catalog has the released names, and a capture of each chip', (t) => {
  const captured = CHIPS.map(({ name }) => name);
  t.deepEqual([...CATALOG_NAMES].sort(), [...RELEASED, ...captured].sort());
  t.deepEqual(
    captureIndex().map(({ name }) => name),
    captured,
  );
});

test('the list that comes from the index is that of the devices, and no two share a deviceUUID', async (t) => {
  const { devices } = JSON.parse((await vkfarm(['devices', '--json'])).stdout);
  t.deepEqual(
    devices,
    CATALOG_NAMES.map((device) => ({ device, ...deviceRow(load(device)) })),
  );
  t.is(new Set(devices.map(({ deviceUUID }) => deviceUUID)).size, devices.length);
  for (const { driverID, deviceName } of devices) {
    t.is(deviceName.includes("not NVIDIA's own driver"), driverID === 'VK_DRIVER_ID_MESA_NVK');
  }
});

test('amd-linux and intel-linux are captures with their own UUIDs', (t) => {
  for (const [name, capture, last] of [
    ['amd-linux', 'radv-navi21', 3],
    ['intel-linux', 'anv-adl', 4],
  ]) {
    const deviceUUID = `766b6661-726d-4465-7669-63650000000${last}`;
    const driverUUID = `766b6661-726d-4472-6976-65720000000${last}`;
    t.deepEqual(load(name), { ...load(capture), deviceUUID, driverUUID });
  }
});

test('the captures take under 3 MB', (t) => {
  const folder = join(root, 'packages/profiles/catalog/captures');
  t.true(readdirSync(folder).reduce((sum, file) => sum + statSync(join(folder, file)).size, 0) < 3e6);
});
