// The lazy entry points, each test in a new process. tests/browser has them in whole apps.

import { LAZY_ENTRY_POINTS } from '../../scripts/lib/entry-points.js';
import { runScript } from '../support/run-script.js';

/** Stands for the network. It counts the requests for the core, and fails the first few. */
const network = (failures) => `
  let requests = 0;
  export function resolve(name, context, next) {
    if (name === 'requests:') return { url: 'data:text/javascript,export default ' + requests, shortCircuit: true };
    if (name === '../lean-part.js' && requests++ < ${failures}) throw new Error('offline');
    return next(name, context);
  }`;

const inApp = (steps, { failures = 0, before = '' } = {}) =>
  runScript(
    `
    import { register } from 'node:module';
    import { setTimeout } from 'node:timers/promises';
    import { watchMemories } from './tests/support/watch-memory.js';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(network(failures))}`)});
    const memories = watchMemories();
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    ${before}
    const { loadCore, sortBy } = await import('orderby-wasm/lazy/lodash');
    const isSorted = (length) => sortBy(Array.from({ length }, (_, i) => (i * 7919) % length)).every((value, i) => value === i);
    const until = async (holds) => { while (!holds()) await setTimeout(5); };
    const requests = async () => (await import('requests:')).default;
    const seen = [];
    ${steps}
    console.log(JSON.stringify({ seen, warnings, instances: memories.length, requests: await requests() }));`,
    { timeout: 60_000 },
  );

test.each(LAZY_ENTRY_POINTS.filter((name) => !name.endsWith('v8')))(
  '%s has the exports of its namesake, and loadCore',
  async (name) => {
    const lazy = await import(`orderby-wasm/${name}`);
    const eager = await import(`orderby-wasm/${name.replace('lazy/', '')}`);
    expect(Object.keys(lazy).sort()).toEqual([...Object.keys(eager), 'loadCore'].sort());
  },
);

test('short lists never download the core, however many there are', () => {
  const outcome = inApp(`seen.push(Array(100).fill(1999).every(isSorted));`);
  expect(outcome).toEqual({ seen: [true], warnings: [], instances: 0, requests: 0 });
});

test('a long list is sorted at once, and the next ones in the core', () => {
  const outcome = inApp(`
    seen.push(isSorted(2000), isSorted(50000), memories.length);
    await until(() => memories.length > 0);
    await loadCore();
    const { byteLength } = memories[0].buffer;
    seen.push(isSorted(200000), memories[0].buffer.byteLength > byteLength);`);
  expect(outcome).toEqual({
    seen: [true, true, 0, true, true],
    warnings: [],
    instances: 1,
    requests: 1,
  });
});

test('lazy entry points share one download and one instance with all that load later', () => {
  const outcome = inApp(`
    const other = await import('orderby-wasm/lazy/angular');
    await Promise.all([loadCore(), other.loadCore(), loadCore()]);
    const { sort } = await import('orderby-wasm');
    seen.push(isSorted(5000), sort(['2 MB', '3 kB'], { as: 'bytes' }));`);
  expect(outcome).toEqual({
    seen: [true, ['3 kB', '2 MB']],
    warnings: [],
    instances: 1,
    requests: 1,
  });
});

test('the core of another entry point is used at once', () => {
  const outcome = inApp(`seen.push(isSorted(5000), memories.length); await loadCore();`, {
    before: `await import('orderby-wasm/dart');`,
  });
  expect(outcome).toMatchObject({ seen: [true, 1], warnings: [], requests: 0 });
});

test('a failed download warns once, and only loadCore tries again', () => {
  const outcome = inApp(
    `seen.push(isSorted(5000));
    await until(() => warnings.length > 0);
    seen.push(isSorted(5000), await requests());
    await loadCore().catch(({ code, cause }) => seen.push(code, cause.message));
    await loadCore();
    seen.push(isSorted(5000));`,
    { failures: 2 },
  );
  expect(outcome).toEqual({
    seen: [true, true, 1, 'WASM_UNAVAILABLE', 'offline', true],
    warnings: [expect.stringMatching(/could not download.*offline/)],
    instances: 1,
    requests: 3,
  });
});

test('after a failed loadCore, a long list does not try again', () => {
  const outcome = inApp(`await loadCore().catch(() => {}); seen.push(isSorted(5000));`, {
    failures: 9,
  });
  expect(outcome).toMatchObject({ seen: [true], requests: 1 });
});

test('a core that comes but may not be compiled is not tried at each sort', () => {
  const outcome = inApp(
    `seen.push(isSorted(5000));
    await loadCore().catch(({ code }) => seen.push(code));
    seen.push(isSorted(5000), isSorted(5000), tries);`,
    {
      before: `let tries = 0; WebAssembly.compile = WebAssembly.Module = function () { tries++; throw new Error('refused'); };`,
    },
  );
  expect(outcome).toMatchObject({ seen: [true, 'WASM_UNAVAILABLE', true, true, 1], requests: 1 });
});

test.each([
  ['', 'WASM_UNAVAILABLE'],
  [`await import('orderby-wasm/fallback');`, null],
])('without WebAssembly nothing is downloaded %s', (fallback, code) => {
  const outcome = inApp(`seen.push(isSorted(5000), await loadCore().catch(({ code }) => code));`, {
    before: `${fallback} delete globalThis.WebAssembly;`,
  });
  expect(outcome).toMatchObject({ seen: [true, code], requests: 0 });
});

test('under require they have the core already', () => {
  const script = `import { createRequire } from 'node:module';
    const { loadCore, sortBy } = createRequire(process.cwd() + '/')('orderby-wasm/lazy/lodash');
    await loadCore();
    console.log(JSON.stringify(sortBy(Array.from({ length: 5000 }, (_, i) => -i))[0]));`;
  expect(runScript(script)).toBe(-4999);
});
