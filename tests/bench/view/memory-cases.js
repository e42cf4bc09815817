import { churnInNewProcess } from '../../support/churn-view.js';

export function viewMemoryCases({ cities }) {
  return [
    ...[cities.length, 1e6].map((rows) => ({
      group: 'view memory',
      name: 'bytes a row',
      rows,
      run: () => ({ ours: churnInNewProcess('numbers', rows, [rows])[0] / rows }),
    })),
    ...['numbers', 'text'].map((kind) => ({
      group: 'view memory',
      name: `growth, ${kind}`,
      rows: cities.length,
      run() {
        const [early, late] = churnInNewProcess(kind, cities.length, [1e6, 1e7]);
        return { ours: late / early };
      },
    })),
  ];
}
