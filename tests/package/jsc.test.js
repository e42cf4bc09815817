// JavaScriptCore's shell has the language and little else: no TextEncoder, and no console.

import { spawnSync } from 'node:child_process';
import { findJsc } from '../../scripts/lib/system-tools.js';
import {
  bundledProject,
  COMPILES_BYTES,
  REFERENCE_OUTCOME,
  REFERENCE_SORTS,
} from '../support/reference-sorts.js';

test.each([
  ['with WebAssembly', '', true],
  ['without WebAssembly, by the fallback', `import 'orderby-wasm/fallback';`, false],
])('jsc gives the reference orders %s', (_, start, hasWasm) => {
  const folder = bundledProject(`${start} ${REFERENCE_SORTS}
    outcome.then((outcome) => print(JSON.stringify({ compilesBytes: ${COMPILES_BYTES}, outcome })));`);
  const args = [`--useWasm=${hasWasm}`, 'bundle.js'];
  const { error, status, stdout } = spawnSync(findJsc(), args, {
    cwd: folder,
    encoding: 'utf8',
    timeout: 150_000,
  });
  // jsc prints an exception to stdout, so that is compared as text.
  expect({ error, status, stdout }).toEqual({
    status: 0,
    stdout: `${JSON.stringify({ compilesBytes: hasWasm, outcome: REFERENCE_OUTCOME })}\n`,
  });
});
