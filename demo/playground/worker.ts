import { startCore } from '../start-core.js';
import type { Draft } from './draft.js';
import { findWarnings } from './find-warnings.js';

/** The page imports this module to learn where the bundler has put it. */
export const url = import.meta.url;

if (typeof document === 'undefined') {
  addEventListener('message', ({ data }: MessageEvent<Draft>) => {
    void startCore()
      .then(() => findWarnings(data))
      // The page has run the same draft, and shows its error.
      .catch(() => [])
      .then((warnings) => postMessage(warnings));
  });
}
