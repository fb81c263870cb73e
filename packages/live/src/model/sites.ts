import { Result } from '@vkfarm/vulkan';
import type { Event } from '../generated/messages.js';
import { RecentMap } from '../recent.js';
import type { Site } from './findings.js';

/** As in c/layer/stack.c. */
const KNOWN_STACKS = 1024;
const SITES_REMEMBERED = 1024;

/** Where one process makes its calls. Those of one thread from one stack have one site. */
export class Sites {
  readonly #stacks: Pick<Event, 'stack' | 'frames'>[] = [];
  /** By the stack's hash, mixed with the thread. */
  readonly #recent = new RecentMap<number, { thread: number; threadName: string; site: Site }>(SITES_REMEMBERED);

  constructor(
    private readonly process: string,
    private readonly command: string,
    private readonly simulated: boolean,
  ) {}

  of(event: Event, call: string): Site {
    const { stack, frames, thread, threadName } = event;
    if (frames.length > 0) this.#stacks[stack % KNOWN_STACKS] = { stack, frames };
    const accepted = !this.simulated && !!event.command && event.result === Result.SUCCESS;
    const last = this.#recent.get(stack ^ thread);
    if (
      last?.thread === thread &&
      last.threadName === threadName &&
      last.site.call === call &&
      last.site.accepted === accepted
    )
      return last.site;
    const known = this.#stacks[stack % KNOWN_STACKS];
    const site = {
      ...{ process: this.process, call, stack, accepted },
      thread: thread ? `${thread}${threadName === this.command ? '' : ` (${threadName})`}` : undefined,
      frames: known?.stack === stack ? known.frames : [],
    };
    this.#recent.set(stack ^ thread, { thread, threadName, site });
    return site;
  }
}
