import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, dependency, projectWithTable } from '../../support/consumer.js';

/** A new project with these files, all of src/, and the hosts that its apps import. */
export function projectOf(files, tableVersion = 9) {
  const folder = projectWithTable(tableVersion, files);
  cpSync(join(checkout, 'tests/browser/lazy-apps/src'), join(folder, 'src'), { recursive: true });
  symlinkSync(dependency('angular'), join(folder, 'node_modules/angular'));
  return folder;
}

export const pageWith = (script) => `<!doctype html><meta charset="utf-8"><main></main>${script}`;
