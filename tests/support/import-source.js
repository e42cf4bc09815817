import { buildSync } from 'esbuild';
import { root } from '../../scripts/lib/run.js';

/** Loads a file of js/, for a test that must work on both sides of one of its thresholds. */
export function importSource(file) {
  const options = { absWorkingDir: root, bundle: true, format: 'esm', write: false };
  const [{ text }] = buildSync({ ...options, entryPoints: [`js/${file}`] }).outputFiles;
  return import(`data:text/javascript;base64,${btoa(text)}`);
}
