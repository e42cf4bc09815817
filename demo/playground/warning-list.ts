import { create } from '../dom.js';
import type { Draft } from './draft.js';

/** So that a burst of typing starts one worker. */
const PAUSE_MILLISECONDS = 100;

/** Each draft gets a new worker, since the library would not warn of the same mistake twice. */
export class WarningList {
  private latest = new AbortController();

  constructor(private readonly list: HTMLElement) {}

  clear(): void {
    this.latest.abort();
    this.show([]);
  }

  /** The old warnings stay meanwhile, or they would flicker as the visitor types. */
  async update(draft: Draft): Promise<void> {
    this.latest.abort();
    const { signal } = (this.latest = new AbortController());
    this.list.ariaBusy = 'true';
    const warnings = await askWorker(draft, signal).catch(() => [
      'The check for mistakes could not start.',
    ]);
    if (!signal.aborted) this.show(warnings);
  }

  private show(warnings: readonly string[]): void {
    this.list.replaceChildren(...warnings.map((warning) => create('li', {}, warning)));
    this.list.ariaBusy = 'false';
  }
}

async function askWorker(draft: Draft, signal: AbortSignal): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MILLISECONDS));
  signal.throwIfAborted();
  const worker = new Worker(new URL('playground-worker.js', import.meta.url), { type: 'module' });
  return new Promise<string[]>((resolve, reject) => {
    signal.onabort = worker.onerror = reject;
    worker.onmessage = ({ data }: MessageEvent<string[]>) => {
      resolve(data);
    };
    worker.postMessage(draft);
  }).finally(() => worker.terminate());
}
