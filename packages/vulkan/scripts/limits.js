// Writes src/generated/required-limits.ts from the specification: npm run generate:limits -- PATH/TO/limits.adoc
import { readFileSync, writeFileSync } from 'node:fs';

/** The rows of the table with this title, each as its cells. */
function tableRows(text, title, width) {
  const [, body] = text.slice(text.indexOf(`\n.${title}\n`)).split('\n|====');
  const plain = body.replace(/^(ifn?def|endif)::[^[]*\[\]$/gm, '').replace(/^ifndef::[^[]*\[(.*)\]$/gm, '$1');
  const cells = plain
    .replace(/^ifdef::.*$/gm, '')
    .split(/(?<!\\)\|/)
    .slice(1)
    .map((cell) => cell.replace(/\s+/g, ' ').trim());
  if (cells.length % width !== 0) throw new Error(`The table "${title}" does not have ${width} columns.`);
  return Array.from({ length: cells.length / width - 1 }, (_, row) =>
    cells.slice((row + 1) * width, (row + 2) * width),
  );
}

/** `member` or `Structure::member`. */
const limitOf = (cell) => /^(\w+::)?\w+/.exec(cell.replace(/\b(slink|sname|pname):(?!:)/g, ''))[0];

/** A number, a Boolean, or a list of numbers or of names. A formula gives undefined. */
function limitValue(cell) {
  const text = cell.replace(/ \^\d+\^/g, '').trim();
  if (/^(ename:)?VK_(TRUE|FALSE)$/.test(text)) return text.endsWith('TRUE');
  if (text.includes('ename:')) return text.match(/VK_\w+/g);
  const numbers = text
    .replace(/^\((.*)\)$/, '$1')
    .split(',')
    .map((part) => {
      const [, power, less = 0] = /^2\^(\d+)\^?(?:-(\d+))?$/.exec(part.trim()) ?? [];
      return power ? 2 ** Number(power) - Number(less) : Number(part);
    });
  if (text === '' || numbers.some(Number.isNaN)) return undefined;
  return numbers.length === 1 ? numbers[0] : numbers;
}

function requiredLimits(text) {
  const features = new Map(
    tableRows(text, 'Required Limit Types', 3).map(([, limit, feature]) => [
      limitOf(limit),
      feature.match(/(?<=pname:)\w+/g),
    ]),
  );
  return tableRows(text, 'Required Limits', 4).flatMap(([limit, unsupported, supported]) => {
    // A cell lists the value of the core, and then those of later versions and of roadmaps.
    const [core, ...later] = supported.split(/(?<!\\\|) \+ /);
    const untagged = (part) => limitValue(part.replace(/\(\{[^)]*\)/, ''));
    const since14 = later.find((part) => part.includes('{limit1_4}'));
    const row = { limit: limitOf(limit), core: untagged(core), since14: since14 && untagged(since14) };
    const gated = limitValue(unsupported) !== undefined && features.get(row.limit);
    if (gated) Object.assign(row, { features: gated, unsupported: limitValue(unsupported) });
    return row.core === undefined && row.since14 === undefined && !gated ? [] : row;
  });
}

try {
  const path = process.argv[2];
  if (!path) throw new Error('Usage: npm run generate:limits -- PATH/TO/chapters/limits.adoc');
  const rows = requiredLimits(readFileSync(path, 'utf8')).map((row) => JSON.stringify(row));
  const header =
    '// Generated from the table "Required Limits" of the Vulkan specification (Khronos, CC BY 4.0)\n// by `npm run generate:limits -- PATH`. Do not edit.';
  const text = `${header}\nexport const REQUIRED_LIMITS_JSON: string = \`[\n${rows.join(',\n')}\n]\`;\n`;
  writeFileSync(new URL('../src/generated/required-limits.ts', import.meta.url), text);
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
