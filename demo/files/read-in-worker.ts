import type { Row } from '../data/table.js';
import type { FileReport } from './messages.js';
import type { Progress } from './progress.js';
import type { FileSource, FileTable } from './read-table.js';

export function readInWorker(
  source: FileSource,
  progress: Progress,
  signal: AbortSignal,
): Promise<FileTable> {
  const worker = new Worker(new URL('file-worker.js', import.meta.url), { type: 'module' });
  const rows: Row[] = [];
  return new Promise<FileTable>((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => {
      reject(new Error('It was cancelled.'));
    });
    worker.onerror = worker.onmessageerror = () => {
      reject(new Error('The reader failed.'));
    };
    worker.onmessage = ({ data }: MessageEvent<FileReport>) => {
      if ('failure' in data) reject(new Error(data.failure));
      else if ('table' in data) resolve({ ...data.table, rows });
      else {
        rows.push(...data.rows);
        progress(data.progress);
      }
    };
    worker.postMessage(source);
  }).finally(() => {
    worker.onmessage = null;
    worker.terminate();
  });
}
