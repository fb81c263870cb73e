// How much of a Vulkan Profiles report the real vulkaninfo gives back from the device made of it.
//   node test/support/round-trip.js [--differences] REPORT...
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { structureInfo } from '@vkfarm/vulkan/structures';
import { parse } from 'lossless-json';
import { vkfarm } from './cli.js';

/** Tools of different ages name one thing with and without a vendor's suffix. */
const bare = (name) => name.replace(/(?<=^VK_\w+)_(KHR|EXT|NV)$/, '');
const keyOf = (key) =>
  structureInfo(key)?.name ??
  (key.startsWith('VK_FORMAT_') ? bare(key) : key.replace(/(?<=^VkFormatProperties3)KHR$/, ''));

/** A whole number is exact. vulkaninfo prints any other with six digits. */
const numberText = (text) => (/^-?\d+$/.test(text) ? text : String(Number(Number(text).toPrecision(6))));

/** A list, such as of flags or of a UUID's bytes, is one value. */
function valueText(value) {
  if (!Array.isArray(value)) return bare(String(value));
  const items = value.map(valueText);
  return (items.every((item) => item.startsWith('VK_')) ? items.sort() : items).join();
}

function* leaves(value, path) {
  const isMap = (each) => typeof each === 'object' && each !== null && !Array.isArray(each);
  if (isMap(value) || (Array.isArray(value) && value.some(isMap))) {
    for (const [key, member] of Object.entries(value)) yield* leaves(member, [...path, keyOf(key)]);
  } else yield [path.join('.'), valueText(value)];
}

/** Every value of the device's extensions, features, properties, formats and queue families, by its path. */
function valuesOf(file) {
  const { capabilities } = parse(readFileSync(file, 'utf8'), undefined, {
    parseNumber: numberText,
    onDuplicateKey: ({ newValue }) => newValue,
  });
  return new Map(leaves(capabilities.device, []));
}

/** A value that does not come back counts as different. `added` are those that only the second report has. */
export async function roundTrip(report, device = report) {
  const folder = mkdtempSync(join(tmpdir(), 'vkfarm-round-trip-'));
  try {
    const output = join(folder, 'report.json');
    const run = await vkfarm(['exec', '--gpu', device, '--', 'vulkaninfo', '--json', '-o', output]);
    if (run.status !== 0) throw new Error(`vkfarm exec gave ${run.status}:\n${run.stdout}${run.stderr}`);
    const [given, back] = [valuesOf(report), valuesOf(output)];
    const different = [...given].flatMap(([path, value]) =>
      back.get(path) === value ? [] : { path, value, back: back.get(path) },
    );
    const added = [...back.keys()].filter((path) => !given.has(path));
    return { total: given.size, share: 1 - different.length / given.size, different, added };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const report of process.argv.slice(2).filter((argument) => argument !== '--differences')) {
    const { total, share, different, added } = await roundTrip(report);
    const missing = different.filter(({ back }) => back === undefined).length;
    const counts = `${missing} missing, ${different.length - missing} changed, ${added.length} added`;
    console.log(`${basename(report)}: ${(share * 100).toFixed(2)}% of ${total} values; ${counts}`);
    if (process.argv.includes('--differences')) {
      for (const { path, value, back } of different) console.log(`  ${path}: ${value} -> ${back ?? 'missing'}`);
      for (const path of added) console.log(`  ${path}: added`);
    }
  }
}
