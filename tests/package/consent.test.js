// The commands that need system packages, on a PATH that has only stand-ins for apt-get and sudo.

import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkout, consumerProject } from '../support/consumer.js';

/** The stand-ins fail, so no command gets past its install. */
function tryCommand(args, variables = {}) {
  const standIn = '#!/bin/sh\necho "$0 $*" >> "$CALLS"\nexit 1\n';
  const folder = consumerProject({ 'apt-get': standIn, sudo: standIn, calls: '' });
  for (const name of ['apt-get', 'sudo']) chmodSync(join(folder, name), 0o755);
  symlinkSync('/usr/bin/env', join(folder, 'env'));
  const env = { PATH: folder, CALLS: join(folder, 'calls'), ...variables };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: checkout,
    env,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr, calls: readFileSync(env.CALLS, 'utf8') };
}

const withApt = process.platform === 'linux' ? describe : describe.skip;

withApt.each([
  ['test:all', ['scripts/test.js', '--all'], 'libgtest-dev'],
  ['lint', ['scripts/lint.js'], 'clang-tidy'],
  ['format', ['scripts/lint.js', '--fix'], 'clang-format'],
])('%s', (_, args, lacking) => {
  test.each([{}, { CI: 'false' }])(
    'lists what it lacks, and installs nothing unasked: %j',
    (variables) => {
      const { status, output, calls } = tryCommand(args, variables);
      expect([status, calls]).toEqual([1, '']);
      expect(output).toContain(lacking);
      expect(output).toContain('--yes');
    },
  );

  test('installs with --yes, and in CI', () => {
    expect(tryCommand([...args, '--yes']).calls).toContain('apt-get');
    expect(tryCommand(args, { CI: 'true' }).calls).toContain('apt-get');
  });
});
