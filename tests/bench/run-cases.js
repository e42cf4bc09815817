import { seeded, shuffled } from '../support/random.js';
import { comparatorCases } from './comparator-cases.js';
import { documentCases } from './document-cases.js';
import { dropInCases } from './drop-in-cases.js';
import { featureCases } from './feature-cases.js';
import { runMatching } from './labels.js';
import { materialCases } from './material-cases.js';
import { orderByCases } from './order-by-cases.js';
import { pageCases } from './page-cases.js';
import { pairCases } from './pair-cases.js';
import { proxyCases } from './proxy-cases.js';
import { shortListCases } from './short-list-cases.js';
import { valueCases } from './value-cases.js';
import { viewCases } from './view/cases.js';

/**
 * The warm cases share one process, so later ones show the speed after many shapes of row have been
 * sorted.
 */
export async function runCases({ cities, only, ...rest }, report, hostCases = []) {
  const setting = { ...rest, cities: shuffled(cities, seeded(1)) };
  const cases = [
    featureCases,
    pageCases,
    orderByCases,
    comparatorCases,
    pairCases,
    documentCases,
    shortListCases,
    proxyCases,
    valueCases,
    dropInCases,
    materialCases,
    viewCases,
    ...hostCases,
  ].flatMap((list) => list(setting));
  await runMatching(cases, only, report);
}
