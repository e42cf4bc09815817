import { seeded, shuffled } from '../support/random.js';
import { featureCases } from './feature-cases.js';
import { orderByCases } from './order-by-cases.js';

export function labelOf({ group, name, rows, arrangement }) {
  return [group, name, rows, arrangement].filter(Boolean).join(' / ');
}

/** Runs the cases whose label matches `only`, all in this one process, and yields each result. */
export function* runCases({ cities, builtIn, huge, only }) {
  const setting = { cities: shuffled(cities, seeded(1)), builtIn, huge };
  for (const { run, ...description } of [...featureCases(setting), ...orderByCases(setting)]) {
    if (new RegExp(only).test(labelOf(description))) yield { ...description, times: run() };
  }
}
