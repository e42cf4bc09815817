import { startCore } from '../start-core.js';
import type { Draft } from './draft.js';
import { findWarnings } from './find-warnings.js';

addEventListener('message', ({ data }: MessageEvent<Draft>) => {
  void startCore()
    .then(() => findWarnings(data))
    // The page has run the same draft, and shows its error.
    .catch(() => [])
    .then((warnings) => postMessage(warnings));
});
