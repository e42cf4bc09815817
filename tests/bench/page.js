import { angular } from '@angular-wave/angular.ts';
import { runCases } from './run-cases.js';

window.runBenchmark = async (options) => {
  const cities = await (await fetch('cities.json')).json();
  const builtIn = angular.injector(['ng']).get('$filter')('orderBy');
  await runCases({ ...options, cities, angular, builtIn }, window.report);
};
