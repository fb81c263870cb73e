import { documentFromValue, type Problem } from '@vkfarm/input';
import { explainStall } from '@vkfarm/interop';
import type { Finding, Message, Origin, Outcome, SyncPoint } from '@vkfarm/protocol';
import type { Session } from '@vkfarm/runtime';
import { Farm } from './farm.js';
import { readHosts } from './read.js';
import type { Gpu, Host } from './scenario.js';
import type { ProcessEntry } from './schema.js';
import { Scope } from './scope.js';
import { instanceSettings, setUp } from './set-up.js';
import { steps } from './steps/index.js';
import type { Request } from './steps/step.js';

/** Its findings are those of the work that it lets run too, each with the call at fault. */
export interface StepOutcome extends Pick<Outcome, 'result' | 'reason' | 'findings' | 'backlog'> {
  /** It would wait, and so has had no effect. */
  blocked: boolean;
  /** The names that findings show beside the step. */
  subject: string;
}

/** A step that a scenario could not hold. */
export class UnreadableStep extends Error {}

interface ReadStep {
  request: Request;
  device: string;
}

/** The request has the place of each value in the list, counted from 1. */
function withValues(request: Request, values: string[]): Request {
  const fill = (points: SyncPoint[]) =>
    points.map((point) => ({ ...point, value: point.value && values[Number(point.value) - 1] }));
  if (request.type === 'HostWait') return { ...request, body: { ...request.body, points: fill(request.body.points) } };
  if (request.type !== 'Submit') throw new Error(`${request.type} has no timeline values`);
  return {
    ...request,
    body: { ...request.body, waits: fill(request.body.waits), signals: fill(request.body.signals) },
  };
}

const STEPS_REMEMBERED = 256;
const DESCRIPTOR_LIMIT = 2 ** 20;
const noFile = documentFromValue({});

/**
 * Plays the steps of a scenario that is written as it goes, on one Linux host. Each process has one thread, each
 * step follows all that came before it, and queues run as soon as they can.
 */
export class StepPlayer {
  readonly host: Host = { name: 'host', os: 'linux', gpus: [], drivers: [] };
  /** What a file needs to say of each process, besides its steps. */
  readonly entries = new Map<string, ProcessEntry>();
  readonly #farm: Farm;
  readonly #scopes = new Map<string, Scope>();
  readonly #hostOf = new Map<string, string>();
  readonly #problems: Problem[] = [];
  readonly #recent = new Map<string, ReadStep>();

  constructor(session: Session) {
    this.#farm = new Farm(session, { live: true });
  }

  boot(): Promise<void> {
    return this.#farm.boot(this.host);
  }

  /** Takes entries of a host's `gpus`. */
  async addGpus(entries: Record<string, unknown>): Promise<Gpu[]> {
    const { gpus } = readHosts(documentFromValue({ hosts: { host: { os: 'linux', gpus: entries } } }))[0] as Host;
    for (const gpu of gpus) await this.#farm.plug(this.host, gpu);
    this.host.gpus.push(...gpus);
    return gpus;
  }

  async start(process: string): Promise<void> {
    this.#hostOf.set(process, this.host.name);
    this.#scopes.set(process, new Scope(process, this.#hostOf, noFile, this.#problems));
    this.entries.set(process, { descriptorLimit: DESCRIPTOR_LIMIT });
    const origin = { process, call: 0, device: '' };
    await this.#farm.callAs(process, { type: 'StartProcess', body: { origin, host: this.host.name } });
    await this.#farm.callAs(process, { type: 'LimitDescriptors', body: { origin, limit: DESCRIPTOR_LIMIT } });
  }

  /** Creates the process's first instance and device, as the keys of its entry would. */
  async setUp(process: string, call: number, keys: ProcessEntry & { gpu: string }): Promise<StepOutcome> {
    const entry = Object.assign(this.entries.get(process) ?? {}, keys);
    const scope = this.#scopeOf(process);
    const { instance, device } = setUp(entry, this.host, keys.gpu);
    scope.devices.first = device.body;
    scope.instanceRequest = (settings) => instanceSettings(entry, this.host, settings);
    await this.#call({ process, call, device: '' }, instance);
    return this.#call({ process, call, device: '' }, device);
  }

  /** A bigint among the arguments is a timeline's value. A step that comes again with other values is read only once. */
  play(process: string, call: number, verb: string, args: object): Promise<StepOutcome> {
    const values: string[] = [];
    const text = JSON.stringify(args, (_key, value) => (typeof value === 'bigint' ? values.push(`${value}`) : value));
    const key = `${process} ${verb} ${text}`;
    const read = this.#recent.get(key) ?? this.#read(process, verb, JSON.parse(text));
    if (values.length === 0) return this.#call({ process, call, device: read.device }, read.request);
    if (this.#recent.size > STEPS_REMEMBERED) this.#recent.clear();
    this.#recent.set(key, read);
    return this.#call({ process, call, device: read.device }, withValues(read.request, values));
  }

  /** No later step will use the name. */
  forget(process: string, name: string): void {
    this.#scopeOf(process).forget(name);
  }

  end(process: string, call: number): Promise<StepOutcome> {
    this.#scopes.delete(process);
    return this.#call({ process, call, device: '' }, { type: 'EndProcess', subject: '', body: { failed: false } });
  }

  async finish(): Promise<Finding[]> {
    const { findings, waiters } = await this.#farm.shutDown(this.host);
    return [...findings, ...explainStall(waiters, new Set())];
  }

  #read(process: string, verb: string, args: unknown): ReadStep {
    const scope = this.#scopeOf(process);
    const { data: step, error } = steps[verb]?.safeParse(args) ?? {};
    if (!step) throw new UnreadableStep(error?.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)[0]);
    scope.gpus = { all: this.host.gpus.map(({ identity }) => identity) };
    const request = step.request(scope);
    const device = scope.devices.settle(step.device);
    const [problem] = this.#problems.splice(0);
    if (problem) throw new UnreadableStep(problem.message);
    return { request, device };
  }

  #scopeOf(process: string): Scope {
    return this.#scopes.get(process) as Scope;
  }

  async #call(origin: Origin, { type, body, subject }: Request): Promise<StepOutcome> {
    const callAs = (at: Origin) =>
      this.#farm.callAs(origin.process, { type, body: { ...body, origin: at } } as Message);
    const first = await callAs(origin);
    const outcomes = [first, ...(first.wait ? [await callAs({ ...origin, expired: true })] : [])];
    for (const { woken } of outcomes) {
      for (const { process, device, queue } of woken) {
        if (device !== undefined)
          outcomes.push(
            await this.#farm.advanceQueue(this.host.name, { origin: { ...origin, process, device }, queue }),
          );
      }
    }
    const findings = outcomes.flatMap((each) => [...each.findings, ...each.confirmed]);
    const { result, reason, backlog, wait } = first;
    return {
      result,
      reason,
      backlog,
      subject,
      blocked: !!wait,
      findings: findings.map((each) => ({ ...each, at: each.at ?? origin })),
    };
  }
}
