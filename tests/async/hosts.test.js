import { runScript } from '../support/run-script.js';

// Each process must also end by itself.
test.each([
  [['setTimeout'], true],
  [['setImmediate', 'setTimeout'], true],
  [['setImmediate', 'MessageChannel', 'performance'], true],
  [['setImmediate', 'MessageChannel', 'setTimeout'], false],
])('without %j it finishes, and that it gives way is %p', (lacking, givesWay) => {
  const outcome = runScript(
    `import { sortAsync } from 'orderby-wasm/async';
    let hasGivenWay = false;
    setImmediate(() => (hasGivenWay = true));
    for (const name of ${JSON.stringify(lacking)}) delete globalThis[name];
    const sorted = await sortAsync(Array.from({ length: 3e5 }, (_, i) => i), (n) => -n);
    console.log(JSON.stringify([sorted.every((n, i) => n + i === 3e5 - 1), hasGivenWay]));`,
    { timeout: 150_000 },
  );
  expect(outcome).toEqual([true, givesWay]);
});
