// What Redis's errors mean for a farm, and what to do about them.
import { InfrastructureError } from '@vkfarm/input';

const ADVICE: [RegExp, string][] = [
  [/NOAUTH|WRONGPASS|AUTH/, 'Check the user and password in the URL.'],
  [
    /NOPERM|can't run this command|can't access/,
    'Allow this user that command, and every key that starts with the prefix.',
  ],
  [/certificate/i, 'To trust a private authority, name its file in NODE_EXTRA_CA_CERTS.'],
  [/max number of clients/, 'Raise its maxclients: a worker needs 3 connections, and a client 2.'],
  // Its refusal is lost if it closes the connection while commands are on their way.
  [
    /EPIPE|ECONNRESET/,
    'It hung up, as it does at its max number of clients. Raise its maxclients, or use rediss:// if it expects TLS.',
  ],
  [/SELECT is not allowed/, 'A cluster has only database 0.'],
  [/\bOOM\b/, 'Raise its maxmemory, or free some of its memory.'],
  [/MISCONF/, 'Make room on its disk.'],
  [/READONLY/, 'It is a replica. Name the master, or its sentinels with redis+sentinel://.'],
  [
    /CLUSTERDOWN|slots cache|startup nodes/,
    'The cluster does not serve all its slots. `redis-cli --cluster check` says why.',
  ],
  [
    /sentinel/i,
    "Check the sentinels' addresses, the master's name, and VKFARM_SENTINEL_PASSWORD if they have a password.",
  ],
  [
    /ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UNREACH|ETIMEDOUT|not answer|is closed/,
    'Start one with `redis-server`, or check the URL and the network.',
  ],
];

/** The reason as a sentence, and the advice for it. */
export function withAdvice(reason: string): string {
  const advice = ADVICE.find(([pattern]) => pattern.test(reason))?.[1];
  return [`${reason.replace(/ script: \w+, on @user_script.*/s, '').replace(/\.$/, '')}.`, advice]
    .filter(Boolean)
    .join(' ');
}

const messageOf = (error: unknown) => (error instanceof Error ? error.message : '');

/** A failover, or a restart, ends such an error. */
export const isPassing = (error: unknown): boolean =>
  !(error instanceof InfrastructureError) &&
  /CLUSTERDOWN|LOADING|TRYAGAIN|UNBLOCKED|MASTERDOWN|READONLY|redirections|Connection is closed|slots cache|startup nodes/.test(
    messageOf(error),
  );

/** Only a change to the user's rights ends such an error. */
export const isDenial = (error: unknown): boolean =>
  /NOPERM|NOAUTH|WRONGPASS|can't run this command|can't access/.test(messageOf(error));
