import { encodeProfile } from '@vkfarm/capabilities';
import { gpuActorName } from '@vkfarm/interop';
import type {
  AdvanceQueue,
  BootHost,
  HostReport,
  HostSummary,
  Message,
  Outcome,
  ProcessDriver,
  ShiftTimelines,
} from '@vkfarm/protocol';
import { address, type SendOptions, type ServiceName, type Session } from '@vkfarm/runtime';
import type { Gpu, Host } from './scenario.js';

export const scenarioServices = ['instance', 'device', 'broker'] as const;

/** A scenario's hosts and processes, as the actors of one session. */
export class Farm {
  constructor(
    protected readonly session: Session,
    private readonly options: Pick<BootHost, 'trace' | 'live'> = {},
  ) {}

  async boot({ name: host, os, gpus, drivers: others }: Host): Promise<void> {
    const drivers: ProcessDriver[] = [];
    for (const { process, profile } of others)
      drivers.push({ process, profile: await this.session.putBlob(encodeProfile(profile)) });
    await this.#call('broker', host, { type: 'BootHost', body: { host, os, ...this.options } });
    for (const gpu of gpus) await this.plug({ name: host, os }, gpu, drivers);
  }

  async plug({ name: host, os }: Pick<Host, 'name' | 'os'>, gpu: Gpu, drivers: ProcessDriver[] = []): Promise<void> {
    const profile = await this.session.putBlob(encodeProfile(gpu.profile));
    const plug: Message = { type: 'PlugGpu', body: { host, os, identity: gpu.identity, profile, drivers } };
    await this.#call('device', gpuActorName(host, gpu.identity.gpu), plug, {
      blobs: [...new Set([profile, ...drivers.map((each) => each.profile)])],
    });
  }

  callAs(process: string, message: Message): Promise<Outcome> {
    return this.#call('instance', process, message);
  }

  advanceQueue(host: string, body: AdvanceQueue): Promise<Outcome> {
    return this.#call('broker', host, { type: 'AdvanceQueue', body });
  }

  async summarise(host: string): Promise<HostSummary> {
    const reply = await this.session.call(address('broker', this.session.run, host), 'SummariseHost', {});
    if (reply.type !== 'HostSummary') throw new Error(`SummariseHost was answered with ${reply.type}`);
    return reply.body;
  }

  shiftTimelines(host: string, body: ShiftTimelines): Promise<Outcome> {
    return this.#call('broker', host, { type: 'ShiftTimelines', body });
  }

  async shutDown({ name }: Host): Promise<HostReport> {
    const reply = await this.session.call(address('broker', this.session.run, name), 'ShutDownHost', {});
    if (reply.type !== 'HostReport') throw new Error(`ShutDownHost was answered with ${reply.type}`);
    return reply.body;
  }

  async #call(kind: ServiceName, name: string, { type, body }: Message, options?: SendOptions): Promise<Outcome> {
    const reply = await this.session.call(address(kind, this.session.run, name), type, body, options);
    if (reply.type !== 'Outcome') throw new Error(`${type} was answered with ${reply.type}`);
    return reply.body;
  }
}
