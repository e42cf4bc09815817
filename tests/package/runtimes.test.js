import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { findNode, NEWER_NODES } from '../../scripts/lib/conda.js';
import { asCommonJs, consumerProject } from '../support/consumer.js';
import { REFERENCE_OUTCOME, REFERENCE_SORTS } from '../support/reference-sorts.js';
import { bun, deno } from '../support/runtimes.js';

/** No update checks and no crash reports, and caches that go with the project. */
const offline = (folder) => ({
  ...process.env,
  BUN_ENABLE_CRASH_REPORTING: '0',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  DO_NOT_TRACK: '1',
  DENO_DIR: join(folder, 'deno-cache'),
  DENO_NO_UPDATE_CHECK: '1',
});

const DENO_RUN = ['run', '--no-remote', '--no-prompt', '--node-modules-dir=manual'];

describe.each([
  ...NEWER_NODES.map((major) => [`Node ${major}`, findNode(major), [], `^Node\\.js/${major}$`]),
  ['Bun', bun, ['--no-install'], /^Bun\//],
  ['Deno', deno, DENO_RUN, /^Deno\//],
])('%s', (_, binary, flags, userAgent) => {
  const testIfInstalled = binary ? test : test.skip;
  testIfInstalled.each([
    ['main.mjs', REFERENCE_SORTS],
    ['main.cjs', asCommonJs(REFERENCE_SORTS)],
  ])('gives the reference orders in %s, and exits by itself', (file, source) => {
    const folder = consumerProject({
      [file]: `${source} outcome.then((all) => console.log(JSON.stringify([navigator.userAgent, all])));`,
    });
    // Deno's `require` needs leave to read files. As an ES module the package needs no permission.
    const permissions = binary === deno && file.endsWith('.cjs') ? ['--allow-read'] : [];
    const { error, status, stdout, stderr } = spawnSync(binary, [...flags, ...permissions, file], {
      cwd: folder,
      env: offline(folder),
      encoding: 'utf8',
      timeout: 150_000,
    });
    expect({ error, status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout)).toEqual([expect.stringMatching(userAgent), REFERENCE_OUTCOME]);
  });
});
