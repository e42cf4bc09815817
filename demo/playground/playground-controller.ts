import { isRow } from '../data/table.js';
import { byId } from '../dom.js';
import { parseJson } from '../files/json/parse-json.js';
import { messageOf } from '../format.js';
import { DIALECTS, type Specification } from './dialects.js';
import { setUpTabs } from './tabs.js';

interface Draft {
  data: string;
  specification: string;
}

interface PlaygroundScope {
  call: string;
  draft: Draft;
  result: string;
  hasFailed: boolean;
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

  let selected = 0;
  scope.draft = { ...drafts[0] };

  function run(): void {
    const draft = (drafts[selected] = {
      data: scope.draft.data,
      specification: scope.draft.specification,
    });
    try {
      const data = parseField('Data', draft.data) as never[];
      const specification = parseField('Specification', draft.specification);
      if (!isRow(specification)) throw new Error('The specification must be an object.');
      scope.result = oneItemALine(DIALECTS[selected].run(data, specification as Specification));
      scope.hasFailed = false;
    } catch (error) {
      const { code } = error as { code?: string | number };
      scope.result = messageOf(error) + (code === undefined ? '' : `\n\ncode: ${code}`);
      scope.hasFailed = true;
    }
  }

  const names = DIALECTS.map(({ name }) => name);
  setUpTabs(byId('tabs', HTMLElement), byId('panel', HTMLElement), names, (tab) => {
    selected = tab;
    scope.call = DIALECTS[tab].call;
    Object.assign(scope.draft, drafts[tab]);
    run();
  });
  // AngularTS's ng-change would wait until the field loses focus.
  scope.$watch('draft.data', run);
  scope.$watch('draft.specification', run);
}
