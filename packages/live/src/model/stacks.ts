import { execFileSync } from 'node:child_process';
import { basename } from 'node:path';
import type { Event, Frame } from '../generated/messages.js';

/** As in c/layer/stack.c. */
const KNOWN_STACKS = 1024;
const FRAMES_SHOWN = 5;
const NOT_THE_PROGRAM = /^lib(vulkan\.|VkLayer_|c\.so|[at]san\.)/;

/** The stacks that one process has sent. */
export class Stacks {
  readonly #known: { hash: number; frames: Frame[] }[] = [];

  of({ stack: hash, frames }: Event): Frame[] {
    if (frames.length > 0) this.#known[hash % KNOWN_STACKS] = { hash, frames };
    const known = this.#known[hash % KNOWN_STACKS];
    return known?.hash === hash ? known.frames : [];
  }
}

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

function describeFrame(frame: Frame): string {
  const [name = '??', line = '??'] = lookUp(frame);
  const hasLine = /^[^?].*:[1-9]/.test(line);
  const place = hasLine ? line.replace(/ \(.*/, '') : `${basename(frame.module)}+0x${frame.address.toString(16)}`;
  // With no line, addr2line names the nearest exported symbol, which may be far away.
  const symbol = hasLine || !frame.module.includes('.so') ? name.replace('??', frame.symbol) : frame.symbol;
  return symbol ? `${symbol} (${place})` : place;
}

export const describeStack = (frames: Frame[]): string[] =>
  frames
    .filter(({ module }) => !NOT_THE_PROGRAM.test(basename(module)))
    .slice(0, FRAMES_SHOWN)
    .map(describeFrame)
    .filter((frame) => !frame.startsWith('_start '));
