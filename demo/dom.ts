export function byId<Type extends HTMLElement>(id: string, type: new () => Type): Type {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no ${type.name} named ${id}.`);
  return found;
}

/** Strings among the children become text, never markup. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** Replaces what a box holds, and gives the focus back to the control with the same `data-control`. */
export function refill(box: HTMLElement, ...children: Node[]): void {
  const focused = box.contains(document.activeElement) ? document.activeElement : null;
  const name = focused?.getAttribute('data-control');
  box.replaceChildren(...children);
  if (!name) return;
  const controls = [...box.querySelectorAll<HTMLElement>('[data-control]')];
  const same = controls.find((control) => control.dataset.control === name);
  (same ?? controls.at(-1))?.focus({ preventScroll: true });
}
