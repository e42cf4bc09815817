import { create, refill } from '../dom.js';
import type { Assumption } from '../files/assumptions.js';

type OnChoice = (id: string, value: string) => void;

function itemOf({ id, label, options, chosen, remark }: Assumption, onChoice: OnChoice): Node {
  if (options.length === 0) return create('li', {}, remark);
  const select = create(
    'select',
    { 'data-control': id },
    ...options.map(([value, text]) => create('option', { value }, text)),
  );
  select.value = chosen;
  select.onchange = () => {
    onChoice(id, select.value);
  };
  return create('li', {}, create('label', {}, `${label} `, select), ` ${remark}`);
}

export function drawAssumptions(
  box: HTMLElement,
  assumptions: readonly Assumption[],
  onChoice: OnChoice,
): void {
  const listOf = (items: readonly Assumption[]): Node =>
    create('ul', {}, ...items.map((item) => itemOf(item, onChoice)));
  const notable = assumptions.filter(({ isNotable }) => isNotable);
  const rest = assumptions.filter(({ isNotable }) => !isNotable);
  const details = create(
    'details',
    {},
    create('summary', {}, 'How the file was read'),
    listOf(rest),
  );
  details.open = box.querySelector('details')?.open ?? false;
  details.hidden = rest.length === 0;
  box.hidden = assumptions.length === 0;
  refill(box, listOf(notable), details);
}
