// Captures the two real drivers, and holds each profile against its driver.
import { statSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { compileDevice, imageFormatProperties } from '@vkfarm/capabilities';
import { CATALOG_NAMES, resolveDevice } from '@vkfarm/profiles';
import { Format, ImageTiling, ImageType, ImageUsage, MemoryHandleType, Result } from '@vkfarm/vulkan';
import test from 'ava';
import { execute, root, tempDir, vkfarm } from './support/cli.js';
import { manifestOf, onlyDriver } from './support/drivers.js';

const DENSE_QUERIES = 4_504_320;
const load = (name) => resolveDevice(name, { baseDir: root });

/** One driver is named by the option, and the other by the environment. */
const CHOICES = {
  lavapipe: () => ({ args: [], env: { VK_DRIVER_FILES: '', VK_ICD_FILENAMES: manifestOf('lavapipe') } }),
  swiftshader: () => ({ args: ['--icd', manifestOf('swiftshader')], env: onlyDriver('lavapipe') }),
};

for (const [driver, choice] of Object.entries(CHOICES)) {
  test(`a capture of ${driver} answers as the driver does`, async (t) => {
    const { args, env } = choice();
    const run = await vkfarm(['capture', '--out', tempDir(t), '--json', '--seed', '7', ...args], { env });
    t.is(run.status, 0, run.stderr);
    const { devices } = JSON.parse(run.stdout);
    t.is(devices.length, 1);
    const [{ path, selfCheck, provenance, driverID, deviceUUID }] = devices;
    t.is(driverID, driver === 'lavapipe' ? 'VK_DRIVER_ID_MESA_LLVMPIPE' : 'VK_DRIVER_ID_GOOGLE_SWIFTSHADER');
    t.regex(deviceUUID, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    t.like(selfCheck, { passed: true, seed: 7 });
    t.deepEqual(
      Object.keys(provenance).filter((section) => provenance[section] !== 'measured'),
      ['quirks'],
    );
    t.true(statSync(path).size < 1e6);

    const compared = await execute(process.execPath, ['test/support/differential.js', path], {
      env: onlyDriver(driver),
    });
    t.is(compared.status, 0, compared.stderr);
    const { dense, added, random } = JSON.parse(compared.stdout);
    for (const space of [dense, added]) t.like(space, { queries: DENSE_QUERIES, agreed: DENSE_QUERIES });
    t.true(random.agreed >= random.queries * 0.999, JSON.stringify(random));
    t.true(random.supported > 1000);

    const [captured, listed] = [load(path), load(driver)];
    t.deepEqual(captured.quirks, listed.quirks);
    if (captured.driverInfo?.startsWith('Mesa 22.3.6')) t.is(dense.supported, 919_920);
    // Other builds of a driver may rightly answer otherwise than the catalog's.
    const build = ({ deviceName, driverInfo, apiVersion, extensions }) => [
      deviceName,
      driverInfo,
      apiVersion,
      extensions,
    ];
    if (driver === 'lavapipe' && isDeepStrictEqual(build(captured), build(listed))) {
      const { stdout } = await execute(
        process.execPath,
        ['test/support/differential.js', driver, '1', 'sharing', 'random'],
        { env: onlyDriver(driver) },
      );
      for (const { queries, agreed } of Object.values(JSON.parse(stdout))) t.is(agreed, queries);
    }
  });
}

test("the catalog's lavapipe supports 919,920 queries of the dense sweep", async (t) => {
  const usage =
    'TRANSFER_SRC TRANSFER_DST SAMPLED STORAGE COLOR_ATTACHMENT DEPTH_STENCIL_ATTACHMENT TRANSIENT_ATTACHMENT INPUT_ATTACHMENT';
  const flags =
    'none MUTABLE_FORMAT CUBE_COMPATIBLE 2D_ARRAY_COMPATIBLE MUTABLE_FORMAT|EXTENDED_USAGE ALIAS MUTABLE_FORMAT|CUBE_COMPATIBLE SPARSE_BINDING';
  const image = {
    formats: 'core',
    types: ['1D', '2D', '3D'],
    tilings: ['OPTIMAL', 'LINEAR'],
    usage: { subsetsOf: usage.split(' ') },
    flags: flags.split(' '),
    handleTypes: ['none', 'OPAQUE_FD'],
  };
  const cwd = tempDir(t, { 'dense.json': JSON.stringify({ devices: ['lavapipe'], image }) });
  const { stdout } = await vkfarm(['sweep', 'dense.json', '--out', 'out', '--json'], { cwd });
  t.like(JSON.parse(stdout), { queries: DENSE_QUERIES, supported: 919_920 });
});

test('an answer that breaks the specification is kept', (t) => {
  const answer = imageFormatProperties(compileDevice(load('lavapipe')), {
    format: Format.R8G8B8A8_UNORM,
    type: ImageType['2D'],
    tiling: ImageTiling.LINEAR,
    usage: ImageUsage.SAMPLED,
    flags: 0,
    handleType: MemoryHandleType.DMA_BUF,
  });
  t.like(answer, {
    result: Result.SUCCESS,
    provenance: 'measured',
    externalMemoryProperties: { compatibleHandleTypes: 0 },
  });
});

test("the catalog's captures name no path", (t) => {
  for (const name of CATALOG_NAMES) t.notRegex(JSON.stringify(load(name)), /\/\w+\//);
});
