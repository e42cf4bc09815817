import { CANDIDATES } from './candidates.js';
import type { ReadingName } from './readings.js';
import { RIVALRIES, type Rivalry } from './rivalries.js';
import { PLACEHOLDER, type Scalar, unreadable } from './unreadable.js';

export interface Detection {
  readonly reading: ReadingName;
  readonly rivalry?: Rivalry;
  /** The reading fits more cells than its rival, so it likely is the whole file's way. */
  readonly isProof?: boolean;
  /** A cell that both read, as different values. */
  readonly doubtful?: string | undefined;
}

const SAMPLE_SIZE = 200;
/** Two cells of three are enough, so that a small table survives one mistyped cell. */
const MIN_SHARE = 0.6;

export function sampleOf<Cell>(cells: readonly Cell[]): Cell[] {
  const step = Math.ceil(cells.length / SAMPLE_SIZE);
  return cells.filter((_, i) => i % step === 0);
}

/** The reading that leaves the fewest cells unread, if it reads most of them. */
function bestReading(cells: readonly Scalar[]): ReadingName {
  const sample = sampleOf(cells);
  let [best, fewest]: [ReadingName, number] = ['plain', Infinity];
  for (const { name, looksRight, suitsAll } of CANDIDATES) {
    const likely = sample.filter((cell) => looksRight(String(cell)));
    const needed = sample.length * MIN_SHARE;
    if (likely.length < needed || likely.length - unreadable(likely, name).length < needed)
      continue;
    if (suitsAll && !suitsAll(cells.map(String))) continue;
    const unread = unreadable(cells, name).length;
    if (unread < fewest) [best, fewest] = [name, unread];
    if (unread === 0) break;
  }
  return best;
}

function misfits(texts: readonly string[], reading: ReadingName): string[] {
  const candidates = CANDIDATES.filter(({ name }) => name === reading);
  const looksRight = (text: string): boolean => candidates.some((one) => one.looksRight(text));
  return unreadable(texts.filter(looksRight), reading).concat(
    texts.filter((text) => !looksRight(text)),
  );
}

function contest(texts: readonly string[], reading: ReadingName, rivalry: Rivalry): Detection[] {
  const side = rivalry.readings.indexOf(reading);
  const disputed = side < 0 ? [] : rivalry.disputed(texts);
  if (disputed.length === 0) return [];
  const [own, rivals] = [reading, rivalry.readings[1 - side]].map((name) => misfits(texts, name));
  const settled = new Set([...own, ...rivals]);
  const doubtful = disputed.find((text) => !settled.has(text));
  return [{ reading, rivalry, isProof: rivals.length > own.length, doubtful }];
}

export function detectReading(allCells: readonly Scalar[]): Detection {
  const cells = allCells.filter((cell) => typeof cell !== 'string' || !PLACEHOLDER.test(cell));
  if (cells.length === 0) return { reading: 'plain' };
  const reading = bestReading(cells);
  const texts = cells.filter((cell) => typeof cell === 'string');
  const contests = RIVALRIES.flatMap((rivalry) => contest(texts, reading, rivalry));
  return contests.find(({ isProof }) => !isProof) ?? contests.at(0) ?? { reading };
}
