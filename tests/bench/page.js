import { angular } from '@angular-wave/angular.ts';
import { getSortedRowModel } from 'orderby-wasm/tanstack-table-v8';
import { runCases } from './run-cases.js';

window.runBenchmark = async (options) => {
  const cities = await (await fetch('cities.json')).json();
  const builtIn = angular.injector(['ng']).get('$filter')('orderBy');
  await runCases({ ...options, cities, angular, builtIn, getSortedRowModel }, window.report);
};
