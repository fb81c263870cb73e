// Holds what `results` says to what `query` answers, one query at a time.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { query } from '@vkfarm/cli';
import { documentFromValue } from '@vkfarm/input';
import { compare, comparisonJson, encodeTable, tableOf, tally, tallyJson } from '@vkfarm/results';
import { planSweep, ResultReader } from '@vkfarm/sweep';
import { names } from '@vkfarm/vulkan';
import test from 'ava';
import fc from 'fast-check';
import { denseImage, sweepLocally } from './support/sweep.js';

const full = (table, ...list) => list.map((name) => table.name(table.lookup(name)));
const [SAMPLED, STORAGE, COLOR] = full(names.imageUsage, 'SAMPLED', 'STORAGE', 'COLOR_ATTACHMENT');
const axes = {
  format: full(names.format, 'R8G8B8A8_UNORM', 'D32_SFLOAT', 'NV12'),
  type: full(names.imageType, '2D', '3D'),
  tiling: full(names.imageTiling, 'OPTIMAL', 'LINEAR', 'DRM_FORMAT_MODIFIER'),
  flags: [[], full(names.imageCreate, 'MUTABLE_FORMAT')],
  handleType: [null, ...full(names.memoryHandleType, 'OPAQUE_FD', 'DMA_BUF', 'HOST_ALLOCATION')],
  usage: [[SAMPLED], [STORAGE], [SAMPLED, COLOR]],
};
const devices = ['reference', 'lavapipe', 'swiftshader', 'amd-linux'];
const traits = ['supported', 'exportable', 'importable', 'dedicatedOnly'];
const product = (lists) =>
  Object.entries(lists).reduce((all, [key, list]) => all.flatMap((q) => list.map((v) => ({ ...q, [key]: v }))), [{}]);
const queries = product(axes).map((q) => ({ ...q, modifier: q.tiling === axes.tiling[2] ? 'LINEAR' : null }));
const keyOf = (row, keys = [...Object.keys(axes), 'modifier']) => JSON.stringify(keys.map((key) => row[key] ?? null));
const imageOf = ({ format, type, tiling, flags, handleType, usage }) => ({
  formats: format,
  types: type,
  tilings: tiling,
  modifiers: ['LINEAR'],
  flags,
  handleTypes: handleType.map((name) => name ?? 'none'),
  usage,
});

const dir = mkdtempSync(join(tmpdir(), 'vkfarm-'));
test.after.always(() => rmSync(dir, { recursive: true }));

async function swept(name, file) {
  await sweepLocally(planSweep(documentFromValue(file)), { out: join(dir, name) });
  return new ResultReader(join(dir, name));
}

async function exported(...args) {
  const text = [...(await encodeTable(tableOf(...args), 'jsonl'))].join('');
  return text.split('\n').flatMap((line) => (line ? JSON.parse(line) : []));
}

/** A driver may fill in the features of an image that it refuses. They count for nothing. */
function traitsOf(answer) {
  const features = String(
    answer.externalMemoryProperties?.externalMemoryFeatures ??
      answer.externalSemaphoreFeatures ??
      answer.externalFenceFeatures,
  );
  const [exportable, importable, dedicatedOnly] = ['EXPORTABLE', 'IMPORTABLE', 'DEDICATED'].map(
    (bit) => (answer.result ?? 'VK_SUCCESS') === 'VK_SUCCESS' && features.includes(bit),
  );
  const supported = answer.result ? answer.result === 'VK_SUCCESS' : exportable || importable;
  return { supported, exportable, importable, dedicatedOnly, provenance: answer.provenance };
}

