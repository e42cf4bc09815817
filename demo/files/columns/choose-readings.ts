import type { Column } from '../../data/table.js';
import { formatCount, quote, shorten } from '../../format.js';
import type { Assumptions } from '../assumptions.js';
import type { Progress } from '../progress.js';
import { type Detection, detectReading, type Scalar, unreadable } from './detect-reading.js';
import { type ReadingName, READINGS } from './readings.js';

export interface DraftColumn extends Omit<Column, 'reading'> {
  /** Given where the file itself says what the column holds. */
  readonly reading?: ReadingName | undefined;
  /** Given where the column has text. A function, so that one column is in memory at a time. */
  readonly cells?: (() => Scalar[]) | undefined;
}

const OPTIONS = (Object.keys(READINGS) as ReadingName[])
  .filter((name) => name === 'plain' || 'as' in READINGS[name] || 'parse' in READINGS[name])
  .map((name) => [name, READINGS[name].label] as const);

const SAME_CONVENTION: Partial<Record<ReadingName, ReadingName>> = { number: 'decimalPoint' };
const conventionOf = (name: ReadingName): ReadingName => SAME_CONVENTION[name] ?? name;

function visitorPutsMonthFirst(): boolean {
  const types = new Intl.DateTimeFormat().formatToParts(0).map(({ type }) => type);
  return types.indexOf('month') < types.indexOf('day');
}

/** Between two readings that fit: what other columns prove, or else what such files usually mean. */
function guess(
  { reading, rival }: Detection,
  proven: ReadonlySet<ReadingName>,
  isContinental: boolean,
  example: string,
): ReadingName {
  if (!rival || proven.has(conventionOf(reading))) return reading;
  if (proven.has(rival)) return rival;
  if (rival === 'decimalComma') return isContinental ? rival : reading;
  return isContinental || /^\d+\./.test(example) || !visitorPutsMonthFirst() ? reading : rival;
}

function remarkOnUnread(unread: readonly Scalar[]): string {
  if (unread.length === 0) return '';
  const [count, example] = [formatCount(unread.length, 'cell'), quote(String(unread[0]))];
  return unread.length === 1
    ? `${count}, ${example}, cannot be read so and counts as missing.`
    : `${count}, such as ${example}, cannot be read so and count as missing.`;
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
  const proven = new Set(
    detections.filter(({ isProof }) => isProof).map(({ reading }) => conventionOf(reading)),
  );

  return drafts.map(({ cells: readCells, ...column }, i) => {
    progress(0.5 + i / drafts.length / 2);
    const detection = detections[i];
    if (!readCells) return { ...column, reading: detection.reading };
    const cells = readCells();
    const example = detection.rival
      ? String(cells.find((cell) => /\d[.,/-] ?\d/.test(String(cell))))
      : '';
    const doubt = detection.rival ? `${quote(example)} can be read in two ways.` : '';
    const reading = assumptions.ask(
      { id: `column ${column.name}`, label: `${shorten(column.name)} holds`, options: OPTIONS },
      guess(detection, proven, isContinental, example),
      (chosen) => `${doubt} ${remarkOnUnread(unreadable(cells, chosen))}`.trim(),
    );
    return { ...column, reading };
  });
}
