// Names in Redis. Builds with other messages may share them, but the registry keeps those from serving together.
import { InputError } from '@vkfarm/input';

export const layoutVersion = 1;
export const defaultPrefix = 'vkfarm';

/** Where envelopes go: a worker by its id, the task queue, or the run's client. */
export type Endpoint = string;
export const clientEndpoint = 'client';
export const taskEndpoint = 'tasks';

/** A run is named CLIENT-NUMBER. */
export function clientOf(run: string): string {
  return run.slice(0, run.lastIndexOf('-'));
}

/** Keys that one command or script uses together share a hash tag. */
export class Layout {
  readonly prefix: string;
  readonly root: string;
  readonly hosts: string;

  constructor(prefix = defaultPrefix) {
    if (!/^[\w.:-]{1,64}$/.test(prefix)) {
      throw new InputError('The key prefix must be 1 to 64 letters, digits, dots, colons, dashes or underscores.');
    }
    this.prefix = prefix;
    this.root = `${prefix}:v${layoutVersion}`;
    this.hosts = `${this.root}:{hosts}`;
  }

  /** BullMQ puts `root` before this. */
  queue(endpoint: Endpoint): string {
    return endpoint === taskEndpoint ? '{tasks}' : `{worker-${endpoint}}`;
  }

  client(id: string, part: 'inbox' | 'runs' | 'blobs' | 'cancel'): string {
    return `${this.root}:${part}:{${id}}`;
  }

  /** The ids of the processes that have a notice, or of the workers that have had a queue. */
  board(name: string): string {
    return `${this.root}:${name}:{hosts}`;
  }

  notice(board: string, id: string): string {
    return this.board(`${board}:${id}`);
  }
}
