import { processRunner } from '../support/in-new-process.js';

const MIB = 2 ** 20;

const inNewProcess = processRunner(`
  import { orderBy, sort, sortIndices } from 'orderby-wasm';
  import { sortArray } from 'orderby-wasm/mongo';
  const bytes = () => memories.at(-1).buffer.byteLength;
  const codeOf = (action) => { try { action(); } catch (error) { return error.code ?? error.name; } };`);

test('running out of memory is an ordinary error, at every stage', () => {
  const outcome = inNewProcess(
    `const tooLarge = [
      () => sortIndices([new Uint8Array(5e6)]),
      () => sort(new Array(100).fill('x'.repeat(1e6))),
      () => sort(new Array(12).fill('1a'.repeat(5e5)), null, { collation: 'natural' }),
    ];
    return tooLarge.map((action) => [codeOf(action), orderBy(scattered(5e5)).every((n, i) => n === i)]);`,
    '--wasm-max-mem-pages=512',
  );
  expect(outcome).toEqual(new Array(3).fill(['OUT_OF_MEMORY', true]));
});

test.each([
  `sort(rows, [({ n }) => Math.min(n, 1e5), 'group', 'text'])`,
  `sort(rows, 'text', { collation: new Intl.Collator('en') })`,
  `sortArray({ input: rows, sortBy: { list: 1 } }, { collation: { locale: 'en' } })`,
  `Array.from(sortIndices([Int32Array.from(rows, ({ n }) => n)]), (i) => rows[i])`,
])('addresses above 2 GiB work in %s', (call) => {
  // An outer sort holds the low addresses while the call runs in its getter.
  const [size, isSorted] = inNewProcess(`
    const rows = scattered(2e5).map((n) => ({ n, group: n >> 2, text: 'é' + (1e6 + n), list: ['' + (1e6 + n)] }));
    const column = {
      length: 9e7,
      get 1() {
        throw { code: [bytes(), ${call}.every(({ n }, i) => n === i)] };
      },
    };
    return codeOf(() => sortIndices([column]));`);
  expect(size).toBeGreaterThan(2100 * MIB);
  expect(isSorted).toBe(true);
});

test('ten million rows work in 32 bytes each, and the memory is let go', () => {
  const outcome = inNewProcess(
    `const isSorted = orderBy(scattered(1e7)).every((n, i) => n === i);
    const peak = memories[0].buffer.byteLength;
    const large = new WeakRef(memories.shift());
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    return { isSorted, peak, isCollected: !large.deref(), after: bytes(), next: orderBy([2, 1]) };`,
    '--expose-gc',
  );
  expect(outcome).toMatchObject({ isSorted: true, isCollected: true, next: [1, 2] });
  expect(outcome.peak).toBeLessThanOrEqual(32e7);
  expect(outcome.after).toBeLessThan(2 * MIB);
});

test('a short page of many rows takes little memory', () => {
  const [page, size] = inNewProcess(`return [sort(scattered(2e6), null, { limit: 3 }), bytes()];`);
  expect(page).toEqual([0, 1, 2]);
  expect(size).toBeLessThan(2 * MIB);
});

test('large sorts that keep coming share a memory, which is let go once they stop', () => {
  const outcome = inNewProcess(
    `const falling = Int32Array.from({ length: 3e6 }, (_, i) => -i);
    const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    let isSorted = true;
    for (let i = 0; i < 6; i++) {
      isSorted &&= sortIndices([falling]).every((row, at) => row + at === 3e6 - 1);
      await pause(0).then(gc);
    }
    const large = memories.splice(0).filter(({ buffer }) => buffer.byteLength > 2 ** 26).map((memory) => new WeakRef(memory));
    // Small sorts go on all the while.
    for (let tries = 0; tries < 300 && large.some((memory) => memory.deref()); tries++) {
      orderBy(scattered(1000));
      await pause(200).then(gc);
    }
    return { isSorted, made: large.length, alive: large.filter((memory) => memory.deref()).length };`,
    '--expose-gc',
  );
  expect(outcome).toEqual({ isSorted: true, made: 2, alive: 0 });
});

test('holding that memory keeps no process alive', () => {
  const keepingAlive = inNewProcess(`
    for (let i = 0; i < 3; i++) sortIndices([new Uint8Array(3e6)]);
    return process.getActiveResourcesInfo();`);
  expect(keepingAlive).not.toContain('Timeout');
});

test.each([
  ['text', `'row ' + (1e7 + n)`, 2],
  // Its room is a guess from those rows, and each move to a larger one leaves a gap.
  ['text that is longer after the first rows', `(1e7 + n) + '.'.repeat(i < 1000 ? 0 : 30)`, 4],
])('a large sort of %s takes memory in proportion to it', (_, key, bytesPerCharacter) => {
  const [isSorted, peak, characters] = inNewProcess(`
    const rows = scattered(2e6).map((n, i) => ({ n, key: ${key} }));
    const isSorted = orderBy(rows, 'key').every(({ n }, i) => n === i);
    return [isSorted, memories[0].buffer.byteLength, rows.reduce((sum, { key }) => sum + key.length, 0)];`);
  expect(isSorted).toBe(true);
  expect(peak).toBeLessThanOrEqual(32 * 2e6 + bytesPerCharacter * characters);
});

test('100,000 small sorts, failing ones among them, do not grow the memory', () => {
  const [before, after, instances] = inNewProcess(`
    const rows = scattered(30).map((n) => ({ n: n % 3, text: 'row ' + n }));
    const failure = new Error();
    const sortSome = (count) => {
      for (let i = 0; i < count; i++) {
        orderBy(rows.slice(i % 30), ['n', 'text']);
        if (i % 4 === 0) codeOf(() => orderBy(rows, () => { orderBy(['b', 'a']); throw failure; }));
      }
      return bytes();
    };
    return [sortSome(100), sortSome(100_000), memories.length];`);
  expect([after, instances]).toEqual([before, 1]);
});

test('sorting still works after a predicate has overflowed the stack by sorting', () => {
  const outcome = inNewProcess(`
    const recurse = () => orderBy([1, 2], recurse);
    return [codeOf(recurse), orderBy(scattered(5000)).every((n, i) => n === i)];`);
  expect(outcome).toEqual(['RangeError', true]);
});
