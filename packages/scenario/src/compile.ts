import { nearest } from '@vkfarm/input';
import { faultCalls, systemCalls } from '@vkfarm/interop';
import { resolveDevice } from '@vkfarm/profiles';
import type { Message } from '@vkfarm/protocol';
import { Result } from '@vkfarm/vulkan';
import { loader } from './hosts.js';
import type { Call, Host, Process, Scenario, Site } from './scenario.js';
import { Scope } from './scope.js';
import { instanceSettings, setUp } from './set-up.js';
import { type Step, stepSchema } from './steps/index.js';
import type { Request } from './steps/step.js';
import type { Part, Reader } from './template/reader.js';
import type { ProcessUse } from './template/unroll.js';

const needsNoDevice = ({ type, body }: Message) =>
  type in systemCalls || type === 'EndProcess' || (type in faultCalls && 'gpu' in body && body.gpu !== undefined);

/** Turns the processes of one combination into calls. */
export class Compiler {
  readonly #sites: Site[] = [];
  /** For each process, its steps. One that could not be read is missing. */
  readonly #steps: (Step | undefined)[][];
  readonly #places = new Map<Part, Pick<Site, 'line' | 'source'>>();

  constructor(
    private readonly reader: Reader,
    private readonly uses: ProcessUse[],
  ) {
    this.#steps = uses.map(({ steps }) => steps.map(({ part, variables }) => reader.read(stepSchema, part, variables)));
  }

  compile(loaded: Host[]): Pick<Scenario, 'hosts' | 'processes' | 'sites'> {
    // Combinations share their hosts, and not the drivers of their processes.
    const hosts = loaded.map((host): Host => ({ ...host, drivers: [] }));
    const byName = new Map(hosts.map((host) => [host.name, host]));
    const hostOf = new Map<string, string>();
    const placed = this.uses.map((use) => {
      const host = this.reader.within(use.part, use.variables, () => {
        if (hostOf.has(use.name)) this.reader.complain(use.part.path, `Two processes are named "${use.name}".`);
        return this.#choose('host', use.entry.host, byName, use);
      });
      hostOf.set(use.name, host?.name ?? '');
      return { use, host };
    });
    if (placed.length === 0) this.reader.complain(['processes'], 'A scenario needs a process.');
    const processes = placed.flatMap(({ use, host }, index) =>
      host ? [this.#process(use, this.#steps[index] ?? [], host, hostOf)] : [],
    );
    return { hosts, processes, sites: this.#sites };
  }

  #process(use: ProcessUse, parsed: (Step | undefined)[], host: Host, hostOf: Map<string, string>): Process {
    const { name, entry, part, variables } = use;
    const { reader } = this;
    const listed = { ...this.#place(part, entry.extensions ? 'extensions' : 'gpu'), process: name, variables };
    const steps: Call[] = [];
    const threads = new Map(parsed.flatMap((step) => (step?.startsThread ? [[step.startsThread, [] as Call[]]] : [])));
    const scope = new Scope(name, hostOf, reader.document, reader.problems);
    scope.gpus = {
      all: host.gpus.map(({ identity }) => identity),
      own: typeof entry.gpu === 'string' ? entry.gpu : entry.group?.[0],
    };
    const assumed = entry.gpu === undefined && host.gpus.length === 1 ? host.gpus[0]?.identity.gpu : undefined;
    const { instance, device } = setUp(entry, host, scope.gpus.own ?? assumed ?? '');
    scope.devices.first = device.body;
    scope.threads = new Set(threads.keys());
    scope.instanceRequest = (settings) => instanceSettings(entry, host, settings);
    for (const [index, { part, variables, thread }] of use.steps.entries()) {
      const step = parsed[index];
      // What follows a wrong step's second turn would only miss the names that it defines.
      if (!step || reader.isFaulty(part)) break;
      scope.path = [...part.path, step.verb];
      scope.mayFail = (step.expect ?? 0) < 0 || !!step.tolerate;
      const read = reader.within(part, variables, () => ({
        request: step.request(scope),
        device: scope.devices.settle(step.device),
      }));
      const { line, source } = this.#place(part, step.verb);
      if (read)
        (threads.get(thread ?? '') ?? steps).push(
          this.#call({ line, source, process: name, variables }, step.verb, read.request, {
            ...step,
            device: read.device,
            thread,
          }),
        );
    }
    // A process that makes no Vulkan call, such as a camera's, need not name a GPU.
    const outside =
      entry.gpu === undefined &&
      !entry.group &&
      host.gpus.length !== 1 &&
      steps.length > 0 &&
      [steps, ...threads.values()].flat().every(({ message }) => needsNoDevice(message));
    if (!outside) {
      reader.within(part, variables, () => this.#checkGpus(use, host));
      steps.unshift(this.#call(listed, 'createInstance', instance), this.#call(listed, 'createDevice', device));
    }
    const { descriptorLimit: limit, driver } = entry;
    if (limit !== undefined)
      steps.unshift(this.#call(listed, 'limitDescriptors', { type: 'LimitDescriptors', subject: '', body: { limit } }));
    if (driver !== undefined) {
      const load = loader(reader.document, part.path, host.os, reader.problems);
      host.drivers.push(...load(['driver'], (options) => [{ process: name, profile: resolveDevice(driver, options) }]));
    }
    const end = this.#sites.push({ ...listed, step: 'exit', line: steps.at(-1)?.line }) - 1;
    return { name, host: host.name, steps, threads, end };
  }

  #checkGpus(use: ProcessUse, host: Host): void {
    const { name, entry, part } = use;
    const gpus = new Map(host.gpus.map(({ identity }) => [identity.gpu, identity.gpu]));
    for (const key of ['enumerates', 'group'] as const) {
      for (const [index, listed] of (entry[key] ?? []).entries()) {
        if (gpus.has(listed)) continue;
        const message = `There is no gpu "${listed}" for ${name}.`;
        this.reader.complain([...part.path, key, index], message, nearest(listed, gpus.keys()));
      }
    }
    // A process may pick its GPU as it runs, or take the first of its group.
    if (typeof entry.gpu === 'string' || !(entry.gpu ?? entry.group))
      this.#choose('gpu', entry.gpu as string | undefined, gpus, use);
  }

  #place(part: Part, key: string): Pick<Site, 'line' | 'source'> {
    const place = this.#places.get(part) ?? {
      line: this.reader.document.lineOf([...part.path, key]),
      source: this.#places.size,
    };
    this.#places.set(part, place);
    return place;
  }

