import { byId } from '../dom.js';

/** Calls back with a file that is dropped or picked, or with pasted text as a file without a name. */
export function listenForFiles(onFile: (file: File) => void): void {
  const showDragging = (isDragging: boolean): boolean =>
    document.body.classList.toggle('dragging', isDragging);
  document.addEventListener('dragover', (event) => {
    if (showDragging(event.dataTransfer?.types.includes('Files') ?? false)) event.preventDefault();
  });
  document.addEventListener('dragleave', () => showDragging(false));
  document.addEventListener('drop', (event) => {
    showDragging(false);
    const file = event.dataTransfer?.files.item(0);
    if (!file) return;
    event.preventDefault();
    onFile(file);
  });

  const picker = byId('file', HTMLInputElement);
  picker.onchange = () => {
    const file = picker.files?.item(0);
    if (file) onFile(file);
    // So that the same file can be picked again after it has been fixed.
    picker.value = '';
  };
  byId('load-text', HTMLButtonElement).onclick = () => {
    onFile(new File([byId('pasted', HTMLTextAreaElement).value], ''));
  };
}
