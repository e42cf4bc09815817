import { COMPILES_BYTES, REFERENCE_OUTCOME, REFERENCE_SORTS } from '../support/reference-sorts.js';
import { answerOfWorker } from '../support/workerd.js';

const IMPORT = /^\s*import .*;$/gm;

/** Runs all but the imports in a request. While a worker starts, workerd is less strict. */
const inRequest = (source) => `${source.match(IMPORT).join('\n')}
  export default {
    async fetch() {
      try {
        ${source.replace(IMPORT, '')}
        return Response.json({ compilesBytes: ${COMPILES_BYTES}, outcome: await outcome });
      } catch (error) {
        return Response.json({ error: error.stack });
      }
    },
  };`;

test.each([
  ['a plain import', ''],
  [
    'init({ module })',
    `import { init } from 'orderby-wasm';
    import module from 'orderby-wasm/core.wasm';
    await init({ module });`,
  ],
])('workerd gives the reference orders after %s', async (_, start) => {
  expect(await answerOfWorker(inRequest(start + REFERENCE_SORTS))).toEqual({
    compilesBytes: false,
    outcome: REFERENCE_OUTCOME,
  });
});
