import { type SortedView, sortedView } from 'orderby-wasm/view';
import { Grid, VISIBLE_ROWS } from '../grid/grid.js';
import type { SortKey } from '../grid/sort-keys.js';
import { filterOf, Market, pathsOf, type Quote } from './market.js';
import { cellsOf, COLUMNS } from './quote-cells.js';

/** A market in a sorted view, on show in a grid. */
export class LiveTable {
  keys: readonly SortKey[] = [{ column: 'change', descending: true }];
  filter = '';
  private market: Market | undefined;
  private view: SortedView<Quote> | undefined;
  private latestLoad = 0;
  private readonly grid: Grid;

  /** `onChange` is told when the rows, the keys or the filter are new. */
  constructor(
    scroller: HTMLElement,
    keyBar: HTMLElement,
    private readonly onChange: () => void,
  ) {
    this.grid = new Grid(scroller, keyBar, {
      onSort: (keys) => {
        this.keys = keys;
        this.view?.sortBy(pathsOf(keys));
        this.showFromTop();
      },
      onScroll: () => this.play(0),
    });
    this.grid.setColumns(COLUMNS);
  }

  /** Zero while rows are being made. */
  get size(): number {
    return this.market?.quotes.length ?? 0;
  }

  get shownSize(): number {
    return this.view?.size ?? 0;
  }

  async load(size: number): Promise<void> {
    const thisLoad = ++this.latestLoad;
    this.view?.dispose();
    this.market = this.view = undefined;
    this.showFromTop();
    const market = await Market.open(size);
    if (thisLoad !== this.latestLoad) return;
    this.view = sortedView(market.quotes, pathsOf(this.keys), {
      id: 'id',
      filter: filterOf(this.filter),
    });
    this.market = market;
    this.showFromTop();
  }

  setFilter(text: string): void {
    this.filter = text;
    this.view?.setFilter(filterOf(text));
    this.showFromTop();
  }

  /** Makes so many trades and draws. Returns the milliseconds from the trades to the sorted page. */
  play(trades: number): number {
    const now = performance.now();
    const changed = this.market?.trade(trades, now) ?? [];
    const first = this.grid.firstRow(this.shownSize);

    const start = performance.now();
    this.view?.upsert(changed);
    const page = this.view?.slice(first, first + VISIBLE_ROWS) ?? [];
    const milliseconds = performance.now() - start;

    const cells = page.map((quote) => cellsOf(quote, now));
    this.grid.draw(this.shownSize, first, cells);
    return milliseconds;
  }

  private showFromTop(): void {
    this.grid.setKeys(this.keys);
    this.play(0);
    this.onChange();
  }
}
