// sortedView. Each contestant has its own table, and gets the same seeded edits.

import { sortedView } from 'orderby-wasm/view';
import { seeded } from '../../support/random.js';
import { measureSteps, sameItems } from '../measure.js';
import { btreeOf, byAmount, liveQueryOf } from './peers.js';
import { ReferenceList } from './reference-list.js';
import { SEARCHES_BY_NAME } from './search-cases.js';

const PAGE = 50;
const ID = { id: 'id' };

/** An edit gives a row the amount and the name that another row started with. */
function editorOf(original) {
  const random = seeded(3);
  const rows = original.slice();
  const anyPlace = () => Math.floor(random() * rows.length);
  function edit() {
    const old = rows[anyPlace()];
    const { amount, name } = original[anyPlace()];
    return { old, row: (rows[old.place] = { id: old.id, place: old.place, amount, name }) };
  }
  return { rows, anyPlace, edits: (count) => Array.from({ length: count }, edit) };
}

/** The tree finds the old row in a Map of ids, as a view must. Only a view can read a row at any position. The peers read their first. */
async function oneRow(rows) {
  const stepsOf = (calls, readsAnywhere, run, isRight = Object.is) => {
    const editor = editorOf(rows);
    const reference = new ReferenceList(rows, byAmount);
    return () => {
      const edits = editor.edits(calls);
      const positions = edits.map(() => (readsAnywhere ? editor.anyPlace() : 0));
      const check = (read) =>
        edits.every(({ old, row }, i) => {
          reference.replace(old, row);
          return isRight(read[i], reference.at(positions[i]));
        });
      return { calls, run: () => run(edits, positions), check };
    };
  };
  const view = sortedView(rows, 'amount', ID);
  const tree = btreeOf(rows);
  const byId = new Map(rows.map((row) => [row.id, row]));
  const query = liveQueryOf(rows);
  const contestants = {
    ours: stepsOf(5000, true, (edits, positions) =>
      edits.map(({ row }, i) => (view.upsert([row]), view.at(positions[i]))),
    ),
    'sorted-btree': stepsOf(5000, false, (edits) =>
      edits.map(({ row }) => {
        tree.delete(byId.get(row.id));
        byId.set(row.id, row);
        tree.set(row);
        return tree.minKey();
      }),
    ),
    'TanStack DB': stepsOf(
      10,
      false,
      (edits) => edits.map(({ row }) => (query.update(row), query.first())),
      (read, expected) => read.amount === expected.amount,
    ),
  };
  const times = measureSteps(contestants, { warmUps: 6, rounds: 15 });
  view.dispose();
  await query.close();
  return times;
}

/** The rows change in place, which leaves the peer's array nearly sorted. */
function manyRows(original, count) {
  const stepsOf = (open) => {
    const editor = editorOf(original);
    const rows = original.map(({ id, place, amount, name }) => ({ id, place, amount, name }));
    const update = open(rows);
    return () => {
      const changed = editor.edits(count).map(({ row }) => {
        rows[row.place].amount = row.amount;
        return rows[row.place];
      });
      const check = (page) => sameItems(page, rows.toSorted(byAmount).slice(0, PAGE));
      return { run: () => update(changed), check };
    };
  };
  let view;
  const contestants = {
    ours: stepsOf((rows) => {
      view = sortedView(rows, 'amount', ID);
      return (changed) => (view.upsert(changed), view.slice(0, PAGE));
    }),
    'Array.prototype.sort': stepsOf((rows) => {
      const sorted = rows.toSorted(byAmount);
      return () => sorted.sort(byAmount).slice(0, PAGE);
    }),
  };
  const times = measureSteps(contestants, { warmUps: 15, rounds: 21 });
  view.dispose();
  return times;
}

const NATIVE_SORTS = {
  '-amount': (rows) => rows.toSorted((a, b) => b.amount - a.amount).slice(0, PAGE),
  name: (rows) =>
    rows
      .map((row) => ({ row, key: row.name.toLowerCase() }))
      .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
      .slice(0, PAGE)
      .map(({ row }) => row),
};

/** Between the timed calls the view is sorted by another column, and 100 rows change. */
function backToColumn(original, key) {
  const view = sortedView(original, key, ID);
  const pages = [];
  const stepsOf = (run, between) => {
    const { rows, edits } = editorOf(original);
    let step = 0;
    return () => {
      const changed = edits(100).map(({ row }) => row);
      between?.(changed);
      const expected = (pages[step++] ??= NATIVE_SORTS[key](rows));
      const check = (page) =>
        sameItems(
          page,
          expected.map(({ place }) => rows[place]),
        );
      return { run: () => run(rows), check };
    };
  };
  const contestants = {
    ours: stepsOf(
      () => (view.sortBy(key), view.slice(0, PAGE)),
      (changed) => (view.sortBy('place'), view.upsert(changed), view.at(0)),
    ),
    toSorted: stepsOf(NATIVE_SORTS[key]),
  };
  const times = measureSteps(contestants, { warmUps: 4, rounds: 7 });
  view.dispose();
  return times;
}

function build(rows) {
  const middle = rows.length >> 1;
  const expected = rows.toSorted(byAmount).slice(middle, middle + PAGE);
  const contestants = {
    ours: () => ({
      run: (_, view = sortedView(rows, 'amount', ID)) => [view, view.slice(middle, middle + PAGE)],
      check: ([view, page]) => (view.dispose(), sameItems(page, expected)),
    }),
    'sorted-btree': () => ({
      run() {
        const page = [];
        btreeOf(rows).forEachPair((row, _, position) => {
          if (position >= middle && page.push(row) === PAGE) return { break: true };
        });
        return page;
      },
      check: (page) => sameItems(page, expected),
    }),
  };
  return measureSteps(contestants, { warmUps: 2, rounds: 11 });
}

export function viewCases({ cities }) {
  const rowsOf = (count) =>
    cities
      .slice(0, count)
      .map(({ cityId: id, population: amount, name }, place) => ({ id, place, amount, name }));
  return [
    ['one row changes', oneRow],
    ['2,000 rows change', (rows) => manyRows(rows, 2000), 60_000],
    ...Object.keys(NATIVE_SORTS).map((key) => [
      `back to ${key}`,
      (rows) => backToColumn(rows, key),
    ]),
    ['build', build],
    ...SEARCHES_BY_NAME,
  ].map(([name, run, rows = cities.length]) => ({
    group: 'view',
    name,
    rows,
    run: () => run(rowsOf(rows)),
  }));
}
