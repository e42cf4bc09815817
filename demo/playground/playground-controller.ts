import { catchWarnings } from '../catch-warnings.js';
import { byId } from '../dom.js';
import { messageOf } from '../format.js';
import { toJson } from '../to-json.js';
import { DIALECTS } from './dialects.js';
import { type Draft, parseDraft } from './draft.js';
import { setUpTabs } from './tabs.js';
import { WarningList } from './warning-list.js';

interface PlaygroundScope {
  call: string;
  draft: Draft;
  result: string;
  hasFailed: boolean;
  $watch: (expression: string, listener: () => void) => unknown;
}

function oneItemALine(value: unknown): string {
  if (!Array.isArray(value)) return toJson(value);
  return `[\n${value.map((item) => `  ${toJson(item)}`).join(',\n')}\n]`;
}

export function playgroundController(scope: PlaygroundScope): undefined {
  const examples = DIALECTS.map(({ data, specification }, tab): Draft => ({
    tab,
    data: oneItemALine(data),
    specification: JSON.stringify(specification, null, 2),
  }));
  const drafts = [...examples];
  const warnings = new WarningList(byId('play-warnings', HTMLElement));
  scope.draft = { ...drafts[0] };

  function run(): void {
    // A copy, since a scope's proxy cannot be sent to a worker.
    const draft = {
      tab: scope.draft.tab,
      data: scope.draft.data,
      specification: scope.draft.specification,
    };
    drafts[draft.tab] = draft;
    try {
      const { data, specification } = parseDraft(draft);
      scope.result = oneItemALine(
        catchWarnings(() => DIALECTS[draft.tab].run(data, specification)),
      );
      scope.hasFailed = false;
    } catch (error) {
      const { code } = error as { code?: string | number };
      scope.result = messageOf(error) + (code === undefined ? '' : `\n\ncode: ${code}`);
      scope.hasFailed = true;
    }
    const example = examples[draft.tab];
    const isEdited = draft.data !== example.data || draft.specification !== example.specification;
    if (isEdited && !scope.hasFailed) void warnings.update(draft);
    else warnings.clear();
  }

  const names = DIALECTS.map(({ name }) => name);
  setUpTabs(byId('tabs', HTMLElement), byId('panel', HTMLElement), names, (tab) => {
    scope.call = DIALECTS[tab].call;
    Object.assign(scope.draft, drafts[tab]);
    warnings.clear();
    run();
  });
  // AngularTS's ng-change would wait until the field loses focus.
  scope.$watch('draft.data', run);
  scope.$watch('draft.specification', run);
}
