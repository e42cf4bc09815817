import type { Column } from '../../data/table.js';
import { formatCount, quote, shorten } from '../../format.js';
import type { Assumptions } from '../assumptions.js';
import type { Progress } from '../progress.js';
import { type Detection, detectReading } from './detect-reading.js';
import { type ReadingName, READINGS } from './readings.js';
import { settleRivalry } from './settle-rivalry.js';
import { type Scalar, unreadable } from './unreadable.js';
import { valueLikeCell } from './value-like.js';

export interface DraftColumn extends Omit<Column, 'reading'> {
  /** Given where the file itself says what the column holds. */
  readonly reading?: ReadingName | undefined;
  /** Given where the column has text. A function, so that one column is in memory at a time. */
  readonly cells?: (() => Scalar[]) | undefined;
}

function optionsWith(guess: ReadingName): (readonly [ReadingName, string])[] {
  return (Object.keys(READINGS) as ReadingName[])
    .filter((name) => name === guess || !READINGS[name].isRare)
    .map((name) => [name, READINGS[name].label]);
}

function remarkOnUnread(unread: readonly Scalar[]): string {
  if (unread.length === 0) return '';
  const telling = unread.find((cell) => /\d/.test(String(cell))) ?? unread[0];
  const [count, example] = [formatCount(unread.length, 'cell'), quote(String(telling))];
  return unread.length === 1
    ? `${count}, ${example}, cannot be read so and counts as missing.`
    : `${count}, such as ${example}, cannot be read so and count as missing.`;
}

function remarkOnText(cells: readonly Scalar[]): string {
  const example = valueLikeCell(cells);
  return example === undefined
    ? ''
    : `Cells such as ${quote(example)} look like values, but are sorted as text.`;
}

/** `isContinental` says that the file separates cells by semicolons, as where commas are decimal. */
export function chooseReadings(
  drafts: readonly DraftColumn[],
  isContinental: boolean,
  assumptions: Assumptions,
  progress: Progress,
): Column[] {
  const detections = drafts.map(({ reading, cells }, i): Detection => {
    progress(i / drafts.length / 2);
    return reading || !cells ? { reading: reading ?? 'plain' } : detectReading(cells());
  });

  return drafts.map(({ cells: readCells, ...column }, i) => {
    progress(0.5 + i / drafts.length / 2);
    if (!readCells) return { ...column, reading: detections[i].reading };
    const cells = readCells();
    const { reading: guess, doubtful } = settleRivalry(detections[i], detections, isContinental);
    const doubt = doubtful === undefined ? '' : `${quote(doubtful)} can be read in two ways.`;
    const label = `${shorten(column.name)} holds`;
    const reading = assumptions.ask(
      { id: `column ${column.name}`, label, options: optionsWith(guess) },
      guess,
      (chosen) =>
        chosen === 'plain'
          ? remarkOnText(cells)
          : `${doubt} ${remarkOnUnread(unreadable(cells, chosen))}`.trim(),
    );
    return { ...column, reading };
  });
}
