// Results as Markdown. A run is { host, results }.

import { cpus } from 'node:os';
import { labelOf } from './labels.js';
import { fastestAlternative, judge } from './targets.js';

export const brief = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

const timesOf = (times) =>
  Object.entries(times)
    .map(([name, time]) => `${name} ${brief(time)}`)
    .join('; ');

export const lineOf = (result) => `${labelOf(result)}: ${timesOf(result.times)}`;

function table(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function targetTable(runs) {
  const verdicts = runs.map(({ results }) => judge(results));
  const cell = ({ figure, isMet }) =>
    figure === undefined ? '' : isMet ? brief(figure) : `**${brief(figure)}, missed**`;
  const rows = verdicts[0]
    .map(({ name, goal }, i) => [name, goal, ...verdicts.map((verdict) => cell(verdict[i]))])
    .filter((row) => row.slice(2).some(Boolean));
  return table(['Figure', 'Target', ...runs.map(({ host }) => host)], rows);
}

function workloadTable({ results }) {
  const shown = results.filter(
    ({ group, rows, arrangement }) =>
      group === 'orderBy' && rows >= 40_000 && arrangement === 'shuffled',
  );
  return table(
    ['Workload', 'Rows', 'orderBy', 'Floor', 'AngularTS', 'lodash', 'Fastest alternative'],
    shown.map(({ name, rows, times }) => [
      name,
      rows.toLocaleString('en'),
      ...[times.ours, times.floor, times.AngularTS, times.lodash, fastestAlternative(times)].map(
        brief,
      ),
    ]),
  );
}

function featureTable({ results }) {
  const groups = [
    'first sort',
    'fallback',
    'proxies',
    'sort',
    'as',
    'decimals',
    'dialects',
    'join',
    'scaling',
    'columns',
    'lodash',
    'table 9',
    'table 8',
    'view',
  ];
  return table(
    ['Work', 'Milliseconds'],
    results
      .filter(({ group }) => groups.includes(group))
      .map((result) => [labelOf(result), timesOf(result.times)]),
  );
}

function lossTable(runs) {
  const rows = runs.flatMap(({ host, results }) =>
    results.flatMap(({ times, ...description }) =>
      (description.rows >= 1000 && description.name !== 'custom comparator'
        ? ['AngularTS', 'lodash']
        : ['AngularTS']
      )
        .filter((peer) => times[peer] < times.ours)
        .map((peer) => [host, labelOf(description), peer, brief(times[peer] / times.ours)]),
    ),
  );
  return rows.length === 0 ? 'None.' : table(['Host', 'Work', 'Against', 'Speed-up'], rows);
}

export function fullReport(runs) {
  return [
    `Measured on ${cpus().length} cores of ${cpus()[0].model.trim()}, ${process.platform} ${process.arch}.`,
    targetTable(runs),
    '### Cases slower than AngularTS or, from 1,000 rows, than lodash',
    lossTable(runs),
    ...runs.flatMap((run) => [
      `### ${run.host}, in milliseconds`,
      workloadTable(run),
      featureTable(run),
    ]),
  ].join('\n\n');
}
