// Enough rows to grow the memory, through each part of the core.

import { deepStrictEqual } from 'node:assert';
import { randomText, seeded } from '../support/random.js';
import { compareForSort, sortedBy } from '../support/references.js';

const random = seeded(1);
const rows = Array.from({ length: 30_000 }, (_, id) => ({
  id,
  text: randomText(random, [...'abABé019😀'], 0, 7),
  size: random() < 0.1 ? null : random() * 1e6 - 5e5,
  time: Math.floor(random() * 2e12),
}));
const idsOf = (list) => list.map(({ id }) => id);

export function checkSort(sort) {
  const agrees = (sorted, ...comparators) =>
    deepStrictEqual(idsOf(sorted), idsOf(sortedBy(rows, comparators)));
  const bySize = (a, b) => compareForSort(a.size, b.size, {});
  const byTime = (a, b) => a.time - b.time;
  for (const collation of ['binary', 'caseless', 'natural']) {
    const byText = (a, b) => compareForSort(a.text, b.text, { collation });
    agrees(sort(rows, ['text', 'size'], { collation }), byText, bySize);
  }
  const collation = new Intl.Collator('sv');
  agrees(sort(rows, 'text', { collation }), (a, b) => collation.compare(a.text, b.text));
  agrees(sort(rows, { by: ({ time }) => new Date(time).toISOString(), as: 'date' }), byTime);
  agrees(sort(rows, { by: ({ time }) => `${time}e-3`, as: 'number' }), byTime);
  agrees(
    sort(rows, ({ time }) => [BigInt(time) ** 3n]),
    byTime,
  );
}

export function checkView(sortedView, sort) {
  const view = sortedView(rows.slice(0, -500), ['text', '-size'], { id: 'id' });
  view.slice();
  for (const row of rows.slice(-500)) view.upsert([row]);
  deepStrictEqual(idsOf(view.slice()), idsOf(sort(rows, ['text', '-size'])));
}
