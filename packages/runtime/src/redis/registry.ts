// Which hosts are alive. Expiry uses Redis's clock, so the clocks of the machines need not agree.
import { InfrastructureError } from '@vkfarm/input';
import { version as packageVersion } from '@vkfarm/input/version';
import { protocolFingerprint } from '@vkfarm/protocol';
import { askMasters, type Link } from './link.js';

/** Builds from git share a version number, and one that misread another's messages could leave a run waiting. */
const version = `${packageVersion()}+${protocolFingerprint}`;

// A member is SERVICE/HOST/VERSION. A host is entered only while no live one has another version.
const script = `
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
local live = redis.call('ZRANGEBYSCORE', KEYS[1], now, '+inf')
if #ARGV == 0 or (live[1] and string.match(live[1], '[^/]*$') ~= string.match(ARGV[2], '[^/]*$')) then return live end
for i = 2, #ARGV do redis.call('ZADD', KEYS[1], now + ARGV[1], ARGV[i]) end
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
if redis.call('PTTL', KEYS[1]) < tonumber(ARGV[1]) then redis.call('PEXPIRE', KEYS[1], ARGV[1]) end
return redis.call('ZRANGEBYSCORE', KEYS[1], now, '+inf')`;

/** The sorted ids of the live hosts of each service. */
export type LiveHosts = Map<string, string[]>;

/** In place of its services, for a host that takes no new runs. */
export const draining = 'draining';

export interface Presence {
  id: string;
  services: readonly string[];
  leaseMs: number;
}

/** Versions may differ in their rules and answers, so a run that crossed two could not be trusted. */
export class VersionClash extends InfrastructureError {}

function members({ id, services }: Presence): string[] {
  return services.map((service) => `${service}/${id}/${version}`);
}

/** With `self`, renews that host's entry first. Rejects with `VersionClash` when the hosts run another version. */
export async function liveHosts({ redis, layout, label }: Link, self?: Presence): Promise<LiveHosts> {
  const args = self ? [self.leaseMs, ...members(self)] : [];
  const hosts: LiveHosts = new Map();
  for (const member of ((await redis.eval(script, 1, layout.hosts, ...args)) as string[]).sort()) {
    const [service = '', id = '', theirs] = member.split('/');
    if (theirs !== version) {
      throw new VersionClash(
        `The workers on Redis at ${label} run vkfarm ${theirs}, and this is ${version}. ` +
          'Use one version throughout, or give each its own --prefix.',
      );
    }
    hosts.set(service, [...(hosts.get(service) ?? []), id]);
  }
  return hosts;
}

export async function leave({ redis, layout }: Link, self: Presence): Promise<void> {
  await redis.zrem(layout.hosts, ...members(self));
}

/** For each worker that is connected, its id and services. One that is slow keeps its connection; a dead one does not. */
export async function connectedHosts({ redis, layout }: Link): Promise<Set<string>> {
  const fields = (await askMasters(redis, 'CLIENT', 'LIST')).split(' ');
  return new Set(
    fields.filter((field) => field.startsWith(`name=${layout.hosts}/`)).flatMap((name) => name.split('/')),
  );
}
