import { byId } from '../dom.js';
import { readInWorker } from '../files/read-in-worker.js';
import type { FileSource } from '../files/read-table.js';
import { messageOf } from '../format.js';
import type { SortKey } from '../grid/sort-keys.js';
import type { Selection } from '../selection.js';
import { drawAssumptions } from './assumption-list.js';
import { type Dataset, loadSample, type Source } from './dataset.js';
import { listenForFiles } from './listen-for-files.js';
import { Notice } from './notice.js';

/** As in index.html. */
const MAX_FILE_MEGABYTES = 50;

/** Refuses by the size alone, before a byte is read. */
async function sourceOf(file: File): Promise<FileSource> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) {
    throw new Error(
      `It is ${Math.ceil(file.size / 1e6)} MB, and the limit is ${MAX_FILE_MEGABYTES} MB.`,
    );
  }
  return { kind: 'file', name: file.name, bytes: await file.arrayBuffer(), choices: {} };
}

/** The keys to keep whose columns are still there, or else a key that suits the data. */
function keysFor({ source, columns }: Dataset, kept: readonly SortKey[]): readonly SortKey[] {
  const keys = kept.filter((key) => columns.some(({ name }) => name === key.column));
  if (keys.length > 0) return keys;
  if (source.kind === 'cities') return [{ column: 'population', descending: true }];
  return [{ column: source.kind === 'generated' ? 'file' : columns[0].name, descending: false }];
}

function menuValueOf(source: Source): string {
  return source.kind === 'generated'
    ? String(source.size)
    : source.kind === 'file'
      ? 'own'
      : 'cities';
}

const nameOf = ({ name }: { name: string }): string => name || 'the pasted text';

/** Loads what the visitor picks into the selection. A load that fails leaves the table as it was. */
export function setUpDataPicker(selection: Selection): void {
  const menu = byId('dataset', HTMLSelectElement);
  const assumptions = byId('assumptions', HTMLElement);
  let loading = new AbortController();
  let own: FileSource | undefined;
  const notice = new Notice(() => {
    loading.abort();
    notice.clear();
    showChoices();
  });

  function showChoices(): void {
    const { dataset } = selection;
    if (!dataset) {
      // With nothing chosen in the menu, the same rows can be picked again.
      menu.value = '';
      selection.choose(undefined, []);
      return;
    }
    const { source } = dataset;
    byId('own', HTMLOptionElement).disabled = !own;
    menu.value = menuValueOf(source);
    drawAssumptions(assumptions, dataset.assumptions ?? [], (id, value) => {
      if (source.kind !== 'file') return;
      const choices = { ...source.choices, [id]: value };
      void load(nameOf(source), { ...source, choices }, selection.keys);
    });
  }

  async function load(
    name: string,
    pending: Source | Promise<Source>,
    keptKeys: readonly SortKey[] = [],
  ): Promise<boolean> {
    loading.abort();
    const { signal } = (loading = new AbortController());
    notice.showLoading(name);
    try {
      const source = await pending;
      const table = await (source.kind === 'file'
        ? readInWorker(source, (share) => notice.showProgress(share), signal)
        : loadSample(source));
      signal.throwIfAborted();
      if (source.kind === 'file') own = source;
      const dataset = { ...table, source };
      selection.choose(dataset, keysFor(dataset, keptKeys));
      notice.clear();
      return true;
    } catch (error) {
      if (!signal.aborted) notice.showProblem(`Could not load ${name}. ${messageOf(error)}`);
      return false;
    } finally {
      if (!signal.aborted) showChoices();
    }
  }

  menu.onchange = () => {
    if (menu.value === 'own' && own) void load(nameOf(own), own);
    else if (menu.value === 'cities') void load('the cities', { kind: 'cities' });
    else void load('the rows', { kind: 'generated', size: Number(menu.value) });
  };
  listenForFiles((file) => {
    void load(nameOf(file), sourceOf(file)).then((hasLoaded) => {
      if (hasLoaded) byId('table-card', HTMLElement).scrollIntoView({ block: 'nearest' });
    });
  });
  void load('the cities', { kind: 'cities' });
}
