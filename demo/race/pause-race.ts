// Sorts on the page's own thread, at once or in slices, while a dot shows whether the page still moves.

import { sort } from 'orderby-wasm';
import { sortAsync } from 'orderby-wasm/async';
import { generate, seededRandom } from '../data/generate.js';
import { byId } from '../dom.js';
import { formatTime, messageOf } from '../format.js';
import { moveDot } from './dot.js';

const ROWS = 1_000_000;
const SYLLABLES = [
  'al',
  'Ba',
  'cé',
  'do',
  'El',
  'fi',
  'gö',
  'ha',
  'Ir',
  'ko',
  'lu',
  'Må',
  'ne',
  'or',
];
/** The dot moves for this long before and after the sort, so that a stop stands out. */
const LEAD_MS = 600;

interface Named {
  readonly id: number;
  readonly name: string;
}

type SortRows = (rows: readonly Named[], note: HTMLElement) => Named[] | Promise<Named[]>;

const byName = () => ({ by: 'name', collation: new Intl.Collator('en') });

const WAYS: Record<string, SortRows> = {
  'at-once': (rows) => sort(rows, byName()),
  'in-slices': (rows, note) =>
    sortAsync(rows, byName(), {
      onProgress: (fraction) => (note.textContent = `${Math.floor(100 * fraction)}%`),
    }),
};

function makeRows(): Promise<Named[]> {
  const { pick } = seededRandom();
  return generate(ROWS, (id) => ({
    id,
    name: Array.from({ length: 5 }, () => pick(SYLLABLES)).join(''),
  }));
}

const lead = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, LEAD_MS));

export function setUpPauseRace(): void {
  const card = byId('pauses', HTMLElement);
  let rows: Named[] | undefined;
  let first: Named[] | undefined;

  async function run(sortRows: SortRows, note: HTMLElement): Promise<string> {
    note.textContent = 'Making the rows…';
    rows ??= await makeRows();
    note.textContent = 'Sorting…';
    const stopDot = moveDot(byId('dot', HTMLElement));
    try {
      await lead();
      const start = performance.now();
      const sorted = await sortRows(rows, note);
      const time = performance.now() - start;
      await lead();
      const times = `${formatTime(time)} in all. Longest stop: ${formatTime(stopDot())}.`;
      first ??= sorted;
      return first.every((row, i) => row === sorted[i]) ? times : 'That gave another order.';
    } finally {
      stopDot();
    }
  }

  function setBusy(isBusy: boolean): void {
    // A screen reader then gives the result, and not every percent.
    card.ariaBusy = String(isBusy);
    for (const button of card.querySelectorAll('button')) button.ariaDisabled = String(isBusy);
  }

  for (const [way, sortRows] of Object.entries(WAYS)) {
    const note = byId(`${way}-note`, HTMLElement);
    byId(way, HTMLButtonElement).addEventListener('click', () => {
      if (card.ariaBusy === 'true') return;
      setBusy(true);
      void run(sortRows, note)
        .catch((error: unknown) => `The sort failed: ${messageOf(error)}`)
        .then((outcome) => {
          note.textContent = outcome;
          setBusy(false);
        });
    });
  }
}
