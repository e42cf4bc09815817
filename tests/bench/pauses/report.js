import { brief, table } from '../report/markdown.js';

const TWO_SLICES_MS = 16;
const MOST_TIME_OVER_SORT = 2;
const LEAST_LEAD_OVER_PEER = { 'A number': 30, Text: 5 };

const whole = (ms) => (ms === undefined ? undefined : Math.round(ms).toLocaleString('en'));

/** One line for each case, whose cells have a figure from each run. */
function linesOf(runs, cellsOf) {
  return runs[0].results.map(({ name, rows }, i) => {
    const byRun = runs.map(({ results }) => cellsOf(results[i]));
    const cells = byRun[0].map((_, column) =>
      byRun.flatMap((cells) => cells[column] ?? []).join(' / '),
    );
    return [name, rows.toLocaleString('en'), ...cells];
  });
}

/** For docs/benchmarks.md. */
export function figureTable(runs, machine) {
  const head = ['Key', 'Rows', '`sort`', '`sortAsync`', 'Its pause', 'Its worst pause'];
  const lines = linesOf(runs, ({ sort, time, pause, worstPause, peer }) =>
    [sort, time, pause, worstPause, peer?.time, peer?.pause].map(whole),
  );
  const hosts = runs.map(({ host }) => host).join(' and then in ');
  return `${table([...head, 'js-coroutines', 'Its pause'], lines)}\n\nEach cell has milliseconds in ${hosts}, from one run on ${machine}.`;
}

const judged = (figure, isMet) => `${brief(figure)}${isMet ? '' : ', missed'}`;

/** For the terminal. */
export function targetTable(runs) {
  const lines = linesOf(runs, ({ name, share, sort, time, pause, peer }) => {
    const allowed = Math.max(TWO_SLICES_MS, share * sort);
    return [
      judged(pause / allowed, pause <= allowed),
      judged(time / sort, time <= MOST_TIME_OVER_SORT * sort),
      peer && judged(pause / peer.pause, pause < peer.pause),
      peer && judged(peer.time / time, peer.time >= LEAST_LEAD_OVER_PEER[name] * time),
    ];
  });
  const head = [
    'Pause over its target',
    "Time over `sort`'s",
    "Pause over the peer's",
    'Lead over the peer',
  ];
  return table(['Key', 'Rows', ...head], lines);
}
