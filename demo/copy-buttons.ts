import { byId } from './dom.js';

const REPLY_MILLISECONDS = 2500;

async function copy(source: HTMLElement): Promise<string> {
  try {
    // Outside a secure context there is no clipboard at all.
    await navigator.clipboard.writeText(source.textContent);
    return 'Copied.';
  } catch {
    getSelection()?.selectAllChildren(source);
    return 'Selected.';
  }
}

/** Each button with `data-copies` copies the text of the element that has that id. */
export function setUpCopyButtons(): void {
  for (const button of document.querySelectorAll<HTMLElement>('button[data-copies]')) {
    const label = button.textContent;
    button.setAttribute('aria-live', 'polite');
    button.onclick = async () => {
      button.textContent = await copy(byId(button.dataset.copies ?? '', HTMLElement));
      setTimeout(() => (button.textContent = label), REPLY_MILLISECONDS);
    };
  }
}
