import { generate, seededRandom } from '../data/generate.js';
import type { SortKey } from '../grid/sort-keys.js';

export interface Quote {
  readonly id: number;
  readonly symbol: string;
  readonly sector: string;
  readonly open: number;
  price: number;
  /** Since the opening, in percent. */
  change: number;
  volume: number;
  /** The sign of the latest step, and its time. */
  step: number;
  tradedAt: number;
}

export type Field = 'symbol' | 'sector' | 'price' | 'change' | 'volume';

const SECTORS = ['energy', 'farming', 'finance', 'health', 'media', 'mining', 'retail', 'software'];
const LETTERS = Array.from({ length: 26 }, (_, i) => String.fromCharCode(65 + i));
/** With even chances, the twelve rows on show among a million would hardly ever move. */
const BUSY_ROWS = 200;
const TRADES_PER_BUSY_TRADE = 10;
/** A price drifts back to its opening, so none runs away. */
const PULL = 0.99;

const toCents = (value: number): number => Math.round(value * 100) / 100;

/** Invented shares, whose prices move. */
export class Market {
  private readonly random = seededRandom();

  private constructor(readonly quotes: readonly Quote[]) {}

  static async open(size: number): Promise<Market> {
    const { below, pick } = seededRandom();
    const quotes = await generate(size, (id): Quote => {
      const open = 5 + below(50_000) / 100;
      const change = toCents((below(601) - 300) / (id <= BUSY_ROWS ? 40 : 100));
      return {
        id,
        symbol: Array.from({ length: 5 }, () => pick(LETTERS)).join(''),
        sector: pick(SECTORS),
        open,
        price: toCents(open * (1 + change / 100)),
        change,
        volume: below(100_000),
        step: 0,
        tradedAt: -Infinity,
      };
    });
    return new Market(quotes);
  }

  /** Changes so many quotes in place, and returns them. */
  trade(count: number, now: number): Quote[] {
    const { below } = this.random;
    return Array.from({ length: count }, () => {
      const among = below(TRADES_PER_BUSY_TRADE) === 0 ? BUSY_ROWS : this.quotes.length;
      const quote = this.quotes[below(among)];
      const change = toCents(quote.change * PULL + (below(201) - 100) / 100);
      quote.step = Math.sign(change - quote.change);
      quote.change = change;
      quote.price = toCents(quote.open * (1 + change / 100));
      quote.volume += 1 + below(500);
      quote.tradedAt = now;
      return quote;
    });
  }
}

/** The start of a symbol or of a sector. Null lets every row through. */
export function filterOf(text: string): ((quote: Quote) => boolean) | null {
  const [upper, lower] = [text.trim().toUpperCase(), text.trim().toLowerCase()];
  if (upper === '') return null;
  return ({ symbol, sector }) => symbol.startsWith(upper) || sector.startsWith(lower);
}

export function pathsOf(keys: readonly SortKey[]): string[] {
  return keys.map(({ column, descending }) => (descending ? '-' : '') + column);
}
