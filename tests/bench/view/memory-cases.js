import { runScript } from '../../support/run-script.js';

const memoryAfter = (...settings) =>
  runScript(`
    import { churnView } from './tests/support/churn-view.js';
    console.log(JSON.stringify(churnView(...${JSON.stringify(settings)})));`);

export function viewMemoryCases({ cities }) {
  return [
    ...[cities.length, 1e6].map((rows) => ({
      group: 'view memory',
      name: 'bytes a row',
      rows,
      run: () => ({ ours: memoryAfter('numbers', rows, [rows])[0] / rows }),
    })),
    ...['numbers', 'text'].map((kind) => ({
      group: 'view memory',
      name: `growth, ${kind}`,
      rows: cities.length,
      run() {
        const [early, late] = memoryAfter(kind, cities.length, [1e6, 1e7]);
        return { ours: late / early };
      },
    })),
  ];
}
