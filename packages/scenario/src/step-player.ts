import { documentFromValue, type Problem } from '@vkfarm/input';
import { explainStall } from '@vkfarm/interop';
import type { Finding, Message, Origin, Outcome } from '@vkfarm/protocol';
import type { Session } from '@vkfarm/runtime';
import { Farm } from './farm.js';
import { LoopCache, type LoopStep } from './loop-cache.js';
import { readHosts } from './read.js';
import type { Gpu, Host } from './scenario.js';
import type { ProcessEntry } from './schema.js';
import { Scope } from './scope.js';
import { instanceSettings, setUp } from './set-up.js';
import { pointsOf, ShapeTable, withPlaces, withValues } from './step-values.js';
import { steps } from './steps/index.js';
import type { Request } from './steps/step.js';

/** Its findings are those of the work that it lets run too, each with the call at fault. */
export interface StepOutcome extends Pick<Outcome, 'result' | 'reason' | 'findings' | 'backlog'> {
  /** It would wait, and so has had no effect. */
  blocked: boolean;
}

/** A step that a scenario could not hold. */
export class UnreadableStep extends Error {}

interface Shape {
  process: string;
  request: Request;
  device: string;
  /** Set for a step that a loop can repeat: the semaphore of each value. */
  semaphores: string[] | undefined;
  /** By call. */
  loopSteps: Map<number, LoopStep<StepOutcome>>;
}

export interface ReadStep {
  shape: Shape;
  values: bigint[];
  /** The names that findings show beside the step. */
  subject: string;
}

const CALLS_REMEMBERED = 64;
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
  readonly #shapes = new ShapeTable<Shape>();

  readonly #loops = new LoopCache<StepOutcome>({
    summarise: () => this.#farm.summarise(this.host.name),
    shiftTimelines: (timelines) => this.#farm.shiftTimelines(this.host.name, { timelines }),
  });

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
    await this.#loops.clear();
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
    await this.#callOnce({ process, call, device: '' }, instance);
    return this.#call({ process, call, device: '' }, device);
  }

  /** A bigint among the arguments is a timeline's value, and a frozen list must not hold one. */
  read(process: string, verb: string, args: object): ReadStep {
    const values: bigint[] = [];
    const slot = this.#shapes.slotFor([process, verb, args], values);
    const shape = slot.value ?? this.#readShape(process, verb, withPlaces(args), values.length);
    if (shape.semaphores) slot.value = shape;
    return { shape, values, subject: shape.request.subject };
  }

  /** `call` stands for a place in the program. The steps of a loop are cheap if they have the same numbers each turn. */
  play({ shape, values }: ReadStep, call: number): StepOutcome | Promise<StepOutcome> {
    const { process, device, request, semaphores, loopSteps } = shape;
    if (!semaphores) return this.#callOnce({ process, call, device }, request);
    let step = loopSteps.get(call);
    if (!step) {
      const play = (given: bigint[]) =>
        this.#call({ process, call, device }, given.length > 0 ? withValues(request, given) : request);
      step = { semaphores, play };
      if (loopSteps.size >= CALLS_REMEMBERED) loopSteps.clear();
      loopSteps.set(call, step);
    }
    return this.#loops.play(step, values);
  }

  /** No later step will use the name. */
  forget(process: string, name: string): void {
    this.#scopeOf(process).forget(name);
  }

  end(process: string, call: number): Promise<StepOutcome> {
    this.#scopes.delete(process);
    return this.#callOnce({ process, call, device: '' }, { type: 'EndProcess', subject: '', body: { failed: false } });
  }

  async finish(): Promise<Finding[]> {
    await this.#loops.clear();
    const { findings, waiters } = await this.#farm.shutDown(this.host);
    return [...findings, ...explainStall(waiters, new Set())];
  }

  #readShape(process: string, verb: string, args: unknown, valueCount: number): Shape {
    const scope = this.#scopeOf(process);
    const { data: step, error } = steps[verb]?.safeParse(args) ?? {};
    if (!step) throw new UnreadableStep(error?.issues.map(({ path, message }) => `${path.join('.')}: ${message}`)[0]);
    scope.gpus = { all: this.host.gpus.map(({ identity }) => identity) };
    const request = step.request(scope);
    const device = scope.devices.settle(step.device);
    const [problem] = this.#problems.splice(0);
    if (problem) throw new UnreadableStep(problem.message);
    const points = pointsOf(request)
      ?.filter(({ value }) => value !== undefined)
      .sort((a, b) => Number(a.value) - Number(b.value));
    if (valueCount > 0 && points?.length !== valueCount)
      throw new Error(`${verb} must give all its values as bigints, or none`);
    const semaphores = points?.length === valueCount ? points.map(({ object }) => `${process} ${object}`) : undefined;
    return { process, request, device, semaphores, loopSteps: new Map() };
  }

  async #callOnce(origin: Origin, request: Request): Promise<StepOutcome> {
    await this.#loops.clear();
    return this.#call(origin, request);
  }

  #scopeOf(process: string): Scope {
    return this.#scopes.get(process) as Scope;
  }

  async #call(origin: Origin, { type, body }: Request): Promise<StepOutcome> {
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
      blocked: !!wait,
      findings: findings.map((each) => ({ ...each, at: each.at ?? origin })),
    };
  }
}
