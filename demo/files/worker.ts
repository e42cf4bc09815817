import { messageOf } from '../format.js';
import { startCore } from '../start-core.js';
import type { FileReport } from './messages.js';
import { type FileSource, readTable } from './read-table.js';

/** The page takes in this many in a few milliseconds. */
const CELLS_PER_BATCH = 20_000;
const READING_SHARE = 0.8;
const PROGRESS_STEP = 0.01;

function report(message: FileReport): void {
  postMessage(message);
}

async function read(source: FileSource): Promise<void> {
  await startCore();
  let reported = 0;
  const { rows, ...table } = readTable(source, (share) => {
    if (share < reported + PROGRESS_STEP) return;
    reported = share;
    report({ progress: share * READING_SHARE, rows: [] });
  });
  const batch = Math.ceil(CELLS_PER_BATCH / table.columns.length);
  for (let begin = 0; begin < rows.length; begin += batch) {
    const progress = READING_SHARE + ((1 - READING_SHARE) * begin) / rows.length;
    report({ progress, rows: rows.slice(begin, begin + batch) });
  }
  report({ table });
}

addEventListener('message', ({ data }: MessageEvent<FileSource>) => {
  read(data).catch((error: unknown) => report({ failure: messageOf(error) }));
});