const truth = [];
let reader;
test.before(async () => {
  reader = await swept('all', { devices, image: imageOf(axes) });
  for (const device of devices) {
    for (const [index, answer] of (await query('image', device, queries)).entries()) {
      const { result, imageFormatProperties: limits, externalMemoryProperties: external } = answer;
      truth.push({
        device,
        ...queries[index],
        ...traitsOf(answer),
        limits,
        whole: JSON.stringify([result, limits, external]),
      });
    }
  }
});

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const some = (list) => maybe(fc.subarray(list, { minLength: 1 }));
const filters = fc.record({
  device: some(devices),
  format: some(axes.format),
  type: some(axes.type),
  tiling: some(axes.tiling),
  handleType: some(axes.handleType.slice(1)),
  flags: maybe(fc.constantFrom(...axes.flags)),
  withUsage: maybe(fc.constantFrom([SAMPLED], [COLOR])),
  provenance: fc.constantFrom(undefined, undefined, ['assumed'], ['measured', 'reported']),
  ...Object.fromEntries(traits.map((trait) => [trait, fc.constantFrom(undefined, undefined, undefined, true, false)])),
});
const groupings = fc.shuffledSubarray([...Object.keys(axes)], { minLength: 1, maxLength: 3 });

const selects = (filter) => (row) =>
  ['device', 'format', 'type', 'tiling', 'handleType'].every((key) => filter[key]?.includes(row[key]) ?? true) &&
  String(filter.flags ?? row.flags) === String(row.flags) &&
  (filter.withUsage ?? []).every((bit) => row.usage.includes(bit)) &&
  (row.handleType !== null || traits.slice(1).every((trait) => filter[trait] === undefined));
const matches = (filter) => (row) =>
  traits.every((trait) => (filter[trait] ?? row[trait]) === row[trait]) &&
  (filter.provenance?.includes(row.provenance) ?? true);
const isAssumed = (row) => row.provenance === 'assumed';

function grouped(rows, keys) {
  const groups = new Map();
  for (const row of rows) groups.set(keyOf(row, keys), [...(groups.get(keyOf(row, keys)) ?? []), row]);
  return groups;
}

test('counts and exported rows are those of single queries', async (t) => {
  const property = fc.asyncProperty(filters, groupings, fc.boolean(), async (filter, keys, byDevice) => {
    const by = byDevice ? ['device', ...keys] : keys;
    const selected = truth.filter(selects(filter));
    const expected = grouped(selected, by);
    const { groups } = tallyJson(tally(reader, { ...filter, by })).sections[0];
    t.is(groups.length, expected.size);
    for (const group of groups) {
      const rows = expected.get(keyOf(group, by));
      const yes = rows.filter(matches(filter));
      t.like(group, {
        queries: rows.length,
        matching: yes.length,
        ...Object.fromEntries(traits.map((trait) => [trait, yes.filter((row) => row[trait]).length])),
        unshareable: yes.filter((row) => row.handleType && row.supported && !row.exportable && !row.importable).length,
        assumed: yes.filter(isAssumed).length,
        assumedOthers: rows.filter(isAssumed).length - yes.filter(isAssumed).length,
        devices: new Set(yes.map(({ device }) => device)).size,
      });
    }
    const line = (row) =>
      keyOf(row) + keyOf(row, ['device', 'provenance', 'maxMipLevels', 'maxResourceSize', ...traits]);
    const wanted = selected.filter(matches(filter)).map((row) => line({ ...row, ...row.limits }));
    t.deepEqual((await exported(reader, undefined, filter)).map(line).sort(), wanted.sort());
  });
  await fc.assert(property, { seed: 5, numRuns: 60 });
});

