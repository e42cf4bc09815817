import type { Row } from './parse-rows.js';

const STEMS = [
  'Report',
  'draft',
  'Übersicht',
  'scan',
  'Årsplan',
  'chapter',
  'Étude',
  'IMG_',
  'notes',
];
const TYPES = ['.pdf', '.txt', '.png', '.csv'];
const STATES = ['open', 'in review', 'approved', 'archived'];
const ROWS_BETWEEN_PAUSES = 25_000;

/** The same rows every time, so that the page and the race's worker agree. */
export async function generateRows(size: number): Promise<Row[]> {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48_271) % 0x7fffffff) % limit;
  const pick = (choices: readonly string[]): string => choices[below(choices.length)];

  const rows: Row[] = [];
  for (let id = 1; id <= size; id++) {
    rows.push({
      id,
      file: [pick(STEMS), below(10 ** (1 + below(6))), pick(TYPES)].join(''),
      state: pick(STATES),
      bytes: below(50_000_000),
      rating: below(5) === 0 ? null : below(500) / 100,
    });
    if (id % ROWS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return rows;
}
