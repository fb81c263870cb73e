import { isIP } from 'node:net';
import { InputError } from '@vkfarm/input';
import type { RedisOptions } from 'ioredis';

export interface RedisNode {
  host: string;
  port: number;
}

export interface RedisAddress {
  /** The URL without its user and password. */
  label: string;
  /** The server, some nodes of a cluster, or the sentinels. */
  nodes: RedisNode[];
  /** The name that the sentinels have for the server. */
  master: string | undefined;
  options: Pick<RedisOptions, 'db' | 'username' | 'password' | 'tls'>;
  /** The text of an error, without the password. A server's own error can quote it. */
  describe(error: unknown): string;
}

// No part of a bad URL is shown: an unescaped character can move the password into any of them.
function badUrl(): InputError {
  return new InputError(
    'The Redis URL must have the form redis://[[USER]:PASSWORD@]HOST[:PORT][/DB], or rediss:// for TLS. ' +
      'With Sentinel it is redis+sentinel://[[USER]:PASSWORD@]HOST[:PORT][,HOST[:PORT]].../MASTER[/DB]. ' +
      'Percent-encode any of / ? # % in the password.',
  );
}

const URL_PARTS = /^(rediss?)(\+sentinel)?:\/\/(?:([^/?#:]*)(?::([^/?#]*))?@)?([^/?#@]+)(\/[^?#]*)?$/i;

function nodeOf(text: string, usualPort: number): RedisNode {
  if (!URL.canParse(`redis://${text}`)) throw badUrl();
  const { hostname, port } = new URL(`redis://${text}`);
  if (!hostname) throw badUrl();
  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || usualPort) };
}

export function parseRedisUrl(text: string): RedisAddress {
  const [, scheme, sentinel = '', user = '', secret = '', hosts, path = ''] = URL_PARTS.exec(text.trim()) ?? [];
  const [, master, db = ''] = (sentinel ? /^\/([\w.-]+)(?:\/(\d{0,5}))?$/ : /^()(?:\/(\d{0,5}))?$/).exec(path) ?? [];
  if (!scheme || !hosts || master === undefined) throw badUrl();
  const nodes = hosts.split(',').map((each) => nodeOf(each, sentinel ? 26379 : 6379));
  const { host } = nodes[0] as RedisNode;
  const password = decode(secret);
  return {
    label: `${(scheme + sentinel).toLowerCase()}://${hosts}${path}`,
    nodes,
    master: master || undefined,
    options: {
      db: Number(db),
      username: decode(user),
      password,
      ...(scheme.toLowerCase() === 'rediss' && {
        tls: isIP(host) || nodes.length > 1 || sentinel ? {} : { servername: host },
      }),
    },
    describe(error) {
      const { message, code } = error as NodeJS.ErrnoException;
      // Redis cuts the arguments that it quotes short, so a search for the whole password would miss them.
      const reason = (message || code || String(error)).replace(/, with args beginning with.*/s, '');
      return password ? reason.replaceAll(password, '***') : reason;
    },
  };
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw badUrl();
  }
}
