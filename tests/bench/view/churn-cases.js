// A view whose rows come and go.

import { sort } from 'orderby-wasm';
import { sortedView } from 'orderby-wasm/view';
import { seeded } from '../../support/random.js';
import { race } from '../feature-cases.js';
import { measureSteps, median, sameItems } from '../measure.js';

const ROWS = 1_000_000;
const SHOWN = 1000;
const IDS = { integer: (n) => n, string: (n) => `order-${n}` };

const byAmount = (a, b) => a.amount - b.amount;

/**
 * Each step replaces the oldest row and reads the first. A round of them spans one closing of gaps,
 * and the figure is the median of the rounds' longest steps.
 */
function longestPause(idOf) {
  const [rounds, steps] = [5, ROWS / 8 + 100];
  const random = seeded(5);
  const all = Array.from({ length: ROWS + rounds * steps }, (_, n) => ({
    id: idOf(n),
    amount: random(),
  }));
  const first = all.slice(0, ROWS);
  const times = race(first, first.toSorted(byAmount), { sort: (rows) => sort(rows, 'amount') });

  const view = sortedView(first, 'amount', { id: 'id' });
  view.indexOf(first[0].id);
  const pauses = Array.from({ length: rounds }, (_, round) => {
    let longest = 0;
    const end = (round + 1) * steps;
    for (let n = end - steps; n < end; n++) {
      const start = performance.now();
      view.remove([all[n].id]);
      view.upsert([all[ROWS + n]]);
      view.at(0);
      longest = Math.max(longest, performance.now() - start);
    }
    if (!sameItems(view.slice(), all.slice(end, ROWS + end).sort(byAmount)))
      throw new Error('The view gave a wrong result');
    return longest;
  });
  view.dispose();
  return { ours: median(pauses), ...times };
}

/** A path with a sign could also name a field, and must cost no more for that. */
function fewShown() {
  const views = [];
  const stepsOf = (key) => {
    const random = seeded(6);
    const rowOf = (id, isOpen) => ({ id, isOpen, amount: random() });
    const rows = Array.from({ length: ROWS }, (_, id) => rowOf(id, id >= ROWS - SHOWN));
    const view = sortedView(rows, key, { id: 'id', filter: ({ isOpen }) => isOpen });
    views.push(view);
    return () => {
      const added = Array.from({ length: SHOWN }, (_, i) => rowOf(rows.length + i, true));
      const batches = added.map((row) => [rowOf(row.id - SHOWN, false), row]);
      rows.push(...added);
      return {
        calls: SHOWN,
        run: () => batches.map((batch) => (view.upsert(batch), view.slice(0, 50))).at(-1),
        check: (page) => sameItems(page, added.toSorted(byAmount).reverse().slice(0, 50)),
      };
    };
  };
  const contestants = {
    ours: stepsOf('-amount'),
    'without the sign': stepsOf({ by: 'amount', direction: 'desc' }),
  };
  const times = measureSteps(contestants, { warmUps: 4, rounds: 15 });
  for (const view of views) view.dispose();
  return times;
}

export function churnCases() {
  const caseOf = (name, run) => ({ group: 'churn', name, rows: ROWS, run });
  return [
    ...Object.entries(IDS).map(([kind, idOf]) =>
      caseOf(`longest pause, ${kind} ids`, () => longestPause(idOf)),
    ),
    caseOf("one of 1,000 shown rows is replaced, by '-amount'", fewShown),
  ];
}
