// Holds the source to the direction of imports that docs/architecture.md describes, and refuses import cycles.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { cyclesOf } from './cycles.js';
import { packageOf, root, workspaces } from './workspaces.js';

/** A package imports only from the layers above its own. Services come next, and `cli`, which assembles them, last. */
const layers = [
  ['input', 'protocol', 'text'],
  ['vulkan', 'runtime', 'native'],
  ['capabilities'],
  ['profiles', 'interop', 'audit'],
  ['scenario', 'sweep', 'query', 'driver'],
  ['load', 'results', 'live'],
  ['report'],
  ['share'],
];

/** Rules over plain data: no actors, files, sockets or threads. */
const pure = ['vulkan', 'capabilities', 'interop', 'audit'];
const impure =
  /^(@vkfarm\/(runtime|profiles)|xstate|bullmq|ioredis|node:(fs|net|http|child_process|worker_threads|timers))$/;

/** The top folders of `interop`, one for each actor. They share only what is in `common`. */
const actorFolders = ['instance', 'device', 'broker'];
/** A folder of the broker imports only from itself, from those after it and from `common`. */
const brokerFolders = ['access', 'sync', 'handles', 'order'];

const sourceFolders = ['packages', 'services', 'infra', 'bench', 'test'];

function layerOf({ name, dir }) {
  if (name === 'cli') return layers.length + 1;
  return dirname(dir).endsWith('services') ? layers.length : layers.findIndex((layer) => layer.includes(name));
}

function sourcesIn(dir) {
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true }).flatMap((entry) => {
    if (/^(node_modules|dist|\..*)$/.test(entry.name)) return [];
    if (entry.isDirectory()) return sourcesIn(join(dir, entry.name));
    return /\.m?[jt]s$/.test(entry.name) ? join(dir, entry.name) : [];
  });
}

/** Imports of values and of types, re-exports, and dynamic imports of a fixed name. */
function importsOf(file) {
  const found = readFileSync(file, 'utf8').matchAll(
    /(?:^(?:import|export|\})[^'"\n]*\bfrom |^import |\bimport(?:\.meta\.resolve)?\(\s*)['"`]([^'"`$]+)['"`]/gm,
  );
  return [...found].map(([, specifier]) => ({ file, specifier }));
}

/** Both paths are lists of folders below `interop/src`. */
function interopFaultOf([top, folder], [targetTop, targetFolder]) {
  if (top === 'broker' && folder) {
    if (!brokerFolders.includes(folder))
      return `is imported by broker/${folder}, which needs a place in infra/imports.js`;
    const allowed = brokerFolders.slice(brokerFolders.indexOf(folder));
    if (targetTop === 'common' || (targetTop === 'broker' && allowed.includes(targetFolder))) return false;
    return `goes against the direction of imports: broker/${folder} may use only ${allowed.join(', ')} and common`;
  }
  const crosses = [...actorFolders, 'common'].includes(top) && actorFolders.includes(targetTop) && top !== targetTop;
  return crosses && `goes against the direction of imports: ${top} may not use ${targetTop}`;
}

function faultOf(workspace, { file, specifier }, all) {
  const { name, dir, manifest } = workspace;
  if (specifier.startsWith('.')) {
    const path = resolve(dirname(file), specifier);
    if (!path.startsWith(dir + sep)) return 'leaves its workspace';
    const foldersOf = (each) => relative(join(dir, 'src'), dirname(each)).split(sep);
    return name === 'interop' && interopFaultOf(foldersOf(file), foldersOf(path));
  }
  const target = packageOf(specifier);
  if (pure.includes(name) && impure.test(target)) return `does not belong in ${name}, which is pure`;
  const other = all.find((each) => each.manifest.name === target);
  if (other && layerOf(other) >= layerOf(workspace))
    return `goes against the direction of imports: ${name} may not use it`;
  const declared =
    target.startsWith('node:') || target in { ...manifest.dependencies, ...manifest.optionalDependencies };
  return !declared && "is not in the workspace's package.json";
}

function directionFaults(base, all) {
  return all.flatMap((workspace) => {
    const place = (path) => relative(base, path);
    if (layerOf(workspace) < 0) return `${place(workspace.dir)}: give it a layer in infra/imports.js`;
    const imports = sourcesIn(join(workspace.dir, 'src')).flatMap(importsOf);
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

/** The path that a specifier names, if it is in the project. */
function pathOf({ file, specifier }, all) {
  if (specifier.startsWith('.')) return resolve(dirname(file), specifier);
  const workspace = all.find(({ manifest }) => manifest.name === packageOf(specifier));
  const entry = workspace?.manifest.exports?.[specifier.replace(workspace.manifest.name, '.')];
  return entry && join(workspace.dir, entry);
}

function cycleFaults(base, all) {
  const files = sourceFolders.flatMap((folder) => sourcesIn(join(base, folder)));
  // A TypeScript file is imported by the name that it is compiled to: beside it, or in dist.
  const sources = new Map(files.map((file) => [file, file]));
  for (const file of files.filter((each) => each.endsWith('.ts'))) {
    const compiled = relative(base, file).replace(/ts$/, 'js');
    for (const path of [compiled, compiled.replace(`${sep}src${sep}`, `${sep}dist${sep}`)]) {
      sources.set(join(base, path), file);
    }
  }
  const targetsOf = (file) => importsOf(file).flatMap((each) => sources.get(pathOf(each, all)) ?? []);
  const cycles = cyclesOf(new Map(files.map((file) => [file, targetsOf(file)])));
  return cycles.map((cycle) => `import cycle: ${cycle.map((file) => relative(base, file)).join(' -> ')}`);
}

const base = resolve(process.argv[2] ?? root);
const all = workspaces(base);
const faults = [...directionFaults(base, all), ...cycleFaults(base, all)];
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
