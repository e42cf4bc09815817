import { sortedView } from 'orderby-wasm/view';
import { randomText, seeded } from './random.js';
import { runScript } from './run-script.js';
import { watchMemories } from './watch-memory.js';

const COLLATOR = new Intl.Collator('en');
const anyText = (random) => randomText(random, 'abcdefghijklmnopqrstuvwxyzé', 3, 20);

export const CHURNED = {
  numbers: { valueOf: (random) => random() * 1e6 },
  text: { valueOf: anyText },
  'collated text': { valueOf: anyText, collation: COLLATOR },
};

/**
 * For a process of its own. Returns the size of the core's memory after each count of `edits`, of
 * which a quarter replace a row with one of a new id. Throws if the view is then out of order.
 */
export function churnView(kind, size, edits) {
  const memories = watchMemories();
  const { valueOf, collation } = CHURNED[kind];
  const random = seeded(5);
  const ids = Array.from({ length: size }, (_, id) => id);
  const rowOf = (id) => ({ id, value: valueOf(random) });
  const view = sortedView(ids.map(rowOf), 'value', { id: 'id', collation });
  const isAfter = (a, b) => (collation ? collation.compare(a, b) > 0 : a > b);
  let done = 0;
  return edits.map((count) => {
    for (; done < count; done++) {
      const place = Math.floor(random() * size);
      if (done % 4 === 0) view.remove(ids.splice(place, 1, size + done));
      view.upsert([rowOf(ids[place])]);
      view.at(place);
    }
    const values = view.slice().map(({ value }) => value);
    if (values.length !== size || values.some((value, i) => i > 0 && isAfter(values[i - 1], value)))
      throw new Error('The view is out of order');
    return memories[0].buffer.byteLength;
  });
}

export const churnInNewProcess = (...settings) =>
  runScript(`
    import { churnView } from './tests/support/churn-view.js';
    console.log(JSON.stringify(churnView(...${JSON.stringify(settings)})));`);
