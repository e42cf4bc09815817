import type { Cell, GridColumn } from '../grid/grid.js';
import type { Field, Quote } from './market.js';

const FLASH_MILLISECONDS = 400;

export const COLUMNS: readonly (GridColumn & { name: Field })[] = [
  { name: 'symbol', isNumeric: false, characters: 7 },
  { name: 'sector', isNumeric: false, characters: 8 },
  { name: 'price', isNumeric: true, characters: 6 },
  { name: 'change', isNumeric: true, characters: 7 },
  { name: 'volume', isNumeric: true, characters: 9 },
];

const COUNT = new Intl.NumberFormat('en');

export function cellsOf(quote: Quote, now: number): Cell[] {
  const isFresh = now - quote.tradedAt < FLASH_MILLISECONDS && quote.step !== 0;
  const kind = isFresh ? (quote.step > 0 ? 'rise' : 'fall') : 'number';
  return [
    { text: quote.symbol, kind: 'text' },
    { text: quote.sector, kind: 'text' },
    { text: quote.price.toFixed(2), kind },
    { text: `${quote.change > 0 ? '+' : ''}${quote.change.toFixed(2)}%`, kind },
    { text: COUNT.format(quote.volume), kind: 'number' },
  ];
}
