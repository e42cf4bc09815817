import { formatCount, formatTime } from '../format.js';
import { expressionsOf, type Selection } from '../selection.js';
import { CONTESTANTS, type Lap, type RaceReport, type RaceRequest, ROUNDS } from './messages.js';

const TOTAL_LAPS = ROUNDS * CONTESTANTS.length;
/** Browsers round their clocks to about this, so shorter times give no ratio. */
const MIN_MILLISECONDS = 0.2;

interface Bar {
  readonly name: string;
  readonly time: string;
  readonly style: { readonly width: string };
}

interface RaceScope {
  subject: string;
  bars: Bar[];
  headline: string;
  verdict: string;
  progress: number;
  isRunning: boolean;
  toggle: () => void;
}

function medianTimes(laps: readonly Lap[]): (number | undefined)[] {
  return CONTESTANTS.map((_, contestant) => {
    const times = laps
      .filter((lap) => lap.contestant === contestant)
      .map((lap) => lap.milliseconds);
    return times.sort((a, b) => a - b).at(Math.max(times.length - 1, 0) >> 1);
  });
}

function headlineOf([ours, , builtIn]: readonly (number | undefined)[]): string {
  if (ours === undefined || builtIn === undefined) return 'Measuring…';
  if (ours < MIN_MILLISECONDS) return 'Too quick to compare';
  const ratio = Math.max(builtIn / ours, ours / Math.max(builtIn, MIN_MILLISECONDS));
  return `${ratio.toFixed(ratio < 10 ? 1 : 0)}× ${ours <= builtIn ? 'faster' : 'slower'} than the built-in filter`;
}

export function raceController(scope: RaceScope, selection: Selection): undefined {
  let worker: Worker | undefined;

  function show(laps: readonly Lap[]): void {
    const times = medianTimes(laps);
    const slowest = Math.max(MIN_MILLISECONDS, ...times.map((time) => time ?? 0));
    scope.bars = times.map((time, i) => ({
      name: CONTESTANTS[i],
      time: time === undefined ? '' : formatTime(time),
      style: { width: `${(100 * (time ?? 0)) / slowest}%` },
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
    const { dataset, keys } = selection;
    if (!dataset) return;
    const laps: Lap[] = [];
    scope.subject = `${formatCount(dataset.rows.length)} rows by ${expressionsOf(keys).join(', ')}`;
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
    worker.postMessage({ source: dataset.source, keys } satisfies RaceRequest);
  }

  scope.subject = '';
  scope.isRunning = false;
  scope.toggle = () => (scope.isRunning ? stop('Cancelled.') : start());
  show([]);
  selection.onChange(() => {
    if (!worker) start();
  });
}
