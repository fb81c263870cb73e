// Commands leave the bytes that they leave on a real driver.
import { compileDevice, formatProperties } from '@vkfarm/capabilities';
import { CORE_FORMATS, FormatFeature2, formatInfo, ImageAspect } from '@vkfarm/vulkan';
import test from 'ava';
import { onlyDriver } from '../../../test/support/drivers.js';
import { ADDRESS, compileWith, gpuOf, runCase, serve } from './support.js';

compileWith(ADDRESS);

const sameAsLavapipe = test.macro(async (t, device, args) => {
  const real = await runCase(t, onlyDriver('lavapipe'), args);
  t.not(real, '');
  t.is(await runCase(t, (await serve(t, { device })).env, args, ADDRESS), real);
});

for (const [device, ...args] of [
  ['lavapipe', 1, 'd24'],
  ['amd-linux', 2],
  ['swiftshader', 3],
]) {
  test.serial(`copies of levels, layers, blocks and aspects on ${device}`, sameAsLavapipe, device, [
    'random_copies',
    ...args,
  ]);
}
test.serial('fills, updates and copies of buffers', sameAsLavapipe, 'reference', ['buffers']);
test.serial('blits that move, scale, flip and convert', sameAsLavapipe, 'lavapipe', ['blits']);
test.serial('load operations, resolves and clears of attachments', sameAsLavapipe, 'amd-linux', ['attachments']);

const lavapipe = compileDevice(gpuOf('lavapipe').profile);
const colorFormats = CORE_FORMATS.map(formatInfo)
  .filter(({ compressed, aspects }) => !compressed && aspects === ImageAspect.COLOR)
  .filter(({ format }) => formatProperties(lavapipe, format).optimalTilingFeatures & FormatFeature2.TRANSFER_DST)
  .map(({ format, numericFormat }) => (numericFormat.endsWith('INT') ? `${format}i` : format));
test.serial('a clear of each colour format', sameAsLavapipe, 'lavapipe', ['clears', ...colorFormats]);
