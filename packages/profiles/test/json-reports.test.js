import { readFileSync } from 'node:fs';
import { compileDevice, completeProfileSchema, imageFormatProperties } from '@vkfarm/capabilities';
import { InputError } from '@vkfarm/input';
import { Format, ImageTiling, ImageType, ImageUsage, makeVersion, Result } from '@vkfarm/vulkan';
import test from 'ava';
import fc from 'fast-check';
import { sharedPath, sharedTest } from '../../../test/support/shared.js';
import { profileText, resolveDevice, resolveDevices } from '../dist/index.js';
import { readReport, reportSource } from '../dist/reports/read.js';
import { reportText } from './support.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8');
const [gpuinfo, devsim] = [fixture('small-gpuinfo'), fixture('small-devsim')];
const read = (text) => readReport(reportSource(text, 'report.json'))?.[0];
const formatsOf = (profile) => profile.formats.flatMap(({ formats }) => formats);

function edited(text, edit) {
  const report = JSON.parse(text);
  edit(report);
  return JSON.stringify(report);
}

test('a gpuinfo report is read, with signed numbers and a long LUID', (t) => {
  const profile = read(gpuinfo);
  t.like(profile, {
    deviceName: 'Listed GPU',
    os: 'windows',
    apiVersion: '1.2.170',
    deviceType: 'DISCRETE_GPU',
    driverID: 'AMD_PROPRIETARY',
    driverVersion: 2 ** 31,
    deviceUUID: '01020304-0506-0708-090a-0b0c0d0e0fff',
    driverUUID: null,
    deviceLUID: '7f680600-00000000',
    limits: {
      bufferImageGranularity: '1024',
      maxMemoryAllocationSize: '9007199254740993',
      maxTimelineSemaphoreValueDifference: '18446744073709551615',
      minImportedHostPointerAlignment: '4096',
    },
    provenance: { formats: 'reported', memory: 'reported', features: 'reported' },
  });
  t.deepEqual(profile.extensions, { VK_KHR_external_memory_win32: 1 });
  t.deepEqual(profile.features, { sparseBinding: true, timelineSemaphore: true });
  t.deepEqual(profile.memoryHeaps, [{ size: '8589934592', flags: ['DEVICE_LOCAL'] }]);
  t.deepEqual(profile.formats, [
    {
      formats: ['R8_UNORM'],
      optimal: ['SAMPLED_IMAGE', 'STORAGE_READ_WITHOUT_FORMAT'],
      linear: ['SAMPLED_IMAGE'],
      buffer: [],
    },
  ]);
});

test('numbers as text read as numbers do', (t) => {
  t.deepEqual(read(gpuinfo.replace(/(?<=[ [])-?\d+(?=[,\]\s])/g, '"$&"')), read(gpuinfo));
});

test('a DevSim report is read, and gets what its version requires', (t) => {
  const profile = read(devsim);
  t.like(profile, {
    deviceName: 'Simulated GPU',
    os: 'linux',
    deviceUUID: null,
    limits: { maxImageDimension2D: 16384, maxImageArrayLayers: 256 },
    memoryTypes: [{ heapIndex: 0, propertyFlags: ['DEVICE_LOCAL', 'HOST_VISIBLE'] }],
    queueFamilies: [{ queueFlags: ['GRAPHICS', 'COMPUTE'], queueCount: 2 }],
    provenance: { formats: 'reported', features: 'assumed', limits: 'assumed' },
  });
  t.deepEqual(profile.features, { imageCubeArray: true, timelineSemaphore: true });
  t.deepEqual(formatsOf(profile), ['R8G8B8A8_UNORM']);
  t.is(read(devsim.replace('4202496', '"1.4.300 (4210988)"')).limits.maxImageArrayLayers, 2048);
});

test('missing formats are those that the specification requires', (t) => {
  const bare = read(edited(devsim, (report) => delete report.ArrayOfVkFormatProperties));
  t.deepEqual(bare.formats, resolveDevice('spec-minimum', { baseDir: '.' }).formats);
  t.is(bare.provenance.formats, 'assumed');
});

