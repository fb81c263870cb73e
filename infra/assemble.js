// Assembles the installable package: each workspace's types and data folders go under dist/NAME/, and the code is
// bundled into dist/code/. Takes the repository's root, by default this one.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { bundle, importPath, inlined } from './bundle.js';
import { manifestOf, packageOf, root, workspaces } from './workspaces.js';

const base = process.argv[2] ?? root;
const out = join(base, 'dist');
const all = workspaces(base);
const rootManifest = manifestOf(base);
const problems = new Set();

const unshipped = /^(\..*|src|test|bench|scripts|node_modules)$/;
const specifiers = /(\bfrom |^import |\bimport\(|\bimport\.meta\.resolve\()(['"])([@\w][\w@:./-]*)\2/gm;

const runtimeDependencies = (manifest) => ({ ...manifest.dependencies, ...manifest.optionalDependencies });
const installed = runtimeDependencies(rootManifest);
/** The range in which the root has a library. One that is bundled is needed for the build alone. */
const rangeOf = (library) => (inlined.has(library) ? rootManifest.devDependencies : installed)?.[library];
for (const library of Object.keys(installed).filter((name) => inlined.has(name))) {
  problems.add(`${library} is bundled: move it to the devDependencies of the root package.json`);
}

/** Where each `@vkfarm/...` specifier leads in the assembled package. */
const entries = new Map(
  all.flatMap(({ name, manifest }) =>
    Object.entries(manifest.exports).map(([subpath, file]) => [
      manifest.name + subpath.slice(1),
      join(out, name, file),
    ]),
  ),
);

/** A bundled library is not installed, so the types that ours refer to are copied into the package. */
function shippedTypes(specifier) {
  const library = packageOf(specifier);
  const require = createRequire(join(base, 'package.json'));
  const [from, to] = [dirname(require.resolve(`${library}/package.json`)), join(out, 'types', library)];
  for (const file of existsSync(to) ? [] : readdirSync(from, { recursive: true })) {
    if (file.endsWith('.d.ts')) cpSync(join(from, file), join(to, file));
  }
  return join(to, relative(from, require.resolve(specifier))).replace(/\.cjs$/, '.js');
}

function relink(specifier, file) {
  const entry = entries.get(specifier);
  if (entry) return importPath(dirname(file), entry);
  if (file.endsWith('.d.ts') && inlined.has(packageOf(specifier)))
    return importPath(dirname(file), shippedTypes(specifier));
  if (!isBuiltin(specifier) && !rangeOf(packageOf(specifier))) {
    problems.add(`${relative(base, file)} imports ${specifier}, which the root package.json lacks`);
  }
  return specifier;
}

function relinkFile(file) {
  const text = readFileSync(file, 'utf8');
  const linked = text.replace(specifiers, (whole, lead, quote, specifier, offset) => {
    // "from 'x'" is also English, in comments and messages.
    const line = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
    if (lead === 'from ' && !/^(import|export) [\w\s{},*$]*$/.test(line)) return whole;
    return lead + quote + relink(specifier, file) + quote;
  });
  if (linked !== text) writeFileSync(file, linked);
}

/** The modules that this one names by URL, to start them as threads or processes. */
function startedBy(file) {
  const urls = readFileSync(file, 'utf8').matchAll(/new URL\('([\w./-]+\.js)', import\.meta\.url\)/g);
  return Array.from(urls, ([, path]) => join(dirname(file), path));
}

const modules = [];
rmSync(out, { recursive: true, force: true });
for (const { name, dir, manifest } of all) {
  for (const [dependency, range] of Object.entries(runtimeDependencies(manifest))) {
    if (!dependency.startsWith('@vkfarm/') && rangeOf(dependency) !== range) {
      problems.add(`${manifest.name} depends on ${dependency}@${range}: add the same to the root package.json`);
    }
  }
  for (const entry of readdirSync(dir, { withFileTypes: true })) {
    if (entry.isDirectory() && !unshipped.test(entry.name)) {
      cpSync(join(dir, entry.name), join(out, name, entry.name), { recursive: true });
    }
  }
  const code = join(out, name, 'dist');
  for (const file of readdirSync(code, { recursive: true })) {
    if (/\.(js|d\.ts)$/.test(file)) relinkFile(join(code, file));
    if (file.endsWith('.js')) modules.push(join(code, file));
  }
}
for (const problem of problems) console.error(problem);
if (problems.size > 0) process.exit(1);

const programs = Object.values(rootManifest.bin ?? {}).map((file) => join(base, file));
const library = join(base, rootManifest.exports['.'].default);
const standIns = await bundle(out, [...new Set([...programs, library, ...modules.flatMap(startedBy)])]);
for (const file of modules) rmSync(file);
for (const [file, text] of standIns) writeFileSync(file, text);
for (const file of programs) chmodSync(file, 0o755);