test('a query is common when that same query matches on every device', async (t) => {
  const property = fc.asyncProperty(filters, fc.constantFrom('supported', 'importable'), async (given, trait) => {
    const filter = { ...given, dedicatedOnly: undefined, [trait]: true, common: true };
    const all = [...grouped(truth.filter(selects(filter))).values()];
    const common = all.filter((rows) => rows.every(matches(filter)));
    const refusals = all.map((rows) => rows.filter((row) => !matches(filter)(row))).filter((rows) => rows.length > 0);
    t.like(tally(reader, filter).sections[0], {
      queries: all.length,
      matching: common.length,
      assumed: common.filter((rows) => rows.some(isAssumed)).length,
      assumedOthers: refusals.filter((rows) => rows.every(isAssumed)).length,
    });
    const rows = await exported(reader, undefined, filter);
    t.deepEqual(rows.map((row) => keyOf(row)).sort(), common.map(([row]) => keyOf(row)).sort());
  });
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

test('a comparison goes by query, where the spaces differ', async (t) => {
  const narrow = {
    ...axes,
    format: [...axes.format.slice(0, -1), 'R8_UNORM'],
    usage: [...axes.usage.slice(1), ['TRANSFER_SRC']],
  };
  const after = await swept('narrow', { devices: ['amd-linux'], image: imageOf(narrow) });
  const before = await swept('wide', { devices: ['lavapipe'], image: imageOf(axes) });
  const shared = (device) =>
    truth.filter((row) => row.device === device && row.format !== axes.format.at(-1) && row.usage !== axes.usage[0]);
  const later = shared('amd-linux');
  const expected = shared('lavapipe').map((was, index) => {
    const is = later[index];
    if (was.supported !== is.supported) return { ...was, change: is.supported ? 'gained' : 'lost' };
    return {
      ...was,
      change: was.whole !== is.whole ? 'changed' : was.provenance !== is.provenance && 'provenanceOnly',
    };
  });
  const result = comparisonJson(compare(before, after, { by: ['usage', 'tiling'] }));
  t.like(result, {
    same: false,
    queriesOnlyBefore: queries.length - later.length,
    queriesOnlyAfter: queries.length - later.length,
  });
  const groups = grouped(expected, ['usage', 'tiling']);
  t.is(result.sections[0].groups.length, groups.size);
  for (const group of result.sections[0].groups) {
    const rows = groups.get(keyOf(group, ['usage', 'tiling']));
    t.is(group.queries, rows.length);
    for (const kind of ['gained', 'lost', 'changed', 'provenanceOnly']) {
      t.is(group[kind], rows.filter(({ change }) => change === kind).length, kind);
    }
  }
  const lines = (rows) => rows.flatMap((row) => (row.change ? keyOf(row) + row.change : [])).sort();
  t.deepEqual(lines(await exported(before, after, {})), lines(expected));
});

test('blocks that begin at other queries compare alike, and a filter reads only its blocks', async (t) => {
  const dense = await swept('dense', { devices: ['lavapipe'], image: denseImage });
  const other = await swept('other', {
    devices: ['reference', 'lavapipe'],
    image: { ...denseImage, types: ['2D', '3D'] },
  });
  t.like(tally(dense, {}).sections[0], { queries: 4_504_320, supported: dense.manifest.supported });
  t.like(compare(dense, other, {}), {
    same: true,
    queriesOnlyBefore: 4_504_320 / 3,
    onlyAfter: [{ device: 'reference' }],
  });
  const read = [];
  const spy = { manifest: dense.manifest, blockAt: (...args) => read.push(args[2]) && dense.blockAt(...args) };
  t.is(tally(spy, { format: ['R8_UNORM'] }).sections[0].queries, 4_504_320 / 184);
  t.deepEqual(read, [0]);
});

test('buffers, semaphores and fences read as their queries answer', async (t) => {
  const sections = { buffer: { usage: ['STORAGE_BUFFER', 'TRANSFER_SRC'] }, semaphore: {}, fence: {} };
  const others = await swept('others', { devices, ...sections });
  const rows = await exported(others, undefined, {});
  t.is(rows.length, others.manifest.queries);
  t.is(rows.filter((row) => row.supported).length, others.manifest.supported);
  for (const group of grouped(rows, ['device', 'section']).values()) {
    const [{ section, device }] = group;
    const params = group.map(({ type, usage, flags, handleType }) => ({ type, usage, flags, handleType }));
    const given = params.map((each) => Object.fromEntries(Object.entries(each).filter(([, value]) => value)));
    t.like(group, (await query(section, device, given)).map(traitsOf));
  }
  const found = tallyJson(tally(others, { handleType: ['sync_fd'], exportable: true, by: ['handle-type'] })).sections;
  t.deepEqual(
    found.map(({ section, matching }) => [section, matching]),
    ['semaphore', 'fence'].map((name) => [
      name,
      rows.filter((row) => row.section === name && row.exportable && /SYNC_FD/.test(row.handleType)).length,
    ]),
  );
});
