import { create } from '../dom.js';
import { drawKeyBar } from './key-bar.js';
import { arrowOf, directionOf, type SortKey, toggled } from './sort-keys.js';

/** These two are as in styles/grid.css. */
export const VISIBLE_ROWS = 12;
const ROW_PIXELS = 34;
/** Browsers cap an element's height, Firefox at about 17 million pixels. */
const MAX_SCROLL_PIXELS = 8e6;
/** Text is cut at the first of these widths, in characters, and a number only at the second. */
const MAX_TEXT_WIDTH = 26;
const MAX_NUMBER_WIDTH = 60;
/** For the padding, and in a header for its mark too. */
const CELL_MARGIN = 3;
const HEADER_MARGIN = 6;

export interface Cell {
  readonly text: string;
  readonly kind: 'missing' | 'number' | 'text' | 'rise' | 'fall';
}

export interface GridColumn {
  readonly name: string;
  readonly isNumeric: boolean;
  /** The length of a long cell, so that the column seldom has to grow. */
  readonly characters: number;
}

export interface GridListeners {
  readonly onSort: (keys: readonly SortKey[]) => void;
  readonly onScroll: () => void;
}

interface Header {
  readonly column: GridColumn;
  readonly cell: HTMLElement;
  readonly mark: HTMLElement;
  width: number;
}

/**
 * A scrolling table with only its visible rows in the DOM. It writes its elements itself: AngularTS
 * has no digest, and its bindings miss some changes to the items of a list that stays.
 */
export class Grid {
  private readonly head = create('tr', { 'aria-rowindex': '1' });
  private readonly body = create('tbody');
  private readonly table = create('table', {}, create('thead', {}, this.head), this.body);
  private readonly spacer = create('div');
  private headers: Header[] = [];
  private keys: readonly SortKey[] = [];

  constructor(
    private readonly scroller: HTMLElement,
    private readonly keyBar: HTMLElement,
    private readonly listeners: GridListeners,
  ) {
    scroller.append(this.table, this.spacer);
    scroller.addEventListener('scroll', listeners.onScroll);
  }

  setColumns(columns: readonly GridColumn[]): void {
    this.headers = columns.map((column) => this.headerOf(column));
    const place = create('th', { scope: 'col', class: 'place' }, '#');
    this.head.replaceChildren(place, ...this.headers.map(({ cell }) => cell));
    this.body.replaceChildren();
    this.scroller.scrollLeft = 0;
    this.keys = [];
  }

  /** Marks the keys, and scrolls to the first row and to the column whose key is new. */
  setKeys(keys: readonly SortKey[]): void {
    const newest = keys.find((key) => !this.keys.includes(key));
    this.keys = keys;
    for (const { column, cell, mark } of this.headers) {
      const key = keys.find((candidate) => candidate.column === column.name);
      cell.setAttribute('aria-sort', key ? directionOf(key) : 'none');
      const number = key && keys.length > 1 ? String(keys.indexOf(key) + 1) : '';
      mark.textContent = key ? arrowOf(key) + number : '';
    }
    const names = this.headers.map(({ column }) => column.name);
    drawKeyBar(this.keyBar, names, keys, this.listeners.onSort);
    this.scroller.scrollTop = 0;
    if (newest) this.reveal(names.indexOf(newest.column));
  }

  /** The first visible row of so many. */
  firstRow(size: number): number {
    const { scrollTop, scrollHeight, clientHeight } = this.scroller;
    const share = Math.min(Math.max(scrollTop / Math.max(scrollHeight - clientHeight, 1), 0), 1);
    return Math.round(share * Math.max(size - VISIBLE_ROWS, 0));
  }

  draw(size: number, first: number, rows: readonly (readonly Cell[])[]): void {
    const hidden = Math.max(size - VISIBLE_ROWS, 0);
    this.spacer.style.height = `${Math.min(hidden * ROW_PIXELS, MAX_SCROLL_PIXELS)}px`;
    this.table.setAttribute('aria-rowcount', String(size + 1));
    while (this.body.rows.length > rows.length) this.body.deleteRow(-1);
    rows.forEach((cells, i) => {
      const row = this.body.rows.item(i) ?? this.addRow();
      row.setAttribute('aria-rowindex', String(first + i + 2));
      row.cells[0].textContent = String(first + i + 1);
      cells.forEach((cell, j) => this.write(row.cells[j + 1], cell, this.headers[j]));
    });
  }

  private headerOf(column: GridColumn): Header {
    const mark = create('i', { 'aria-hidden': 'true' });
    const button = create('button', { title: column.name }, create('span', {}, column.name), mark);
    button.onclick = ({ shiftKey }) => {
      this.listeners.onSort(toggled(this.keys, column.name, shiftKey));
    };
    const kind = column.isNumeric ? 'number' : 'text';
    const cell = create('th', { scope: 'col', 'data-kind': kind }, button);
    const header = { column, cell, mark, width: 0 };
    this.widen(header, Math.min(column.name.length, MAX_TEXT_WIDTH) + HEADER_MARGIN - CELL_MARGIN);
    this.widen(header, column.characters);
    return header;
  }

  private addRow(): HTMLTableRowElement {
    const place = create('th', { scope: 'row', class: 'place' });
    return this.body.appendChild(create('tr', {}, place, ...this.headers.map(() => create('td'))));
  }

  private write(element: HTMLElement, { text, kind }: Cell, header: Header): void {
    element.dataset.kind = kind;
    if (element.textContent === text) return;
    element.textContent = text;
    element.title = header.column.isNumeric ? '' : text;
    if (header.column.isNumeric) this.widen(header, text.length);
  }

  /** Columns never shrink, so that they stay put while the table scrolls. */
  private widen(header: Header, characters: number): void {
    const width = Math.min(characters, header.column.isNumeric ? MAX_NUMBER_WIDTH : MAX_TEXT_WIDTH);
    if (width <= header.width) return;
    header.width = width;
    header.cell.style.setProperty('--width', `${width + CELL_MARGIN}ch`);
  }

  /** Sideways only: `scrollIntoView` would move the page too. */
  private reveal(index: number): void {
    const [first, wanted] = [0, index].map((i) => this.headers[i].cell);
    const box = this.scroller.getBoundingClientRect();
    const { left, right } = wanted.getBoundingClientRect();
    // On a phone the first column stays in place, and covers what scrolls under it.
    const isCovered = index > 0 && getComputedStyle(first).position === 'sticky';
    const start = box.left + (isCovered ? first.offsetWidth : 0);
    const end = box.left + this.scroller.clientWidth;
    this.scroller.scrollLeft += Math.min(Math.max(right - end, 0), left - start);
  }
}
