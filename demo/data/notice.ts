import { byId } from '../dom.js';

/** Progress and errors, fixed to the window, since a file can be dropped anywhere on the page. */
export class Notice {
  private readonly box = byId('notice', HTMLElement);
  private readonly status = byId('loading', HTMLElement);
  private readonly bar = byId('progress', HTMLProgressElement);
  private readonly problem = byId('problem', HTMLElement);

  constructor(onClose: () => void) {
    byId('close-notice', HTMLButtonElement).onclick = onClose;
  }

  showLoading(name: string): void {
    this.show(`Loading ${name}…`, '');
    this.bar.removeAttribute('value');
  }

  showProgress(share: number): void {
    this.bar.value = share;
  }

  showProblem(message: string): void {
    this.show('', message);
  }

  clear(): void {
    this.show('', '');
  }

  private show(status: string, problem: string): void {
    this.box.dataset.shows = problem ? 'problem' : status ? 'progress' : 'nothing';
    this.status.textContent = status;
    this.problem.textContent = problem;
  }
}
