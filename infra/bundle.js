// Joins the compiled modules into a few files, because finding and reading hundreds takes longer than many commands.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { rolldown } from 'rolldown';
import { manifestOf, packageOf } from './workspaces.js';

/**
 * The libraries that would slow every command's start if they were loaded file by file. They join the bundle and are
 * not installed. All others are installed only, so that an update of one takes effect.
 */
export const inlined = new Set(['yaml', 'zod']);

/** How a module in the folder `from` imports the file `to`. */
export const importPath = (from, to) => `./${relative(from, to).replaceAll(sep, '/')}`.replace(/^\.\/(?=\.\.)/, '');

/** A module keeps its own URL, so that `new URL(..., import.meta.url)` finds data and threads as in the checkout. */
function keepUrls(out, code) {
  return {
    name: 'keep-urls',
    transform(text, file) {
      if (!file.startsWith(out + sep) || !text.includes('import.meta.url')) return null;
      return text.replaceAll(
        'import.meta.url',
        `new URL(${JSON.stringify(importPath(code, file))}, import.meta.url).href`,
      );
    },
  };
}

/** The licence of each library that has code in the bundle. */
function notices(files) {
  const folders = new Set(
    files.flatMap((file) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []),
  );
  const texts = [...folders].map((folder) => {
    const { name, version, license } = manifestOf(folder);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
  });
  return texts.sort().join('\n');
}

/** Bundles the `entries` of the folder `out` into `out/code`. Gives, for each, a module to put in its place. */
export async function bundle(out, entries) {
  const code = join(out, 'code');
  const nameOf = (file) =>
    relative(out, file)
      .replace(/\.js$/, '')
      .split(sep)
      .filter((part) => part !== 'dist')
      .join('-');
  const build = await rolldown({
    input: Object.fromEntries(entries.map((file) => [nameOf(file), file])),
    platform: 'node',
    resolve: { mainFields: ['module', 'main'] },
    plugins: [keepUrls(out, code)],
    external: (specifier, importer) => {
      if (specifier.startsWith('.') || isAbsolute(specifier)) return false;
      if (isBuiltin(specifier)) return true;
      return importer.startsWith(out + sep) && !inlined.has(packageOf(specifier));
    },
    // No workspace module is imported for what it does on loading, so a command loads only those whose exports it uses.
    treeshake: { moduleSideEffects: (file) => !file.startsWith(out + sep) },
  });
  const { output } = await build.write({ dir: code, format: 'esm', comments: false });
  await build.close();
  writeFileSync(join(code, 'LICENSES.txt'), notices(output.flatMap((chunk) => chunk.moduleIds ?? [])));
  return new Map(
    output
      .filter((chunk) => chunk.isEntry)
      .map(({ facadeModuleId: file, fileName, exports, code: text }) => {
        const target = `'${importPath(dirname(file), join(code, fileName))}'`;
        const lines = [
          ...(/^#!.*/.exec(text) ?? []),
          `export * from ${target};`,
          ...(exports.includes('default') ? [`export { default } from ${target};`] : []),
        ];
        return [file, `${lines.join('\n')}\n`];
      }),
  );
}
