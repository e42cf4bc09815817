import {
  bundledProject,
  COMPILES_BYTES,
  REFERENCE_OUTCOME,
  REFERENCE_SORTS,
} from '../support/reference-sorts.js';
import { useWebKit } from '../support/webkit.js';

const { valueIn } = useWebKit();

function reportUnder(policy, start = '') {
  // WebDriver does not pass on a page's errors.
  const folder = bundledProject(`${start}
    window.onerror = (message) => { window.report = { error: message }; };
    ${REFERENCE_SORTS}
    window.report = outcome.then((outcome) => ({ compilesBytes: ${COMPILES_BYTES}, outcome }));`);
  const headers = policy && { 'Content-Security-Policy': policy };
  return valueIn(folder, 'window.report', { headers });
}

test.each([
  ['with no policy', undefined],
  ["under a policy with 'wasm-unsafe-eval'", "script-src 'self' 'wasm-unsafe-eval'"],
])('WebKit gives the reference orders %s', async (_, policy) => {
  expect(await reportUnder(policy)).toEqual({ compilesBytes: true, outcome: REFERENCE_OUTCOME });
});

test("WebKit names the remedy under script-src 'self'", async () => {
  expect(await reportUnder("script-src 'self'")).toEqual({
    error: expect.stringMatching(/cannot start its core.*wasm-unsafe-eval/s),
  });
});

test("WebKit gives the reference orders under script-src 'self', by the fallback", async () => {
  expect(await reportUnder("script-src 'self'", `import 'orderby-wasm/fallback';`)).toEqual({
    compilesBytes: false,
    outcome: REFERENCE_OUTCOME,
  });
});
