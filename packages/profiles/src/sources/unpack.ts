// A program that unpacks the archive on standard input. It joins the files' contents in descriptor 3, and prints an
// `Unpacking`. The decoders are asynchronous, and finding a device is not.
import { createReadStream, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { Parser, type ReadEntry } from 'tar';
import xz from 'xz-decompress';

export type Member = [offset: number, size: number];
export type Unpacking = { members: [name: string, Member][] } | { problem: string } | { diskError: string };

const MAX_GIBIBYTES = 8;
const MAX_MEMBER_MEBIBYTES = 256;
const MAX_MEMBERS = 200_000;
const MAX_NAME_BYTES = 2 ** 25;
const DAMAGED = 'This is not a whole .tar, .tar.gz or .tar.xz archive.';

function end(unpacking: Unpacking): void {
  process.stdout.write(JSON.stringify(unpacking), () => process.exit());
}

class Refusal extends Error {}

const isGzip = (bytes: Uint8Array) => bytes[0] === 0x1f && bytes[1] === 0x8b;
const isXz = (bytes: Uint8Array) => Buffer.from('\xfd7zXZ\0', 'latin1').equals(bytes.subarray(0, 6));

/** The content says how it is compressed, whatever the name. */
async function tarBytes(): Promise<AsyncIterable<Uint8Array>> {
  const input = createReadStream('', { fd: 0 })[Symbol.asyncIterator]();
  const { value: head = Buffer.alloc(0) } = await input.next();
  const packed = Readable.from(
    (async function* () {
      yield head;
      yield* input;
    })(),
    { objectMode: false },
  );
  if (isXz(head)) return new xz.XzReadableStream(Readable.toWeb(packed) as ReadableStream<Uint8Array>);
  return isGzip(head) ? pipeline(packed, createGunzip({ chunkSize: 2 ** 18 }), () => {}) : packed;
}

async function unpack(): Promise<Map<string, Member>> {
  const members = new Map<string, Member>();
  const pieces: Buffer[] = [];
  const signs = new Set<string>();
  let [stored, read, readOfEntry, nameBytes] = [0, 0, 0, 0];
  const parser = new Parser({ strict: true, brotli: false, zstd: false });
  // Only the closing blocks show that an archive was not cut between two files.
  for (const sign of ['error', 'eof']) parser.on(sign, () => signs.add(sign));
  parser.on('entry', (entry: ReadEntry) => {
    const name = posix.normalize(`/${entry.path}`).slice(1);
    const linked = entry.type === 'Link' && members.get(posix.normalize(`/${entry.linkpath}`).slice(1));
    const member: Member = [stored, 0];
    if (linked || entry.type.endsWith('File')) members.set(name, linked || member);
    nameBytes += name.length;
    readOfEntry = 0;
    entry.on('data', (piece: Buffer) => {
      pieces.push(piece);
      member[1] += piece.length;
      stored += piece.length;
    });
  });
  for await (const bytes of await tarBytes()) {
    // The parser would unpack a second layer with no limit.
    if (read === 0 && isGzip(bytes)) throw new Refusal(DAMAGED);
    read += bytes.length;
    readOfEntry += bytes.length;
    // Copied, because a decoder may use its buffer again.
    if (!signs.has('eof') && !signs.has('error')) parser.write(Buffer.from(bytes));
    if (readOfEntry > MAX_MEMBER_MEBIBYTES * 2 ** 20) {
      throw new Refusal(`A file in this archive unpacks to more than the limit of ${MAX_MEMBER_MEBIBYTES} MiB.`);
    }
    if (read > MAX_GIBIBYTES * 2 ** 30) {
      throw new Refusal(`This archive unpacks to more than the limit of ${MAX_GIBIBYTES} GiB.`);
    }
    if (members.size > MAX_MEMBERS || nameBytes > MAX_NAME_BYTES) {
      throw new Refusal('This archive is over the limit of 200,000 files, or of 32 MiB for their names.');
    }
    for (const piece of pieces.splice(0)) writeFileSync(3, piece);
  }
  parser.end();
  if (signs.has('error') || !signs.has('eof')) throw new Refusal(DAMAGED);
  return members;
}

try {
  end({ members: [...(await unpack())] });
} catch (error) {
  const { syscall, message } = error as NodeJS.ErrnoException;
  end(syscall === 'write' ? { diskError: message } : { problem: error instanceof Refusal ? message : DAMAGED });
}
