import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from './errors.js';
import { formatBytes, limits } from './limits.js';
import { nearest } from './nearest.js';

/** UTF-16 by its byte-order mark, or by the zero half of each ASCII character. */
export function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 512);
  if (!head.includes(0)) return undefined;
  const zeros = (parity: number) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

/** Decodes bytes that are neither UTF-16 nor valid UTF-8 as `fallback`. Lines end in LF. */
export function decodeWith(bytes: Uint8Array, fallback: 'utf-8' | 'windows-1252', file?: string): string {
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const encoding = utf16Encoding(bytes) ?? (hasUtf8Mark || isUtf8(bytes) ? 'utf-8' : fallback);
  // Unless it streams, Node.js 20 decodes Windows-1252 as Latin-1.
  const text = normalizeText(new TextDecoder(encoding).decode(bytes, { stream: encoding === 'windows-1252' }));
  if (text.includes('\0')) throw new InputError({ file, message: 'This is not UTF-8 or UTF-16 text.' });
  return text;
}

/** Drops byte-order marks and DOS's end-of-file mark, and ends every line in LF. */
export function normalizeText(text: string): string {
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  const unmarked = body.replace(/^\uFEFF+/, '');
  return unmarked.includes('\r') ? unmarked.replace(/\r{1,2}\n|\r/g, '\n') : unmarked;
}

/** Text as people save it: UTF-8, UTF-16 or else Windows-1252, with any line ends. */
export function decodeText(bytes: Uint8Array, file?: string): string {
  return decodeWith(bytes, 'windows-1252', file);
}

/** The most alike name in the same folder, written as `path` is. */
export function nearestFile(path: string, baseDir = '.'): string | undefined {
  try {
    const name = nearest(basename(path), readdirSync(resolve(baseDir, dirname(path))));
    return name === undefined || name === basename(path) ? undefined : join(dirname(path), name);
  } catch {
    return undefined;
  }
}

function unreadable(file: string, { code, message }: NodeJS.ErrnoException): InputError {
  if (code === 'ENOENT' || code === 'ENOTDIR') {
    return new InputError({ file, message: 'No such file.', suggestion: nearestFile(file) });
  }
  if (code === 'EISDIR') return new InputError({ file, message: 'This is a folder, not a file.' });
  if (code === 'EACCES') return new InputError({ file, message: 'No permission to read this file.' });
  return new InputError({ file, message: `Cannot read this file: ${message}.` });
}

/** Reads in pieces, since a pipe does not tell its size. Gives undefined past `maxBytes`. */
function readAtMost(descriptor: number, maxBytes: number): Uint8Array | undefined {
  const { size } = fstatSync(descriptor);
  const pieces: Buffer[] = [];
  let total = 0;
  while (Math.max(size, total) <= maxBytes) {
    const piece = Buffer.allocUnsafe(total < size ? size - total : size > 0 ? 1024 : 65536);
    const count = readSync(descriptor, piece);
    if (count === 0) return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
    pieces.push(piece.subarray(0, count));
    total += count;
  }
  return undefined;
}

export function openToRead(file: string): number {
  try {
    return openSync(file, 'r');
  } catch (error) {
    throw unreadable(file, error as NodeJS.ErrnoException);
  }
}

export function readBytes(file: string, maxBytes: number): Uint8Array {
  const descriptor = openToRead(file);
  let bytes: Uint8Array | undefined;
  try {
    bytes = readAtMost(descriptor, maxBytes);
  } catch (error) {
    throw unreadable(file, error as NodeJS.ErrnoException);
  } finally {
    closeSync(descriptor);
  }
  if (!bytes) throw new InputError({ file, message: `This file is over the limit of ${formatBytes(maxBytes)}.` });
  return bytes;
}

export function readText(path: string): string {
  return decodeText(readBytes(path, limits.textBytes), path);
}

/** The line, from 1, that holds the character at `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let i = text.indexOf('\n'); i !== -1 && i < offset; i = text.indexOf('\n', i + 1)) line++;
  return line;
}
