import { type Document, nearest, type Problem } from '@vkfarm/input';
import type { CreateInstance, DeviceIdentity } from '@vkfarm/protocol';
import { Devices } from './devices.js';

export type Kind = 'resource' | 'memory' | 'semaphore' | 'fence' | 'handle' | 'properties' | 'view' | 'queue';

/** What steps call a process's first thread. It has no name in messages. */
export const MAIN_THREAD = 'main';

const nouns: Record<Kind, string> = {
  resource: 'an image or buffer',
  memory: 'memory',
  semaphore: 'a semaphore',
  fence: 'a fence',
  handle: 'a handle',
  view: 'an image view',
  queue: 'a queue',
  properties: 'the result of getMemoryProperties',
};

export interface InstanceSettings {
  apiVersion?: number | undefined;
  extensions?: string[] | undefined;
}

/** The names that one process has defined so far. Handles and Vulkan objects are named apart. */
export class Scope {
  /** The step being read. */
  path: PropertyKey[] = [];
  /** The step may fail, and leave its name free. */
  mayFail = false;
  /** The GPUs of its host, and the one that it names. */
  gpus: { all: DeviceIdentity[]; own?: string | undefined } = { all: [] };
  readonly devices: Devices = new Devices(this);
  /** All the threads of the process, and those that an earlier step has started. */
  threads = new Set<string>();
  readonly #started = new Set([MAIN_THREAD]);
  /** Makes the call that creates a further instance. */
  instanceRequest: (settings: InstanceSettings) => Omit<CreateInstance, 'origin' | 'id'> = () => ({
    gpus: [],
    offered: [],
  });
  readonly #handles = new Set<string>();
  readonly #pointers = new Set<string>();
  readonly #objects = new Map<string, Kind>();
  readonly #live = new Set<string>();

  constructor(
    readonly process: string,
    /** The host of each process. */
    private readonly hosts: ReadonlyMap<string, string>,
    private readonly document: Document,
    private readonly problems: Problem[],
  ) {}

  complain(key: PropertyKey | undefined, message: string, suggestion?: string): void {
    this.problems.push(this.document.problem(key === undefined ? this.path : [...this.path, key], message, suggestion));
  }

  define(kind: Kind, name: string): string {
    if (kind === 'handle') {
      this.#handles.add(name);
      return name;
    }
    if (this.#live.has(name)) this.complain('id', `"${name}" is already defined in ${this.process}.`);
    this.#objects.set(name, kind);
    this.devices.noteMade(name);
    if (!this.mayFail) this.#live.add(name);
    return name;
  }

  /** Whether the thing still exists is for the run to find out: using a closed handle is a finding, not bad input. */
  use(kind: Kind | 'object', name: string, key?: PropertyKey): string {
    if (kind !== 'handle') this.devices.noteUse(name);
    const actual = this.#objects.get(name);
    const known = kind === 'handle' ? this.#handles.has(name) : actual && (kind === 'object' || kind === actual);
    if (known) return name;
    const other = actual ?? (this.#handles.has(name) ? 'handle' : undefined);
    const wanted = kind === 'object' ? 'a Vulkan object' : nouns[kind];
    if (other) this.complain(key, `"${name}" is ${nouns[other]}, and this step needs ${wanted}.`);
    else this.complain(key, `No earlier step of ${this.process} defines "${name}".`, nearest(name, this.#named(kind)));
    return name;
  }

  /** What a read or write names. */
  useResourceOrView(name: string, key: PropertyKey): string {
    return this.use(this.#objects.get(name) === 'view' ? 'view' : 'resource', name, key);
  }

  startThread(name: string): string {
    if (this.#started.has(name)) this.complain('id', `${this.process} already has a thread "${name}".`);
    this.#started.add(name);
    return name;
  }

  /** As messages name it. It need not have started yet. */
  thread(name: string, key: PropertyKey): string {
    if (name === MAIN_THREAD) return '';
    if (!this.threads.has(name))
      this.complain(key, `${this.process} has no thread "${name}".`, nearest(name, [MAIN_THREAD, ...this.threads]));
    return name;
  }

  /** A queue, or the result of a query, needs no destroying, so its name is free to use again. */
  defineResult(kind: 'properties' | 'queue', name: string): string {
    this.define(kind, name);
    this.#live.delete(name);
    return name;
  }

  /** The GPU on which another API works: the named one, or else the process's, or else the host's only one. */
  adapter(name = this.gpus.own): DeviceIdentity | undefined {
    const { all } = this.gpus;
    const adapter = all.find(({ gpu }) => (name === undefined ? all.length === 1 : gpu === name));
    if (adapter) return adapter;
    if (name === undefined) this.complain(undefined, 'Name its GPU with "adapter".');
    else
      this.complain(
        'adapter',
        `There is no gpu "${name}".`,
        nearest(
          name,
          all.map(({ gpu }) => gpu),
        ),
      );
    return undefined;
  }

  definePointer(name: string): string {
    this.#pointers.add(name);
    return this.define('handle', name);
  }

  /** Host memory is freed by `close` and by `destroy` alike. */
  isHostPointer(name: string): boolean {
    return this.#pointers.has(name) && !this.#objects.has(name);
  }

  destroy(name: string): string {
    if (this.#objects.get(name) === 'queue')
      this.complain(undefined, `"${name}" is a queue, which goes with its device.`);
    this.#live.delete(name);
    return this.use('object', name);
  }

  /** For a client that makes up new names without end. */
  forget(name: string): void {
    for (const names of [this.#handles, this.#pointers, this.#objects, this.#live]) names.delete(name);
    this.devices.forget(name);
  }

  /** The host of another process. */
  peer(name: string, key: PropertyKey): string {
    const host = this.hosts.get(name);
    if (host === undefined) this.complain(key, `There is no process "${name}".`, nearest(name, this.hosts.keys()));
    return host ?? '';
  }

  #named(kind: Kind | 'object'): string[] {
    if (kind === 'handle') return [...this.#handles];
    return [...this.#objects].filter(([, each]) => kind === 'object' || each === kind).map(([name]) => name);
  }
}
