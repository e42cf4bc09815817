import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildDemo } from '../../scripts/lib/demo.js';
import { needsShell } from '../../scripts/lib/run.js';

/**
 * Packs dist/, installs the tarball outside the checkout, and builds the demo on it under a sub-path.
 * consumer.js tells the tests where.
 */
export default async function installTarball({ rootDir }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'orderby-consumer-')));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const npm = (cwd, ...args) =>
    execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe', shell: needsShell('npm') });

  const packed = npm(rootDir, 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder);
  const tarball = join(folder, packed.trim().split('\n').at(-1));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  npm(folder, 'install', '--offline', '--no-audit', '--no-fund', tarball);
  await buildDemo(join(folder, 'site', 'some', 'path'), folder);
  Object.assign(process.env, { ORDERBY_CONSUMER: folder, ORDERBY_TARBALL: tarball });
}
