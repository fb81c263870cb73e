import type { Announcement } from '../../types.js';
import type { Link } from '../link.js';
import { clip, keepPublishing, mostListed, postNotice, removeNotice, thisProcess } from '../status/bulletin.js';
import type { SweepStatus } from '../status/types.js';

const publishMs = 500;

interface Sweep {
  status(): SweepStatus;
  cancel(): void;
}

/** Tells dashboards what a client is doing, and hears their requests to cancel. It works on a timer of its own. */
export class StatusPublisher {
  readonly #link: Link;
  readonly #id: string;
  readonly #sweeps = new Map<number, Sweep>();
  readonly #stop: () => void;
  /** The titles of the open sessions, by their names. */
  readonly titles = new Map<string, string>();
  #announced = 0;
  #posted = false;

  constructor(link: Link, id: string) {
    this.#link = link;
    this.#id = id;
    this.#stop = keepPublishing(publishMs, () => this.#publish());
  }

  announce(name: string, cancel: () => void): Announcement {
    const number = ++this.#announced;
    const started = performance.now();
    let progress = { done: 0, total: 0 };
    let first: { done: number; at: number } | undefined;
    const status = () => {
      const now = performance.now();
      const rate = first ? Math.round(((progress.done - first.done) * 1000) / Math.max(now - first.at, 1)) : 0;
      return { number, name: clip(name), ...progress, seconds: Math.round((now - started) / 1000), rate };
    };
    this.#sweeps.set(number, { status, cancel });
    return {
      update({ done, total }) {
        first ??= { done, at: performance.now() };
        progress = { done, total };
      },
      end: () => void this.#sweeps.delete(number),
    };
  }

  async close(): Promise<void> {
    this.#stop();
    if (this.#posted) await this.#withdraw();
  }

  async #publish(): Promise<void> {
    if (this.titles.size + this.#sweeps.size === 0) return this.#posted ? this.#withdraw() : undefined;
    const { redis, layout } = this.#link;
    const titles = Object.fromEntries([...this.titles].slice(0, mostListed).map(([run, text]) => [run, clip(text)]));
    const sweeps = [...this.#sweeps.values()].slice(0, mostListed).map((sweep) => sweep.status());
    this.#posted = true;
    const posted = postNotice(this.#link, 'clients', { id: this.#id, ...thisProcess, titles, sweeps });
    const asked = sweeps.length > 0 ? redis.smembers(layout.client(this.#id, 'cancel')) : [];
    const [numbers] = await Promise.all([asked, posted]);
    for (const number of numbers) this.#sweeps.get(Number(number))?.cancel();
  }

  async #withdraw(): Promise<void> {
    const { redis, layout } = this.#link;
    this.#posted = false;
    await Promise.all([removeNotice(this.#link, 'clients', this.#id), redis.unlink(layout.client(this.#id, 'cancel'))]);
  }
}
