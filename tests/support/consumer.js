import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));
export const tarball = process.env.ORDERBY_TARBALL;
export const installedPackage = join(process.env.ORDERBY_CONSUMER, 'node_modules', 'orderby-wasm');

/** A new folder with these files, from which 'orderby-wasm' resolves to the installed tarball. */
export function consumerProject(files = {}) {
  const folder = mkdtempSync(join(process.env.ORDERBY_CONSUMER, 'project-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
