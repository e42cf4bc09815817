import { rowsOf, SHOWN } from './src/rows.js';

export const expectedIds = (count) =>
  rowsOf(count)
    .sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
    .slice(0, SHOWN)
    .map(({ id }) => id);

export const idsIn = (html) =>
  Array.from(html.matchAll(/class="[^"]*\bid\b[^"]*"[^>]*>(\d+)</g), ([, id]) => Number(id));
