// Compares a device with the one driver that the loader finds, and prints JSON:
//   VK_DRIVER_FILES=MANIFEST node test/support/differential.js DEVICE [SEED [SPACE...]]
// It lays out the query's structures by itself (for 64-bit machines), so a fault in capture's cannot hide.
import { compileDevice, deviceKnows, formatModifiers, imageFormatProperties, imageRow } from '@vkfarm/capabilities';
import { resolveDevice } from '@vkfarm/profiles';
import { ALL_FORMATS, ImageCreate as C, CORE_FORMATS, MemoryHandleType as H, ImageTiling, names } from '@vkfarm/vulkan';
import { Instance } from '../../packages/profiles/dist/capture/binding/instance.js';
import { Random } from '../../packages/profiles/dist/capture/random.js';

const { default: koffi } = await import('koffi');
const [name, seed = 1, ...chosen] = process.argv.slice(2);
const device = compileDevice(resolveDevice(name, { baseDir: process.cwd() }));
const [gpu] = new Instance().physicalDevices();
const query = gpu.instance.command('vkGetPhysicalDeviceImageFormatProperties2');

function structure(sType, next) {
  const words = new Uint32Array(new ArrayBuffer(64));
  words[0] = sType;
  if (next) new BigUint64Array(words.buffer)[1] = koffi.address(next);
  return words;
}
const externalInfo = structure(1000071000);
const info = structure(1000059004, externalInfo);
const modifierInfo = structure(1000158002);
const external = structure(1000071001);
const properties = structure(1000059003, external);

const flattened = new Map();
function wordsOf(answer) {
  const { maxExtent, maxMipLevels, maxArrayLayers, sampleCounts, maxResourceSize } = answer.imageFormatProperties;
  const { externalMemoryFeatures, exportFromImportedHandleTypes, compatibleHandleTypes } =
    answer.externalMemoryProperties;
  const size = new Uint32Array(BigUint64Array.of(BigInt(maxResourceSize)).buffer);
  const image = [
    maxExtent.width,
    maxExtent.height,
    maxExtent.depth,
    maxMipLevels,
    maxArrayLayers,
    sampleCounts,
    ...size,
  ];
  flattened.set(answer, [...image, externalMemoryFeatures, exportFromImportedHandleTypes, compatibleHandleTypes]);
  return flattened.get(answer);
}

const newTally = () => ({ queries: 0, supported: 0, sameResult: 0, agreed: 0, wronglySupported: 0, kinds: {} });
const MEMBERS =
  'maxExtent maxExtent maxExtent maxMipLevels maxArrayLayers sampleCounts maxResourceSize maxResourceSize'.split(' ');

function compare(tally, asked, answer, usage) {
  info[4] = asked.format;
  info[5] = asked.type;
  info[6] = asked.tiling;
  info[7] = usage;
  info[8] = asked.flags;
  externalInfo[4] = asked.handleType;
  for (let i = 4; i < 12; i++) properties[i] = external[i] = 0;
  const result = query(gpu.handle, info, properties);
  const words = flattened.get(answer) ?? wordsOf(answer);
  let same = 0;
  while (same < 11 && words[same] === (same < 8 ? properties[4 + same] : external[same - 4])) same++;
  tally.queries++;
  if (result === 0) tally.supported++;
  if (result === answer.result) tally.sameResult++;
  else if (answer.result === 0) tally.wronglySupported++;
  if (result === answer.result && same === 11) tally.agreed++;
  else if (tally.queries % 97 === 0) {
    // A sample, since reasons are slow.
    const kind = kindOf({ ...asked, usage }, result, answer, same);
    tally.kinds[kind] = (tally.kinds[kind] ?? 0) + 1;
  }
}

