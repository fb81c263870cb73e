import { Result } from '@vkfarm/vulkan';
import { dropHandle, endIfIdle } from './calls/handles.js';
import { type Handler, handlers } from './calls/index.js';
import { queueCalls } from './calls/queues.js';
import { systemCalls } from './calls/system.js';
import { signalFromOutside, waitCalls } from './calls/waits.js';
import { entryOf } from './commands/uses.js';
import type { EventHandler, Source } from './events.js';
import type { DeviceDescription, Event } from './generated/messages.js';
import { type Gpus, uniqueName } from './gpus.js';
import type { Model } from './model/model.js';
import { Sites } from './model/sites.js';
import type { Device, Process, Run } from './state.js';

const SYSTEM_CALL_NAMES = new Map([
  ['importSyncFile', 'DMA_BUF_IOCTL_IMPORT_SYNC_FILE'],
  ['exportSyncFile', 'DMA_BUF_IOCTL_EXPORT_SYNC_FILE'],
]);
/** These change nothing of what a command buffer does. */
const ORDERING_CALLS = new Set([...Object.keys({ ...queueCalls, ...waitCalls }), 'vkResetFences']);

/** Plays the events of a program's processes, as steps. */
export class Follower implements EventHandler {
  /** How many processes have made a Vulkan instance, and how many have shared anything. */
  readonly counts = { connected: 0, sharing: 0 };
  readonly #run: Run;
  readonly #processes = new WeakMap<Source, Process>();
  readonly #names = new Set<string>();
  readonly #nameOf = new WeakMap<Source, string>();

  #wasCutShort = false;

  constructor(model: Model, gpus: Gpus, simulated: boolean) {
    const kept = { syncFiles: new Set<never>(), others: new Set<never>() };
    this.#run = {
      model,
      gpus,
      simulated,
      kept,
      processes: new Set(),
      handles: new Map(),
      opaqueSyncFiles: new Set(),
      unbacked: [],
      batches: new Map(),
    };
  }

  async handle(source: Source, event: Event): Promise<void> {
    if (event.hello) {
      this.counts.connected++;
      return void this.#nameOf.set(source, uniqueName(source.hello.name, this.#names));
    }
    const isIdleExit = event.systemCall?.name === 'exit' && !this.#processes.has(source);
    if (isIdleExit) return;
    const run = this.#run;
    const process = this.#processes.get(source) ?? (await this.#start(source));
    const [name = event.systemCall?.name ?? (event.description ? 'vkCreateDevice' : 'a submit or a wait'), args] =
      entryOf(event.command) ?? [];
    run.model.site = process.sites.of(event, SYSTEM_CALL_NAMES.get(name) ?? name);
    if (!ORDERING_CALLS.has(name)) run.batches.clear();
    let result: unknown;
    try {
      result = await this.#dispatch(process, event, name, args);
    } catch (error) {
      // As with a rule that throws, it costs this call alone.
      run.model.fail(error);
    }
    if (event.asks) source.answer(typeof result === 'number' ? result : Result.SUCCESS);
  }

  async end(source: Source, error: Error | undefined): Promise<void> {
    const process = this.#processes.get(source);
    const { model } = this.#run;
    model.site = { process: process?.name ?? source.hello.name, call: 'exit' };
    if (error) model.fail(error);
    if (!process) return;
    process.gone = true;
    this.#wasCutShort ||= !process.exited;
    await endIfIdle(this.#run, process);
  }

  /** Ends what is left of the processes, which gives the findings that only an end can. */
  async finish(): Promise<void> {
    const run = this.#run;
    run.model.site = { process: '', call: 'exit' };
    // Only a watched peer that has ended in good order can be said never to have signalled.
    for (const wait of run.unbacked.filter(({ payload }) => this.#wasCutShort || !payload.hasPeer))
      if (run.unbacked.includes(wait)) await signalFromOutside(run, wait.queue.device, wait);
    run.unbacked = [];
    for (const handle of [...run.kept.syncFiles, ...run.kept.others]) await dropHandle(run, handle);
    for (const process of run.processes) await endIfIdle(run, Object.assign(process, { gone: true, handles: 0 }));
    for (const finding of await run.model.player.finish())
      run.model.findings.add(
        this.#wasCutShort && finding.code === 'deadlock' ? { ...finding, severity: 'note' } : finding,
      );
  }

  async #start(source: Source): Promise<Process> {
    const { name: command, preloaded } = source.hello;
    const name = this.#nameOf.get(source) ?? command;
    const process: Process = {
      ...{ name, preloaded, sites: new Sites(name, command, this.#run.simulated) },
      ...{ devices: new Map(), exports: new Map(), imports: new Map(), handles: 0, exited: false, gone: false },
    };
    this.#processes.set(source, process);
    this.#run.processes.add(process);
    this.counts.sharing++;
    await this.#run.model.player.start(process.name);
    return process;
  }

  #dispatch(process: Process, event: Event, name: string, args: unknown): unknown {
    const run = this.#run;
    if (event.description) return this.#addDevice(process, event.device, event.description);
    if (event.systemCall) return systemCalls.get(name)?.(run, process, event);
    const device = process.devices.get(event.device);
    if (!device) return undefined;
    if (!event.command && event.result === Result.ERROR_DEVICE_LOST) return this.#lose(device);
    if (event.commandBuffer) return device.commandBuffers.set(event.commandBuffer, event.recorded);
    return (handlers[name as keyof typeof handlers] as Handler<unknown>)({ run, device, event }, args);
  }

  /** Its work may or may not have run, and its signals are given without it. */
  #lose(device: Device): void {
    this.#run.model.noteResult(Result.ERROR_DEVICE_LOST);
    this.#wasCutShort = true;
    for (const { backing } of device.memories.values()) backing.followed = false;
    for (const queue of device.queues.values()) queue.isStuck = true;
  }

  async #addDevice(process: Process, handle: string, description: DeviceDescription): Promise<void> {
    const { model, gpus } = this.#run;
    const keys = await gpus.find(description);
    const name = model.player.entries.get(process.name)?.gpu ? model.names.create('device') : 'default';
    if (name === 'default') await model.setUp(process.name, keys);
    else await model.play(process.name, 'createDevice', { id: name, gpu: keys.gpu });
    const device: Device = {
      ...{ process, name, images: new Map(), buffers: new Map(), memories: new Map() },
      ...{ imageViews: new Map(), bufferViews: new Map(), renderPasses: new Map(), framebuffers: new Map() },
      ...{ descriptorSets: new Map(), commandBuffers: new Map(), semaphores: new Map(), fences: new Map() },
      ...{ queues: new Map(), presented: new Map(), asked: new Map() },
    };
    process.devices.set(handle, device);
  }
}
