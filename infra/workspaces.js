import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

export const manifestOf = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));

export const packageOf = (specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];

/** The workspaces that hold code, as `{name, dir, manifest}`. The name is the part after `@vkfarm/`. */
export function workspaces(base = root) {
  return ['packages', 'services']
    .flatMap((group) => readdirSync(join(base, group)).map((name) => join(base, group, name)))
    .filter((dir) => existsSync(join(dir, 'package.json')))
    .map((dir) => ({ dir, manifest: manifestOf(dir) }))
    .map((workspace) => ({ ...workspace, name: workspace.manifest.name.replace('@vkfarm/', '') }));
}
