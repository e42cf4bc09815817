import { jest } from '@jest/globals';

/** By a new copy of the package, since it gives each warning once. */
async function warningsOf(entry, name, args) {
  jest.resetModules();
  const sortRows = (await import(entry))[name];
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  await (async () => sortRows(...args))().catch(() => undefined);
  const warnings = warn.mock.calls.flat();
  warn.mockRestore();
  return warnings;
}

const rowsOf = (valueOf) => Array.from({ length: 12_000 }, (_, id) => ({ age: valueOf(id) }));
const ages = rowsOf((id) => id % 97);
const asNumber = { by: 'age', as: 'number' };

describe.each([{}, { limit: 5 }])('with %j', (page) => {
  test.each([
    ['a misspelt path', 1, ages, 'agee'],
    ['a comparator as a key', 1, ages, (a, b) => a - b],
    ['one that throws', 1, ages, (a, b) => a.age - b.age],
    ['a function that only names an index', 0, ages, (row, index) => row.age + (index ?? 0)],
    ['promises', 1, ages, async ({ age }) => age],
    ['objects that do not convert', 1, rowsOf((seconds) => ({ seconds })), 'age'],
    ['a compare of booleans', 1, ages, { by: 'age', compare: (a, b) => a > b }],
    ['text of which none is readable', 1, rowsOf(() => 'unknown'), asNumber],
    ['text of which the last is readable', 0, rowsOf((id) => (id < 11_999 ? '-' : '1')), asNumber],
  ])('%s: %d warning, as from sort', async (_, count, ...args) => {
    const warnings = await warningsOf('orderby-wasm/async', 'sortAsync', [...args, page]);
    expect(warnings).toEqual(await warningsOf('orderby-wasm', 'sort', [...args, page]));
    expect(warnings).toHaveLength(count);
  });
});
