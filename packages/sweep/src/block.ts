// The canonical form of a block: its distinct answers, its distinct rows as indices into those, and an index for each
// row. Both dictionaries are in order of first use, so equal answers give equal bytes.
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { version } from '@vkfarm/input/version';
import type { SweepBlock, SweepRange } from '@vkfarm/protocol';
import { sha256 } from './hash.js';
import { rangeId } from './space.js';

const maxInflatedBytes = 2 ** 26;
/** zlib's last output buffer lives until a full collection, so a large one piles up. @internal */
export const chunkSize = 4096;

/** What the answers of every section have in common. */
export interface Answer {
  provenance: string;
}

export interface BlockContent<A extends Answer> {
  answers: A[];
  /** The distinct rows. */
  patterns: Uint16Array[];
  rows: Uint16Array;
}

/** @internal */
export const bytesOf = (array: Uint16Array) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);

function sumOf(weights: Uint32Array, indices: Uint16Array): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) sum += weights[indices[i] as number] as number;
  return sum;
}

function countQueries<A extends Answer>({ answers, patterns, rows }: BlockContent<A>, test: (answer: A) => boolean) {
  const passes = Uint32Array.from(answers, (answer) => Number(test(answer)));
  return sumOf(
    Uint32Array.from(patterns, (pattern) => sumOf(passes, pattern)),
    rows,
  );
}

const mostRemembered = 4096;
/** By digest. A fleet gives few distinct answers to a small question, and starting zlib costs more than evaluating it. */
const smallBlocks = new Map<string, Uint8Array>();

function deflated(canonical: Buffer, digest: string): Uint8Array {
  const data = smallBlocks.get(digest) ?? new Uint8Array(deflateRawSync(canonical, { level: 2, chunkSize }));
  if (smallBlocks.size === mostRemembered) smallBlocks.clear();
  if (data.length <= 1024) smallBlocks.set(digest, data);
  return data;
}

export function encodeBlock<A extends Answer>(
  range: SweepRange,
  content: BlockContent<A>,
  isSupported: (answer: A) => boolean,
): SweepBlock {
  if (content.answers.length > 2 ** 16) throw new RangeError('a block has more than 65,536 distinct answers');
  const canonical = Buffer.concat([
    Buffer.from(`${JSON.stringify(content.answers)}\n`),
    bytesOf(content.rows),
    ...content.patterns.map(bytesOf),
  ]);
  const digest = sha256(canonical);
  return {
    range,
    supported: countQueries(content, isSupported),
    assumed: countQueries(content, ({ provenance }) => provenance === 'assumed'),
    digest,
    data: deflated(canonical, digest),
    version: version(),
  };
}

/** Throws unless the block's data matches its digest. @internal */
export function inflateBlock({ range, data, digest }: SweepBlock): Buffer {
  const canonical = inflateRawSync(data, { maxOutputLength: maxInflatedBytes, chunkSize });
  if (sha256(canonical) !== digest) throw new Error(`block ${rangeId(range)} does not match its digest`);
  return canonical;
}

export function decodeBlock<A extends Answer>(block: SweepBlock, rowLength: number): BlockContent<A> {
  const canonical = inflateBlock(block);
  const split = canonical.indexOf('\n') + 1;
  // Copied, because a view of 16-bit numbers must be aligned.
  const indices = new Uint16Array(new Uint8Array(canonical.subarray(split)).buffer);
  const rowCount = (block.range.end - block.range.first) / rowLength;
  const patterns: Uint16Array[] = [];
  for (let at = rowCount; at < indices.length; at += rowLength) patterns.push(indices.subarray(at, at + rowLength));
  return { answers: JSON.parse(canonical.toString('utf8', 0, split)), patterns, rows: indices.subarray(0, rowCount) };
}
