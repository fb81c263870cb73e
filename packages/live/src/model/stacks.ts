import { execFileSync } from 'node:child_process';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import type { Frame } from '../generated/messages.js';
import { RecentMap } from '../recent.js';

const FRAMES_SHOWN = 5;
const NOT_THE_PROGRAM = /^lib(vulkan\.|VkLayer_|c\.so|[at]san\.)/;

/** The function and the line, as far as binutils and the module's symbols give them. */
function lookUp({ module, address }: Frame): string[] {
  try {
    // A return address may belong to the next line already.
    const args = ['-f', '-C', '-s', '-e', module, `0x${(address - 1).toString(16)}`];
    const env = { ...process.env, DEBUGINFOD_URLS: '' };
    return execFileSync('addr2line', args, { encoding: 'utf8', env, stdio: 'pipe', timeout: 2000 }).split('\n');
  } catch {
    return [];
  }
}

/** The names of a module's sections come near its end. */
function hasSymbolTable(module: string): boolean {
  try {
    const file = openSync(module, 'r');
    const tail = Buffer.alloc(2 ** 14);
    readSync(file, tail, 0, tail.length, Math.max(0, fstatSync(file).size - tail.length));
    closeSync(file);
    return tail.includes('.symtab\0');
  } catch {
    return false;
  }
}

const described = new RecentMap<string, string>(1024);

function describeFrame(frame: Frame): string {
  const offset = `+0x${frame.address.toString(16)}`;
  const known = described.get(frame.module + offset);
  if (known) return known;
  const [name = '??', line = '??'] = lookUp(frame);
  const hasLine = /^[^?].*:[1-9]/.test(line);
  const place = hasLine ? line.replace(/ \(.*/, '') : basename(frame.module) + offset;
  // In a stripped module, addr2line names the nearest exported symbol, which may be far away.
  const symbol = (name !== '??' && (hasLine || hasSymbolTable(frame.module)) ? name : frame.symbol)
    .replace(/\(.*/, '')
    .slice(0, 100);
  const text = symbol ? `${symbol} (${place})` : place;
  described.set(frame.module + offset, text);
  return text;
}

export const describeStack = (frames: Frame[]): string[] =>
  frames
    .filter(({ module }) => !NOT_THE_PROGRAM.test(basename(module)))
    .slice(0, FRAMES_SHOWN)
    .map(describeFrame)
    .filter((frame) => !frame.startsWith('_start '));
