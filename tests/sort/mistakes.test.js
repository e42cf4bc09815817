import { jest } from '@jest/globals';

let orderBy;
let sort;
let warn;

// A new copy of the package each time, since it gives each warning once.
beforeEach(async () => {
  jest.resetModules();
  ({ orderBy, sort } = await import('orderby-wasm'));
  warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
});
afterEach(() => warn.mockRestore());

class Pet {
  get species() {
    return 'cat';
  }
}
const rows = [30, 10, 20].map((age) => ({
  name: `n${age}`,
  age,
  date: age,
  line1: '',
  firstName: '',
  unset: undefined,
  home: { city: `c${age}` },
  pet: new Pet(),
  extra: new Map([['colour', age]]),
}));
const ages = rows.map(({ age }) => age);

function expectOneWarning(call, mention) {
  const result = call();
  call();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(mention)]]);
  return result;
}

test.each([
  ['nmae', 'name'],
  ['Name', 'name'],
  ['-agee', '-age'],
  ['first_name', 'firstName'],
  ['age desc', '-age'],
  ['age:ASC', 'age'],
  ['hoem.city', 'home.city'],
  ['home.cty', 'home.city'],
  ['pet.speces', 'pet.species'],
  ['extra.color', 'extra.colour'],
  [[['age', 'desc']], '-age'],
])('the path %j warns of %s, and changes nothing', (keys, meant) => {
  expect(expectOneWarning(() => sort(rows, keys), `Did you mean "${meant}"?`)).toEqual(rows);
});

test.each([
  ['a difference', ages, (a, b) => a - b],
  ['a choice', ages, (a, b) => (a > b ? 1 : -1)],
  ['three ways', ages, (a, b) => (a < b ? -1 : a > b ? 1 : 0)],
  ['localeCompare', ['z', 'a'], (a, b) => a.localeCompare(b)],
  ['a collator', ['z', 'a'], new Intl.Collator('en').compare],
])('a comparator as a key warns: %s', (_, items, key) => {
  expectOneWarning(() => sort(items, key), '{ compare:');
});

test('a comparator of rows warns before its own error passes through', () => {
  expect(() => sort(rows, (a, b) => a.age - b.age)).toThrow(TypeError);
  expect(warn).toHaveBeenCalledTimes(1);
});

test('a key that gives promises warns', () => {
  expect(expectOneWarning(() => sort(rows, async (row) => row.age), 'promises')).toEqual(rows);
});

test.each([[[1, 2, 3]], [[3, 2, 1]], [[1, 1, 2]]])('a compare of booleans warns on %j', (items) => {
  expectOneWarning(() => sort(items, { compare: (a, b) => a > b }), 'booleans');
});

test.each([[['asc']], [['desc', 'asc']], ['asc']])(
  "lodash's orders %j on orderBy warn",
  (orders) => {
    const sorted = expectOneWarning(() => orderBy(rows, ['age'], orders), 'orderby-wasm/lodash');
    expect(sorted.map(({ age }) => age)).toEqual([30, 20, 10]);
  },
);

test('a correct program gets no warning', () => {
  for (const path of ['deletedAt', 'line2', 'rate', 'ago', 'unset', 'home.zip', 'name.length'])
    sort(rows, path);
  sort([], 'nmae');
  const late = Array.from({ length: 1000 }, (_, i) => (i === 999 ? { names: 1 } : { name: 1 }));
  sort(late, 'names');
  sort(['x', 'y'], parseInt);
  // eslint-disable-next-line no-unused-vars
  sort(rows, (row, index) => (row.age > 15 ? 1 : -1));
  sort(rows, (row, scale) => row.age * (scale ?? 1));
  sort(ages, { compare: (a, b) => (a < b ? -1 : a > b) });
  sort(ages, { compare: (a, b) => a > b || -(a < b) });
  for (const reverse of [true, 1, 'desc', 'true']) orderBy(rows, 'age', reverse);
  expect(warn).not.toHaveBeenCalled();
});

test('paths from a URL cannot fill the console', () => {
  for (let i = 0; i < 300; i++) sort([{ [`name${i}`]: 1 }], `Name${i}`);
  expect(warn).toHaveBeenCalledTimes(100);
});
