import { ALL_FORMATS, FORMAT_NICKNAMES, Format, hasPaddingForAlpha, names } from '@vkfarm/vulkan';
import test from 'ava';
import { DRM_FORMAT_NAMES, drmFormat } from '../dist/drm-formats.js';

const short = (name) => names.format.short(names.format.schema.parse(name));
const issueOf = (name) => names.format.schema.safeParse(name).error.issues[0];

test('a DRM format is read by its name, its macro or its code, in any letter case', (t) => {
  for (const name of [
    'XRGB8888',
    'DRM_FORMAT_XRGB8888',
    'drm_format_xrgb8888',
    'drm-format-xrgb8888',
    'XR24',
    'xr24',
  ]) {
    t.is(short(name), 'B8G8R8A8_UNORM', name);
  }
  t.deepEqual(
    ['DRM_FORMAT_NV12', 'YU12', 'R8  ', 'AB4H'].map(short),
    ['NV12', 'I420', 'R8_UNORM', 'R16G16B16A16_SFLOAT'].map(short),
  );
});

/** Components as `R8`, from the lowest bit up. */
function vulkanLayout(name) {
  const components = name.split('_')[0].match(/[RGBA]\d+/g);
  return /_PACK(16|32)$/.test(name) ? components.reverse() : components;
}

function drmLayout(name) {
  const [, letters, digits] = /^([RGBAX]+)(\d+)/.exec(name);
  const bits = digits.match(letters.length === digits.length ? /\d/g : /10|16|32|2/g);
  return [...letters.replace('X', 'A')].map((letter, index) => letter + bits[index]).reverse();
}

test('each RGB name has the bits that it spells, in a little-endian word', (t) => {
  const rgb = DRM_FORMAT_NAMES.filter((name) => /^[RGBAX]{1,4}\d+F?$/.test(name));
  t.is(rgb.length, 44);
  for (const name of rgb) {
    t.deepEqual(vulkanLayout(short(name)), drmLayout(name), name);
    t.regex(short(name), name.endsWith('F') ? /_SFLOAT/ : /_UNORM/, name);
  }
});

test('no Vulkan name or nickname means something else as a DRM name', (t) => {
  t.deepEqual(ALL_FORMATS.map((format) => names.format.short(format)).filter(drmFormat), []);
  for (const [nickname, format] of FORMAT_NICKNAMES) {
    t.is(short(nickname), format);
    if (drmFormat(nickname)) t.is(drmFormat(nickname).format, Format[format], nickname);
  }
});

test('a DRM format without an exact equivalent is refused by its name, and no other is suggested', (t) => {
  const refused = { BGRX8888: 'BGRX8888', rgba8888: 'RGBA8888', YV12: 'YVU420', DRM_FORMAT_NV21: 'NV21', R10: 'R10' };
  for (const [text, name] of Object.entries(refused)) {
    t.is(names.format.lookup(text), undefined);
    t.regex(issueOf(text).message, new RegExp(`DRM_FORMAT_${name}, which has no exact Vulkan equivalent`));
    t.is(issueOf(text).params.suggestion, undefined);
  }
});

test('a misspelt DRM name is suggested in its own style', (t) => {
  t.is(names.format.suggest('xrgb88888'), 'XRGB8888');
  t.is(names.format.suggest('BGRA'), undefined);
  t.is(names.format.suggest('DRM_FORMAT_XBGR210101'), 'DRM_FORMAT_XBGR2101010');
});

test('only formats go by DRM names', (t) => {
  t.is(names.imageTiling.lookup('XR24'), undefined);
  t.is(names.imageTiling.suggest('DRM_FORMAT_MODIFER'), 'DRM_FORMAT_MODIFIER');
});

test('hasPaddingForAlpha holds for the X formats alone', (t) => {
  const padded = ['XRGB8888', 'drm_format_xbgr2101010', 'XR24', 'RGBX4444', 'BGRX5551', 'XBGR16161616F', 'XV30'];
  const others = ['ARGB8888', 'AR24', 'RGB565', 'AXBXGXRX106106106106', 'P010', 'BGRX8888', 'B8G8R8A8_UNORM', 44, 'X'];
  t.deepEqual([...padded, ...others].filter(hasPaddingForAlpha), padded);
});