  #call(
    where: Omit<Site, 'step'>,
    verb: string,
    { type, subject, body, tolerate: usual }: Request,
    { expect, tolerate: named, device = '', thread }: Partial<Step> & { thread?: string | undefined } = {},
  ): Call {
    const { process, line, source, variables } = where;
    const tolerate = usual ? [...usual, ...(named ?? [])] : named;
    const onlyLooks = 'timeout' in body && body.timeout === 0 && tolerate?.includes(Result.TIMEOUT);
    const origin = { process, call: this.#sites.length, device, thread, resultIgnored: onlyLooks || undefined };
    const message = { type, body: { ...body, origin } } as Message;
    const call = { process, step: `${verb} ${subject}`.trim(), line, source, variables, message, expect, tolerate };
    this.#sites.push(call);
    return call;
  }

  /** The named host or GPU. The name may be left out where there is only one. */
  #choose<T>(key: 'host' | 'gpu', name: string | undefined, choices: Map<string, T>, use: ProcessUse): T | undefined {
    const process = use.name;
    const chosen = name === undefined ? choices.size === 1 && [...choices.values()][0] : choices.get(name);
    if (chosen !== undefined && chosen !== false) return chosen;
    const options = choices.size > 0 ? `There is ${[...choices.keys()].slice(0, 8).join(', ')}.` : 'There is none.';
    const suggestion = name === undefined ? undefined : nearest(name, choices.keys());
    const message =
      name === undefined ? `${process} needs a "${key}".` : `There is no ${key} "${name}" for ${process}.`;
    this.reader.complain([...use.part.path, key], suggestion ? message : `${message} ${options}`, suggestion);
    return undefined;
  }
}
