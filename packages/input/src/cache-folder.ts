import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** vkfarm's folder in the user's cache. It may not exist yet. */
export function cacheFolder(): string {
  const { XDG_CACHE_HOME = '' } = process.env;
  return join(isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache'), 'vkfarm');
}