test('a later format that a report never mentions is assumed, with the features required of it', (t) => {
  const profile = read(
    edited(gpuinfo, (report) => {
      report.properties.apiVersion = makeVersion(1, 3);
      report.features.samplerYcbcrConversion = 1;
      report.extensions.push({ extensionName: 'VK_EXT_4444_formats', specVersion: 1 });
      report.formats.push([Format.G8B8G8R8_422_UNORM, { optimalTilingFeatures: 0 }]);
    }),
  );
  const ask = (name) => {
    const image = { type: ImageType['2D'], tiling: ImageTiling.OPTIMAL, usage: ImageUsage.SAMPLED };
    const query = { ...image, format: Format[name], flags: 0, handleType: 0 };
    const { result, provenance } = imageFormatProperties(compileDevice(profile), query);
    return [result === Result.SUCCESS, provenance];
  };
  t.deepEqual(ask('A4R4G4B4_UNORM_PACK16'), [true, 'assumed']);
  t.true(formatsOf(profile).includes('G8_B8R8_2PLANE_420_UNORM'));
  t.deepEqual(ask('A4B4G4R4_UNORM_PACK16'), [false, 'assumed']);
  t.deepEqual(ask('ASTC_4x4_SFLOAT_BLOCK'), [false, 'assumed']);
  t.deepEqual(ask('G8B8G8R8_422_UNORM'), [false, 'reported'], 'listed without features');
  t.deepEqual(ask('R4G4_UNORM_PACK8'), [false, 'reported'], 'known to every tool');
  t.deepEqual(ask('A8_UNORM'), [false, 'reported'], 'not defined for this device');
});

test('noise around and inside the JSON changes nothing', (t) => {
  const variants = [
    `${devsim}\nPress {Enter} to close`,
    devsim.replace('\n', '\nWARNING: [Loader Message] Code 0 : "x" {\n'),
    `\`\`\`json ${devsim}\`\`\``,
  ];
  for (const text of variants) t.deepEqual(read(text), read(devsim));
});

test('a fragment, a cut report, a stray heap and two reports in one file are refused', (t) => {
  const fragment = '{"VkPhysicalDeviceProperties": {"limits": {"maxViewports": 1}}}';
  for (const text of [
    fragment,
    gpuinfo.slice(0, 600),
    devsim.replace('"heapIndex": 0', '"heapIndex": 1'),
    devsim + devsim,
  ]) {
    t.is(t.throws(() => read(text), { instanceOf: InputError }).problems[0].file, 'report.json');
  }
});

const pathsOf = (value) =>
  typeof value === 'object' && value !== null
    ? Object.entries(value).flatMap(([key, member]) => [[key], ...pathsOf(member).map((path) => [key, ...path])])
    : [];

test('any value anywhere gives a valid profile or an input error', (t) => {
  const odd = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom({ toString: 1 }, [{ toString: 1 }], -1, 1e30, 'x'.repeat(2000)),
  );
  for (const text of [gpuinfo, devsim, reportText]) {
    const property = fc.property(fc.constantFrom(...pathsOf(JSON.parse(text))), odd, (path, value) => {
      const changed = edited(text, (report) => {
        path.slice(0, -1).reduce((part, key) => part[key], report)[path.at(-1)] = value;
      });
      let profile;
      try {
        profile = read(changed);
      } catch (error) {
        return error instanceof InputError;
      }
      return !profile || profileText(completeProfileSchema.parse(profile)) === profileText(profile);
    });
    t.notThrows(() => fc.assert(property, { seed: 3, numRuns: 300 }));
  }
});

sharedTest('every shared report gives a profile that survives a file', (t) => {
  const devices = resolveDevices(['.'], { baseDir: sharedPath('reports') });
  const fleet = devices.filter(({ label }) => label.includes('fleet.tar.xz'));
  t.is(new Set(fleet.map(({ profile }) => profile.deviceName)).size, 500);
  t.true(fleet.every(({ profile }) => profile.provenance.memory === 'reported' && formatsOf(profile).length > 70));
  for (const { label, profile } of devices.filter((device, i) => i % 10 === 0 || !fleet.includes(device))) {
    const text = profileText(profile);
    t.deepEqual(completeProfileSchema.parse(JSON.parse(text)), JSON.parse(text), label);
  }
});
