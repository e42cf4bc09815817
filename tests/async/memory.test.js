import { processRunner } from '../support/in-new-process.js';

const inNewProcess = processRunner(
  `import { sort } from 'orderby-wasm';
  import { sortAsync } from 'orderby-wasm/async';
  const collect = () => new Promise((resolve) => setTimeout(resolve)).then(gc);`,
  '--expose-gc',
);

test('three million rows leave the core small', () => {
  const [isSorted, ...sizes] = inNewProcess(`
    const sorted = await sortAsync(scattered(3e6).map((n) => 'row ' + (1e7 + n)));
    return [sorted.every((text, i) => text === 'row ' + (1e7 + i)), ...memories.map(({ buffer }) => buffer.byteLength)];`);
  expect([isSorted, sizes.length]).toEqual([true, 1]);
  expect(sizes[0]).toBeLessThan(4 * 2 ** 20);
});

test.each(['aborted', 'finished'])('once it is %s, its signal and promise hold no row', (end) => {
  const outcome = inNewProcess(`
    const controller = new AbortController();
    const onProgress = (fraction) => ${end === 'aborted'} && fraction > 0.3 && controller.abort();
    const start = () => {
      const rows = scattered(1e6).map((n) => ({ n }));
      const refs = rows.filter(({ n }) => n % 1000 === 0).map((row) => new WeakRef(row));
      return [refs, sortAsync(rows, 'n', { signal: controller.signal, onProgress }).then(() => 'finished')];
    };
    const [refs, promise] = start();
    const end = await promise.catch(() => 'aborted');
    await collect();
    return [end, refs.filter((ref) => ref.deref()).length, typeof promise, typeof controller];`);
  expect(outcome).toEqual([end, 0, 'object', 'object']);
});

test('the memory of a large sort between two slices is let go meanwhile', () => {
  const outcome = inNewProcess(`
    let done = 0;
    const result = sortAsync(scattered(3e6), null, { onProgress: (fraction) => (done = fraction) });
    while (done === 0) await new Promise(setImmediate);
    sort(scattered(3e6));
    const large = new WeakRef(memories.shift());
    const size = large.deref().buffer.byteLength;
    await collect();
    return [size > 2 ** 26, !large.deref(), done < 1, (await result).every((n, i) => n === i)];`);
  expect(outcome).toEqual([true, true, true, true]);
});
