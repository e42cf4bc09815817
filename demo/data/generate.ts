const ROWS_BETWEEN_PAUSES = 25_000;

export interface Random {
  readonly below: (limit: number) => number;
  readonly pick: (choices: readonly string[]) => string;
}

/** The same numbers every time, so that the page and its workers agree. */
export function seededRandom(): Random {
  let state = 1;
  const below = (limit: number): number => (state = (state * 48_271) % 0x7fffffff) % limit;
  return { below, pick: (choices) => choices[below(choices.length)] };
}

/** Makes rows with ids from 1, and lets the page draw meanwhile. */
export async function generate<Row>(size: number, rowOf: (id: number) => Row): Promise<Row[]> {
  const rows: Row[] = [];
  for (let id = 1; id <= size; id++) {
    rows.push(rowOf(id));
    if (id % ROWS_BETWEEN_PAUSES === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  return rows;
}
