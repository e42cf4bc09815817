import type { Dataset } from '../data/dataset.js';
import type { Row } from '../data/table.js';
import { byId } from '../dom.js';
import { formatCount, formatTime, messageOf } from '../format.js';
import { Grid, VISIBLE_ROWS } from '../grid/grid.js';
import type { Selection } from '../selection.js';
import { cellOf, gridColumnsOf } from './cells.js';
import { type ColumnKey, columnKeysOf } from './column-keys.js';
import type { Settings } from './filters.js';
import { type FilterService, orderRows, suitsTemplate } from './order.js';
import { setUpSnippet, sortSnippet, templateSnippet } from './snippets.js';

/** What the page shows is flat: AngularTS's ng-bind may read `a.b` from another object's `b`. */
interface TableScope {
  settings: Settings;
  summary: string;
  isTemplate: boolean;
  setUp: string;
  snippet: string;
  origin: string;
  resort: () => void;
}

export function tableController(
  scope: TableScope,
  selection: Selection,
  $filter: FilterService,
): undefined {
  let shown: Dataset | undefined;
  let sorted: readonly Row[] = [];
  const grid = new Grid(byId('scroller', HTMLElement), byId('keys', HTMLElement), {
    onSort: (keys) => selection.choose(selection.dataset, keys),
    onScroll: draw,
  });

  function draw(): void {
    const first = grid.firstRow(sorted.length);
    const rows = sorted.slice(first, first + VISIBLE_ROWS);
    const cells = rows.map((row) => shown?.columns.map((column) => cellOf(row, column)) ?? []);
    grid.draw(sorted.length, first, cells);
  }

  function showCode(dataset: Dataset, keys: readonly ColumnKey[]): void {
    const { settings } = scope;
    const isTemplate = suitsTemplate(dataset, keys);
    scope.isTemplate = isTemplate;
    scope.setUp = setUpSnippet(settings);
    scope.snippet = isTemplate ? templateSnippet(keys) : sortSnippet(keys, settings);
    const exactly = keys.some((key) => key.hasBigInts) ? ', with large integers as bigints' : '';
    scope.origin = (dataset.origin ?? '') + exactly;
  }

  function resort(): void {
    const { dataset } = selection;
    if (!dataset) return;
    const keys = columnKeysOf(dataset, selection.keys);
    try {
      const start = performance.now();
      sorted = orderRows(dataset, keys, scope.settings, $filter);
      const time = formatTime(performance.now() - start);
      scope.summary = `${formatCount(sorted.length, 'row')} sorted in ${time}`;
    } catch (error) {
      sorted = [];
      scope.summary = `These rows cannot be sorted: ${messageOf(error)}`;
    }
    if (dataset !== shown) grid.setColumns(gridColumnsOf(dataset));
    shown = dataset;
    grid.setKeys(selection.keys);
    draw();
    showCode(dataset, keys);
  }

  Object.assign(scope, {
    settings: { nulls: 'default', collation: 'caseless', locale: 'en' },
    summary: '',
    isTemplate: true,
    setUp: '',
    snippet: '',
    origin: '',
    resort,
  } satisfies TableScope);
  selection.onChange(resort);
}
