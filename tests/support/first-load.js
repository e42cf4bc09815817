import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/**
 * What a page loads at once of a row of SIZE_LIMITS, minified by esbuild and without its host's package.
 * 'orderby-wasm' must resolve from `folder` to `packageFolder`.
 */
export function firstLoadOf({ source, file }, folder, packageFolder, options) {
  if (file) return readFileSync(join(packageFolder, file), 'utf8');
  const { outputFiles, metafile, warnings } = buildSync({
    stdin: { contents: source, resolveDir: folder },
    absWorkingDir: folder,
    external: ['@tanstack/*'],
    bundle: true,
    minify: true,
    format: 'esm',
    splitting: true,
    outdir: '.',
    metafile: true,
    write: false,
    ...options,
  });
  if (warnings.length > 0) throw new Error(warnings[0].text);
  // A Set's loop sees additions.
  const loaded = new Set(['stdin.js']);
  for (const name of loaded)
    for (const { path, kind, external } of metafile.outputs[name].imports)
      if (kind === 'import-statement' && !external) loaded.add(path);
  return outputFiles
    .filter(({ path }) => [...loaded].some((name) => path === join(folder, name)))
    .map(({ text }) => text)
    .join('');
}

export const gzippedBytes = (text) => gzipSync(text).length;
