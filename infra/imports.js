// Holds the source to the direction of imports that docs/architecture.md describes.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { packageOf, root, workspaces } from './workspaces.js';

/** A package imports only from the layers above its own. Services come next, and `cli`, which assembles them, last. */
const layers = [
  ['input', 'protocol', 'text'],
  ['vulkan', 'runtime'],
  ['capabilities'],
  ['profiles', 'interop', 'audit'],
  ['scenario', 'sweep'],
  ['load', 'results'],
  ['report'],
  ['share'],
];

/** Rules over plain data: no actors, files, sockets or threads. */
const pure = ['vulkan', 'capabilities', 'interop', 'audit'];
const impure =
  /^(@vkfarm\/(runtime|profiles)|xstate|bullmq|ioredis|node:(fs|net|http|child_process|worker_threads|timers))$/;

function layerOf({ name, dir }) {
  if (name === 'cli') return layers.length + 1;
  return dirname(dir).endsWith('services') ? layers.length : layers.findIndex((layer) => layer.includes(name));
}

function importsOf(dir) {
  const files = readdirSync(join(dir, 'src'), { recursive: true }).filter((file) => /\.[jt]s$/.test(file));
  return files.flatMap((name) => {
    const file = join(dir, 'src', name);
    const found = readFileSync(file, 'utf8').matchAll(
      /(?:^(?:import|export|\})[^'"\n]*\bfrom |^import |\bimport(?:\.meta\.resolve)?\()['"]([^'"]+)['"]/gm,
    );
    return [...found].map(([, specifier]) => ({ file, specifier }));
  });
}

function faultOf(workspace, { file, specifier }, all) {
  const { name, dir, manifest } = workspace;
  if (specifier.startsWith('.'))
    return !resolve(dirname(file), specifier).startsWith(dir + sep) && 'leaves its workspace';
  const target = packageOf(specifier);
  if (pure.includes(name) && impure.test(target)) return `does not belong in ${name}, which is pure`;
  const other = all.find((each) => each.manifest.name === target);
  if (other && layerOf(other) >= layerOf(workspace))
    return `goes against the direction of imports: ${name} may not use it`;
  const declared =
    target.startsWith('node:') || target in { ...manifest.dependencies, ...manifest.optionalDependencies };
  return !declared && "is not in the workspace's package.json";
}

function check(base) {
  const all = workspaces(base);
  return all.flatMap((workspace) => {
    const place = (path) => relative(base, path);
    if (layerOf(workspace) < 0) return `${place(workspace.dir)}: give it a layer in infra/imports.js`;
    const imports = importsOf(workspace.dir);
    const faults = imports.flatMap((each) => {
      const fault = faultOf(workspace, each, all);
      return fault ? `${place(each.file)}: ${each.specifier} ${fault}` : [];
    });
    const unused = Object.keys(workspace.manifest.dependencies ?? {}).filter(
      (dependency) =>
        dependency.startsWith('@vkfarm/') && !imports.some(({ specifier }) => packageOf(specifier) === dependency),
    );
    return [...faults, ...unused.map((dependency) => `${place(workspace.dir)}: ${dependency} is never imported`)];
  });
}

const faults = check(resolve(process.argv[2] ?? root));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
