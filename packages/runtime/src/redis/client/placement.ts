// Which workers hold a run, and whether they are still there.
import { InfrastructureError } from '@vkfarm/input';
import type { ServiceName } from '../../types.js';
import { defaultPrefix } from '../layout.js';
import type { Link } from '../link.js';
import { connectedHosts, type LiveHosts } from '../registry.js';
import { actorServices } from '../run-streams.js';
import type { RedisSession } from './session.js';

/** How much longer a silent worker is waited for while its connection stays open, if there is no other. */
export const slowHostFactor = 6;
/** After Redis has been away, its workers need a few beats to be back in the registry. */
const beatsToReturn = 3;

/** Runs take turns over the workers. Services that one worker hosts stay together, since their messages then need no job. */
export function place(hosts: LiveHosts, needs: readonly ServiceName[], turn: number): string[] {
  const placement: string[] = [];
  for (const service of actorServices) {
    const live = needs.includes(service) ? (hosts.get(service) ?? []) : [];
    placement.push(placement.find((worker) => live.includes(worker)) ?? live[turn % live.length] ?? '');
  }
  return placement;
}

export function noHostError({ label, layout }: Link, missing: readonly string[]): InfrastructureError {
  const prefix = layout.prefix === defaultPrefix ? '' : ` --prefix ${layout.prefix}`;
  return new InfrastructureError(
    `No live worker on Redis at ${label} hosts ${missing.join(', ')}. ` +
      `Start one with \`vkfarm worker --redis ${label}${prefix}\`, adding the password if Redis has one.`,
  );
}

/** Counts the beats for which each worker, and the task service, has been missing from the registry. */
export class Absences {
  #beats = new Map<string, number>();

  constructor(
    private readonly link: Link,
    private readonly patienceBeats: number,
  ) {}

  /** Gives the sessions that have lost a worker, and those whose tasks no worker is left to run. */
  async look(hosts: LiveHosts, sessions: RedisSession[]): Promise<{ lost: RedisSession[]; stranded: RedisSession[] }> {
    const present = new Set([...hosts].flat(2));
    const wanted = sessions.flatMap(({ placement, needs }) => [
      ...placement,
      ...needs.filter((name) => name === 'worker'),
    ]);
    const absent = [...new Set(wanted)].filter((name) => name && !present.has(name));
    this.#beats = new Map(absent.map((name) => [name, (this.#beats.get(name) ?? 0) + 1]));
    const beatsOf = (name: string) => this.#beats.get(name) ?? 0;
    const connected = absent.length > 0 ? await connectedHosts(this.link) : new Set();
    const isSlow = (name: string) => connected.has(name) && beatsOf(name) <= this.patienceBeats * slowHostFactor;
    const isGone = (worker: string, index: number) =>
      beatsOf(worker) >= beatsToReturn && (hosts.has(actorServices[index] ?? '') || !isSlow(worker));
    const hasNoTaskHost = beatsOf('worker') > this.patienceBeats && !isSlow('worker');
    return {
      lost: sessions.filter(({ placement }) => placement.some(isGone)),
      stranded: sessions.filter(({ needs }) => hasNoTaskHost && needs.includes('worker')),
    };
  }
}
