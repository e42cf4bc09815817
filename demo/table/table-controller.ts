import type { Row } from '../data/parse-rows.js';
import { formatCount, formatTime, messageOf } from '../format.js';
import { expressionsOf, type Selection, type SortKey } from '../selection.js';
import { type Cell, cellOf } from './cells.js';
import { filterName, type Settings } from './filters.js';
import { type Header, headerOf } from './headers.js';
import { setUpSnippet, templateSnippet } from './snippets.js';

const VISIBLE_ROWS = 12;
const MAX_COLUMNS = 60;
/** As in style.css. */
const ROW_PIXELS = 34;
/** Browsers cap an element's height, Firefox at about 17 million pixels. */
const MAX_SCROLL_PIXELS = 8e6;

interface TableScope {
  settings: Settings;
  headers: Header[];
  visible: { readonly number: number; readonly cells: Cell[] }[];
  rowCount: number;
  spacer: { height: string };
  summary: string;
  snippets: { setUp: string; template: string };
  copied: string;
  sortBy: (column: number, event: MouseEvent) => void;
  resort: () => void;
  copy: (snippet: 'setUp' | 'template') => void;
}

type FilterService = (name: string) => (rows: readonly Row[], expressions: string[]) => Row[];

function toggled(keys: readonly SortKey[], field: string, keepOthers: boolean): SortKey[] {
  const current = keys.find((key) => key.field === field);
  const next = { field, descending: current?.descending === false };
  if (!keepOthers) return [next];
  return current ? keys.map((key) => (key === current ? next : key)) : [...keys, next];
}

export function tableController(
  scope: TableScope,
  selection: Selection,
  $filter: FilterService,
): undefined {
  const scroller = document.getElementById('scroller') as HTMLElement;
  let sorted: readonly Row[] = [];
  let fields: readonly string[] = [];
  const hiddenRows = (): number => Math.max(sorted.length - VISIBLE_ROWS, 0);

  function showVisibleRows(): void {
    const share = scroller.scrollTop / Math.max(scroller.scrollHeight - scroller.clientHeight, 1);
    const first = Math.round(Math.min(Math.max(share, 0), 1) * hiddenRows());
    scope.visible = sorted.slice(first, first + VISIBLE_ROWS).map((row, i) => ({
      number: first + i + 1,
      cells: fields.map((field) => cellOf(row, field)),
    }));
  }

  function sortRows(): void {
    const { dataset, keys } = selection;
    if (!dataset) return;
    const expressions = expressionsOf(keys);
    const filter = $filter(filterName(scope.settings));
    const start = performance.now();
    sorted = filter(dataset.rows, expressions);
    const time = formatTime(performance.now() - start);

    fields = dataset.fields.slice(0, MAX_COLUMNS);
    const cut =
      dataset.fields.length > MAX_COLUMNS ? `; the first ${MAX_COLUMNS} fields are shown` : '';
    scope.summary = `${formatCount(sorted.length)} rows sorted in ${time}${cut}`;
    scope.rowCount = sorted.length;
    scope.snippets = {
      setUp: setUpSnippet(scope.settings),
      template: templateSnippet(expressions),
    };
    scope.copied = '';
    scope.spacer = { height: `${Math.min(hiddenRows() * ROW_PIXELS, MAX_SCROLL_PIXELS)}px` };
    // The same header objects keep their buttons, and so the keyboard's focus.
    const headers = fields.map((field) => headerOf(field, dataset.rows, keys));
    if (headers.length !== scope.headers.length) scope.headers = headers;
    else headers.forEach((header, i) => Object.assign(scope.headers[i], header));
    scroller.scrollTop = 0;
    showVisibleRows();
  }

  Object.assign(scope, {
    settings: { nulls: 'default', collation: 'caseless', locale: 'en' },
    headers: [],
    visible: [],
    rowCount: 0,
    spacer: { height: '0' },
    summary: '',
    snippets: { setUp: '', template: '' },
    copied: '',
    sortBy(column, { shiftKey }) {
      selection.choose(selection.dataset, toggled(selection.keys, fields[column], shiftKey));
    },
    resort() {
      try {
        sortRows();
      } catch (error) {
        scope.summary = `These rows cannot be shown: ${messageOf(error)}`;
      }
    },
    copy(snippet) {
      // Outside a secure context there is no clipboard at all.
      Promise.resolve()
        .then(() => navigator.clipboard.writeText(scope.snippets[snippet]))
        .then(
          () => (scope.copied = 'Copied.'),
          () => (scope.copied = 'The browser refused to copy. Select the text instead.'),
        );
    },
  } satisfies TableScope);

  scroller.addEventListener('scroll', showVisibleRows);
  selection.onChange(() => scope.resort());
}
