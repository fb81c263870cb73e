// Asks the one driver that the loader finds. Writes its modifiers, and the sharing queries that it says yes to.
import { writeFileSync } from 'node:fs';
import { handleExtension } from '@vkfarm/capabilities';
import { names, parseModifier } from '@vkfarm/vulkan';
import { Instance } from '../../packages/profiles/dist/capture/binding/instance.js';
import { captureModifiers } from '../../packages/profiles/dist/capture/describe.js';
import { ImageOracle } from '../../packages/profiles/dist/capture/images/oracle.js';
import { FORMATS, isImportable, keyOf, sharingQueries } from './queries.js';

const [gpu] = new Instance().physicalDevices();
const [oracle, listed] = [new ImageOracle(gpu), captureModifiers(gpu)];
const modifiersOf = (format) =>
  listed
    .filter(({ formats }) => formats.includes(names.format.short(format)))
    .map((each) => parseModifier(each.modifier));
const modifiers = Object.fromEntries(FORMATS.map((format) => [format, modifiersOf(format)]));
const queries = FORMATS.flatMap((format) => [...sharingQueries(format, modifiers[format])]);
// A driver may answer for a handle type whose extension it lacks, and then nothing can be imported.
const isOffered = ({ handleType }) =>
  gpu.has(handleExtension('memory', names.memoryHandleType.short(handleType)).extension);
const yes = queries.filter((query) => isOffered(query) && isImportable(oracle.answer(query))).map(keyOf);
writeFileSync(process.argv[2], JSON.stringify({ modifiers, yes }));
