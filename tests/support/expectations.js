export const idsOf = (rows) => rows.map((row) => row.id);

/** The same items by identity, which is also much quicker than toEqual on long lists. */
export function expectSameOrder(actual, expected) {
  expect(actual.length).toBe(expected.length);
  const at = expected.findIndex((item, i) => !Object.is(item, actual[i]));
  expect(at < 0 ? undefined : { at, actual: actual[at], expected: expected[at] }).toBeUndefined();
}

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but there was none');
}

/** `mention` is text or a pattern that the message must hold. */
export function expectError(action, code, mention) {
  const error = errorOf(action);
  expect({ code: error.code, message: error.message }).toEqual({
    code,
    message:
      typeof mention === 'string'
        ? expect.stringContaining(mention)
        : expect.stringMatching(mention),
  });
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null && !ArrayBuffer.isView(value)) {
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  }
  return value;
}

/** Rows that fail the test if a refused specification gets as far as reading them. */
export function unreadableRows() {
  const fail = () => {
    throw new Error('A row was read');
  };
  return [new Proxy({}, { get: fail }), new Proxy({}, { get: fail })];
}

/** `groups` ascend, and the items of one group tie. Tries them both ways round, so that no tie passes by luck. */
export function expectGroups(sortItems, groups) {
  const reversedGroups = groups.toReversed().flat();
  expectSameOrder(sortItems(reversedGroups), groups.flat());
  expectSameOrder(
    sortItems(groups.flat().reverse()),
    groups.flatMap((group) => group.toReversed()),
  );
}
