import { LONG, rowsOf } from './rows.js';

/** Renders a long list at once, and again when the process has nothing left to wait for. */
export function printPages(render) {
  const print = () => console.log(render(rowsOf(LONG)));
  print();
  process.once('beforeExit', print);
}
