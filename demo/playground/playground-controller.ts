import { parseJson } from '../data/parse-json.js';
import { isRow } from '../data/parse-rows.js';
import { messageOf } from '../format.js';
import { DIALECTS, type Specification } from './dialects.js';

interface Draft {
  data: string;
  specification: string;
}

interface PlaygroundScope {
  tabs: string[];
  selected: number;
  call: string;
  draft: Draft;
  result: string;
  hasFailed: boolean;
  select: (tab: number) => void;
  moveBetweenTabs: (event: KeyboardEvent) => void;
  $watch: (expression: string, listener: () => void) => unknown;
}

function oneItemALine(value: unknown): string {
  if (!Array.isArray(value)) return JSON.stringify(value);
  return `[\n${value.map((item) => `  ${JSON.stringify(item)}`).join(',\n')}\n]`;
}

function parseField(label: string, text: string): unknown {
  try {
    return parseJson(text);
  } catch (cause) {
    throw new Error(`${label}: ${messageOf(cause)}`, { cause });
  }
}

export function playgroundController(scope: PlaygroundScope): undefined {
  const drafts = DIALECTS.map(({ data, specification }) => ({
    data: oneItemALine(data),
    specification: JSON.stringify(specification, null, 2),
  }));

  scope.tabs = DIALECTS.map(({ name }) => name);
  scope.draft = { ...drafts[0] };

  function run(): void {
    const draft = (drafts[scope.selected] = {
      data: scope.draft.data,
      specification: scope.draft.specification,
    });
    try {
      const data = parseField('Data', draft.data) as never[];
      const specification = parseField('Specification', draft.specification);
      if (!isRow(specification)) throw new Error('The specification must be an object.');
      scope.result = oneItemALine(
        DIALECTS[scope.selected].run(data, specification as Specification),
      );
      scope.hasFailed = false;
    } catch (error) {
      const { code } = error as { code?: string | number };
      scope.result = messageOf(error) + (code === undefined ? '' : `\n\ncode: ${code}`);
      scope.hasFailed = true;
    }
  }

  scope.select = (tab) => {
    scope.selected = tab;
    scope.call = DIALECTS[tab].call;
    Object.assign(scope.draft, drafts[tab]);
    run();
  };

  scope.moveBetweenTabs = (event) => {
    const { selected } = scope;
    const targets: Partial<Record<string, number>> = {
      ArrowLeft: selected - 1,
      ArrowRight: selected + 1,
      Home: 0,
      End: -1,
    };
    const target = targets[event.key];
    if (target === undefined) return;
    event.preventDefault();
    scope.select((target + DIALECTS.length) % DIALECTS.length);
    document.getElementById(`tab-${scope.selected}`)?.focus();
  };

  scope.select(0);
  // AngularTS's ng-change would wait until the field loses focus.
  scope.$watch('draft.data', run);
  scope.$watch('draft.specification', run);
}
