import { runScript } from '../support/run-script.js';

const CASES = ['lodash', 'TanStack Table 9', 'AngularTS', 'Angular Material'].flatMap((host) =>
  ['population', 'name'].flatMap((key) => [100, 5000].map((rows) => ({ host, key, rows }))),
);

/** One process runs them all, since loading the hosts takes longer than a race. */
export function lazyCases() {
  let times;
  const raceAll = () =>
    runScript(`import { raceLazily } from './tests/bench/lazy-races.js';
      import { installWindow, loadAngularTs } from './tests/support/hosts.js';
      installWindow();
      console.log(JSON.stringify(raceLazily(await loadAngularTs(), ${JSON.stringify(CASES)})));`);
  return CASES.map(({ host, key, rows }, i) => ({
    group: 'lazy',
    name: `${host}, by ${key}`,
    rows,
    run: () => (times ??= raceAll())[i],
  }));
}
