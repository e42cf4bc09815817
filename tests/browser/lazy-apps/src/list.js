import { SHOWN } from './rows.js';

export const itemsOf = (sorted) =>
  sorted
    .slice(0, SHOWN)
    .map(({ id }) => `<li class="id">${id}</li>`)
    .join('');

export function draw(sorted) {
  document.querySelector('main').innerHTML = itemsOf(sorted);
}
