// What someone gets who has only the repository: by a git URL, or by `npm start` in a clone.

import { execFileSync, spawn } from 'node:child_process';
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { needsShell } from '../../scripts/lib/run.js';
import { firstMatch, stop } from '../support/child-process.js';
import { checkout, EVERY_ENTRY, EVERY_ENTRY_RESULT, nodeIn } from '../support/consumer.js';

const MAX_INSTALLED_MEGABYTES = 120;

// Not below the installed tarball, which would stand in for a package that failed to install.
const folder = mkdtempSync(join(tmpdir(), 'orderby-git-'));
const repository = join(folder, 'repository');

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', shell: needsShell(command) });

beforeAll(() => {
  // The working tree without cpp/, so no install can be compiling the core.
  const files = run(checkout, 'git', 'ls-files', '-co', '--exclude-standard', '--', ':!cpp');
  for (const file of files.split('\n').filter((name) => name && existsSync(join(checkout, name)))) {
    cpSync(join(checkout, file), join(repository, file));
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', ...author, 'commit', '-m', 'Test');
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('an install from a git URL builds without Emscripten', () => {
  const app = join(folder, 'app');
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{}');
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', `git+${pathToFileURL(repository)}`);
  writeFileSync(join(app, 'main.mjs'), `${EVERY_ENTRY} console.log(result);`);
  expect(nodeIn(app, 'main.mjs')).toBe(EVERY_ENTRY_RESULT);
}, 600_000);

test(`npm start serves the demo after installing at most ${MAX_INSTALLED_MEGABYTES} MB`, async () => {
  const server = spawn(process.execPath, ['scripts/start.js'], {
    cwd: repository,
    env: { ...process.env, PORT: '0', npm_config_prefer_offline: 'true' },
  });
  try {
    const [, url] = await firstMatch(server, /The demo is at (\S+)/);
    const scripts = ['main.js', 'worker.js', 'file-worker.js', 'live-worker.js'];
    for (const file of ['', ...scripts, 'style.css', 'cities.json', 'manual/README.html']) {
      const { status } = await fetch(url + file, { method: 'HEAD' });
      expect([file, status]).toEqual([file, 200]);
    }
  } finally {
    await stop(server);
  }

  const ignored = run(repository, 'git', 'ls-files', '-oi', '--exclude-standard', '--directory');
  expect(ignored.trim().split('\n')).toEqual(['build/', 'dist/', 'node_modules/']);
  const modules = join(repository, 'node_modules');
  const sizes = readdirSync(modules, { recursive: true }).map(
    (file) => lstatSync(join(modules, file)).size,
  );
  expect(sizes.reduce((sum, size) => sum + size) / 1e6).toBeLessThanOrEqual(
    MAX_INSTALLED_MEGABYTES,
  );
}, 600_000);
