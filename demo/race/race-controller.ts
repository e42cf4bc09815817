import { valueAt } from '../data/table.js';
import { formatCount, formatTime } from '../format.js';
import { median } from '../median.js';
import type { Selection } from '../selection.js';
import { columnKeysOf, expressionOf } from '../table/column-keys.js';
import { type ComparatorName, TEXT_COMPARATORS } from './comparators.js';
import { CONTESTANTS, type Lap, type RaceReport, type RaceRequest, ROUNDS } from './messages.js';

const TOTAL_LAPS = ROUNDS * CONTESTANTS.length;
/** Browsers round their clocks to about this, so shorter times give no ratio. */
const MIN_MILLISECONDS = 0.2;
const SAMPLE_ROWS = 10_000;

interface Bar {
  readonly name: string;
  readonly time: string;
  readonly style: { readonly '--share': string };
}

interface RaceScope {
  subject: string;
  bars: Bar[];
  headline: string;
  verdict: string;
  progress: number;
  isRunning: boolean;
  hasText: boolean;
  choice: { comparator: ComparatorName };
  toggle: () => void;
  restart: () => void;
}

function medianTimes(laps: readonly Lap[]): (number | undefined)[] {
  return CONTESTANTS.map((_, contestant) => {
    const times = laps
      .filter((lap) => lap.contestant === contestant)
      .map((lap) => lap.milliseconds);
    return times.length > 0 ? median(times) : undefined;
  });
}

function headlineOf([ours, , builtIn]: readonly (number | undefined)[]): string {
  if (ours === undefined || builtIn === undefined) return 'Measuring…';
  if (ours < MIN_MILLISECONDS) return 'Too quick to compare';
  const ratio = Math.max(builtIn / ours, ours / Math.max(builtIn, MIN_MILLISECONDS));
  return `${ratio.toFixed(ratio < 10 ? 1 : 0)}× ${ours <= builtIn ? 'faster' : 'slower'} than the built-in filter`;
}

function hasTextKey({ dataset, keys }: Selection): boolean {
  if (!dataset) return false;
  const rows = dataset.rows.slice(0, SAMPLE_ROWS);
  return columnKeysOf(dataset, keys).some(
    ({ reading, path }) =>
      reading === 'plain' && rows.some((row) => typeof valueAt(row, path) === 'string'),
  );
}

export function raceController(scope: RaceScope, selection: Selection): undefined {
  let worker: Worker | undefined;

  function show(laps: readonly Lap[]): void {
    const times = medianTimes(laps);
    const slowest = Math.max(MIN_MILLISECONDS, ...times.map((time) => time ?? 0));
    scope.bars = times.map((time, i) => ({
      name: CONTESTANTS[i],
      time: time === undefined ? '' : formatTime(time),
      style: { '--share': String((time ?? 0) / slowest) },
    }));
    scope.headline = headlineOf(times);
    scope.progress = laps.length / TOTAL_LAPS;
    scope.verdict = `Round ${Math.floor(laps.length / CONTESTANTS.length) + 1} of ${ROUNDS}`;
  }

  function stop(verdict: string): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    scope.isRunning = false;
    scope.verdict = verdict;
    if (scope.progress * TOTAL_LAPS < CONTESTANTS.length) scope.headline = 'No result';
  }

  function start(): void {
    const { dataset } = selection;
    if (!dataset) {
      stop('The table has no rows to race. Choose its data again.');
      return;
    }
    const keys = columnKeysOf(dataset, selection.keys);
    const laps: Lap[] = [];
    const { comparator } = scope.choice;
    const isPlain = keys.every(({ reading }) => reading === 'plain');
    const caveat =
      comparator !== 'none'
        ? ', with a comparator'
        : isPlain
          ? ''
          : ', in the filter’s order and not by value';
    scope.subject = `${formatCount(dataset.rows.length, 'row')} by ${keys.map(expressionOf).join(', ')}${caveat}`;
    scope.isRunning = true;
    show(laps);

    worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.onerror = () => {
      stop('The race could not start.');
    };
    worker.onmessage = ({ data }: MessageEvent<RaceReport>) => {
      if ('failure' in data) {
        stop(`The race failed: ${data.failure}`);
        return;
      }
      laps.push(data);
      show(laps);
      if (!data.agrees) stop(`${CONTESTANTS[data.contestant]} gave another order.`);
      else if (laps.length === TOTAL_LAPS)
        stop(`✓ All three gave the same order. Medians of ${ROUNDS} rounds.`);
    };
    worker.postMessage({ source: dataset.source, keys, comparator } satisfies RaceRequest);
  }

  scope.subject = '';
  scope.isRunning = false;
  scope.hasText = false;
  scope.choice = { comparator: 'none' };
  scope.restart = () => {
    stop('');
    start();
  };
  scope.toggle = () => (scope.isRunning ? stop('Cancelled.') : start());
  show([]);
  selection.onChange(() => {
    scope.hasText = hasTextKey(selection);
    if (!scope.hasText && TEXT_COMPARATORS.includes(scope.choice.comparator))
      scope.choice.comparator = 'none';
    if (!worker) start();
  });
}
