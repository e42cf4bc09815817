import { messageOf } from '../format.js';
import type { Selection, SortKey } from '../selection.js';
import {
  type Dataset,
  fileSource,
  loadDataset,
  MAX_FILE_MEGABYTES,
  type Source,
} from './dataset.js';

interface DataScope {
  /** 'cities', a number of generated rows, or 'own'. */
  choice: string;
  ownName: string;
  pasted: string;
  status: string;
  problem: string;
  isDragging: boolean;
  limit: number;
  loadChoice: () => void;
  loadPasted: () => void;
}

function firstKey({ source, fields }: Dataset): SortKey {
  if (source.kind === 'cities') return { field: 'population', descending: true };
  return { field: source.kind === 'generated' ? 'file' : fields[0], descending: false };
}

function listenForFiles(scope: DataScope, onFile: (file: File) => void): void {
  const hasFiles = (event: DragEvent): boolean =>
    event.dataTransfer?.types.includes('Files') ?? false;
  document.addEventListener('dragover', (event) => {
    if ((scope.isDragging = hasFiles(event))) event.preventDefault();
  });
  document.addEventListener('dragleave', () => (scope.isDragging = false));
  document.addEventListener('drop', (event) => {
    scope.isDragging = false;
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });
  const picker = document.getElementById('file') as HTMLInputElement;
  picker.addEventListener('change', () => {
    const file = picker.files?.item(0);
    if (file) onFile(file);
    // So that the same file can be picked again after it has been fixed.
    picker.value = '';
  });
}

export function dataController(parent: { data: DataScope }, selection: Selection): undefined {
  // Under one name, so that the table's scope, which is a child, writes to the same object.
  parent.data = {} as DataScope;
  const scope = parent.data;
  let latestLoad = 0;
  let shownChoice = 'cities';
  let own: Source | undefined;

  async function load(
    choice: string,
    name: string,
    source: Source | Promise<Source>,
  ): Promise<void> {
    const thisLoad = ++latestLoad;
    scope.status = `Loading ${name}…`;
    try {
      const dataset = await loadDataset(await source);
      if (thisLoad !== latestLoad) return;
      if (choice === 'own') [own, scope.ownName] = [dataset.source, name];
      shownChoice = choice;
      scope.problem = '';
      selection.choose(dataset, [firstKey(dataset)]);
    } catch (error) {
      if (thisLoad !== latestLoad) return;
      scope.problem = `Could not load ${name}. ${messageOf(error)}`;
    }
    scope.choice = shownChoice;
    scope.status = '';
  }

  Object.assign(scope, {
    choice: shownChoice,
    ownName: '',
    pasted: '',
    status: '',
    problem: '',
    isDragging: false,
    limit: MAX_FILE_MEGABYTES,
    loadChoice() {
      const { choice } = scope;
      if (choice === 'own' && own) void load(choice, scope.ownName, own);
      else if (choice === 'cities') void load(choice, 'the cities', { kind: 'cities' });
      else void load(choice, 'the rows', { kind: 'generated', size: Number(choice) });
    },
    loadPasted() {
      void load('own', 'the pasted text', fileSource(new Blob([scope.pasted])));
    },
  } satisfies DataScope);

  listenForFiles(scope, (file) => void load('own', file.name, fileSource(file)));
  scope.loadChoice();
}
