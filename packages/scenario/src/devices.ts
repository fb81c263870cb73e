import { nearest } from '@vkfarm/input';
import type { CreateDevice, DeviceIdentity } from '@vkfarm/protocol';

type Settings = Omit<CreateDevice, 'origin'>;

/** What steps call a process's first instance, and its first logical device. Its name in messages is empty. */
const FIRST = 'default';

/** The step being read. */
interface StepContext {
  process: string;
  mayFail: boolean;
  gpus: { all: DeviceIdentity[] };
  complain(key: PropertyKey | undefined, message: string, suggestion?: string): void;
}

/** The logical devices of one process, and which of them each object and each step belongs to. */
export class Devices {
  /** How the process creates its first device. */
  first: Settings = { gpu: '' };
  readonly #known = new Set([FIRST]);
  readonly #live = new Set([FIRST]);
  readonly #instances = new Set([FIRST]);
  readonly #owners = new Map<string, string>();
  /** Of the step being read. */
  #device: string | undefined;
  #creating = false;
  readonly #made: string[] = [];

  constructor(private readonly scope: StepContext) {}

  define(name: string): void {
    if (this.#live.has(name))
      this.scope.complain('id', `The device "${name}" is already defined in ${this.scope.process}.`);
    this.#known.add(name);
    if (!this.scope.mayFail) this.#live.add(name);
    this.#device = name;
    this.#creating = true;
  }

  noteUse(object: string): void {
    this.#device ??= this.#owners.get(object);
  }

  forget(object: string): void {
    this.#owners.delete(object);
  }

  noteMade(object: string): void {
    this.#made.push(object);
  }

  /** Ends a step. Its device is the one that it names, or else the owner of its first object, or else the first. */
  settle(named: string | undefined): string {
    if (named !== undefined && !this.#known.has(named)) {
      this.scope.complain(
        'device',
        `No earlier step of ${this.scope.process} creates the device "${named}".`,
        nearest(named, this.#known),
      );
    }
    if (named !== undefined && this.#creating) this.scope.complain('device', 'A new device is named by "id".');
    const device = named ?? this.#device ?? FIRST;
    for (const object of this.#made.splice(0)) this.#owners.set(object, device);
    this.#device = undefined;
    this.#creating = false;
    return device === FIRST ? '' : device;
  }

  /** A GPU of the process's host. */
  gpu(name: string, key: string): string {
    const all = this.scope.gpus.all.map(({ gpu }) => gpu);
    if (!all.includes(name)) this.scope.complain(key, `There is no gpu "${name}".`, nearest(name, all));
    return name;
  }

  /** Another device like the first. On another GPU, it has that GPU's driver and all that the GPU offers. */
  settings(gpu: string | undefined, group: string[] | undefined): Settings {
    if (gpu === undefined) return this.first;
    return { ...(gpu === this.first.gpu && this.first), api: this.first.api, gpu, span: group && { gpus: group } };
  }

  defineInstance(name: string): string {
    if (this.#instances.has(name))
      this.scope.complain('id', `The instance "${name}" is already defined in ${this.scope.process}.`);
    this.#instances.add(name);
    return name;
  }

  /** As messages name it. */
  instance(name: string | undefined): string | undefined {
    if (name !== undefined && !this.#instances.has(name)) {
      const message = `No earlier step of ${this.scope.process} creates the instance "${name}".`;
      this.scope.complain('instance', message, nearest(name, this.#instances));
    }
    return name === FIRST ? undefined : name;
  }
}