function kindOf(asked, result, answer, member) {
  if (result === answer.result)
    return `${result === 0 ? 'supported' : 'refused'}, other ${MEMBERS[member] ?? 'external properties'}`;
  if (result === 0)
    return `driver only: ${
      imageFormatProperties(device, asked)
        .reason.replace(/\b[A-Z]\w*_\w+/g, 'X')
        .split('. ')[0]
    }`;
  const handleType = names.memoryHandleType.short(asked.handleType);
  return `device only: ${names.imageType.short(asked.type)} ${names.imageTiling.short(asked.tiling)} ${handleType} ${names.imageCreate.shortList(asked.flags)}`;
}

/** The space of the dense sweep. */
function dense(handleTypes) {
  const { MUTABLE_FORMAT: mutable, CUBE_COMPATIBLE: cube } = C;
  const flagSets = [
    0,
    mutable,
    cube,
    C['2D_ARRAY_COMPATIBLE'],
    mutable | C.EXTENDED_USAGE,
    C.ALIAS,
    mutable | cube,
    C.SPARSE_BINDING,
  ];
  const tally = newTally();
  const shapes = [0, 1, 2].flatMap((type) =>
    [0, 1].flatMap((tiling) => flagSets.map((flags) => ({ type, tiling, flags }))),
  );
  for (const format of CORE_FORMATS) {
    for (const { type, tiling, flags } of shapes) {
      for (const handleType of handleTypes) {
        const asked = { format, type, tiling, flags, handleType };
        const row = imageRow(device, asked);
        for (let usage = 1; usage <= 255; usage++) compare(tally, asked, row.answer(usage), usage);
      }
    }
  }
  return tally;
}

function scattered(count) {
  const random = new Random(Number(seed));
  const known = (table) => table.values.filter((bit) => deviceKnows(device, table, bit));
  const [usages, flagBits] = [known(names.imageUsage), known(names.imageCreate)];
  const some = (bits, first) => random.subset(bits).reduce((mask, bit) => mask | bit, first);
  const tally = newTally();
  while (tally.queries < count) {
    const handleType = random.below(3) ? random.pick(names.memoryHandleType.values) : 0;
    const [format, type, tiling] = [random.pick(ALL_FORMATS), random.below(3), random.below(2)];
    const asked = { format, type, tiling, flags: some(flagBits, 0), handleType };
    const usage = some(usages, random.pick(usages));
    compare(tally, asked, imageRow(device, asked).answer(usage), usage);
  }
  return tally;
}

/** 2D images with each tiling and listed modifier, as each handle type of Linux. */
function sharing() {
  const tally = newTally();
  const next = new BigUint64Array(externalInfo.buffer, 8, 1);
  for (const format of ALL_FORMATS) {
    const modifiers = formatModifiers(device, format).map(({ modifier }) => ({
      tiling: ImageTiling.DRM_FORMAT_MODIFIER,
      modifier,
    }));
    for (const { tiling, modifier } of [
      { tiling: ImageTiling.OPTIMAL },
      { tiling: ImageTiling.LINEAR },
      ...modifiers,
    ]) {
      next[0] = modifier === undefined ? 0n : koffi.address(modifierInfo);
      new BigUint64Array(modifierInfo.buffer)[2] = BigInt(modifier ?? 0);
      for (const handleType of [H.OPAQUE_FD, H.DMA_BUF, H.HOST_ALLOCATION]) {
        const asked = { format, type: 1, tiling, modifier, flags: 0, handleType };
        const row = imageRow(device, asked);
        for (let usage = 1; usage <= 255; usage++) compare(tally, asked, row.answer(usage), usage);
      }
    }
  }
  next[0] = 0n;
  return tally;
}

const spaces = {
  dense: () => dense([0, H.OPAQUE_FD]),
  added: () => dense([H.HOST_ALLOCATION, H.DMA_BUF]),
  random: () => scattered(500_000),
  sharing,
};
const results = (chosen.length > 0 ? chosen : Object.keys(spaces)).map((space) => [space, spaces[space]()]);
console.log(JSON.stringify(Object.fromEntries(results), null, 2));
