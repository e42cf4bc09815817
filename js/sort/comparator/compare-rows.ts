import fieldCopies from 'copies:8:./compare-field.js';
import type { Compare } from '../../engine/collation/rank-by-comparator.js';
import { Snapshot } from '../../engine/common/snapshot.js';
import { isUniversalName } from '../../engine/common/values.js';
import { interned } from '../../engine/reading/property-sites.js';
import type { KeyPlan } from '../key-plan.js';
import { valuesOfSuspect } from '../mistakes.js';
import { orEntry, pathGetter } from '../paths/path-getter.js';
import { hasPath, resolvePath } from '../paths/resolve-path.js';
import { otherSpellings, type Spelling } from '../paths/spellings.js';
import type fieldComparison from './compare-field.js';
import { valueComparison } from './compare-values.js';

const owners: string[] = [];

/** The first few names each have a copy to themselves, and all later ones share the last. */
function copyFor(name: string): typeof fieldComparison {
  if (!owners.includes(name) && owners.length < fieldCopies.length - 1) owners.push(name);
  return fieldCopies.at(owners.indexOf(name)) as typeof fieldComparison;
}

/** For two rows without a value: as `sort` does, it tries the other things that the path may mean. */
function otherComparison(plan: KeyPlan): Compare<unknown> {
  const { plain, path } = plan;
  const others = path === undefined ? [] : [...otherSpellings(path)];
  const comparisons = new Map<Spelling, Compare<unknown>>();
  return (a, b) => {
    const eitherHas = (spelling: Spelling): boolean => hasPath(a, spelling) || hasPath(b, spelling);
    const other = others.find(eitherHas);
    if (other === undefined || eitherHas(plain)) return 0;
    const compare = comparisons.get(other) ?? spelledComparison(plan, other, () => 0);
    comparisons.set(other, compare);
    return compare(a, b);
  };
}

function spelledComparison(
  plan: KeyPlan,
  spelling: Spelling,
  withoutValues: Compare<unknown>,
): Compare<unknown> {
  const { names } = spelling;
  const compare = valueComparison(plan, spelling);
  const byValues = (a: unknown, b: unknown, first: unknown, second: unknown): number =>
    first === undefined && second === undefined ? withoutValues(a, b) : compare(first, second);
  if (plan.get || names.length !== 1 || isUniversalName(names[0])) {
    const get = plan.get ?? pathGetter(names);
    return (a, b) => byValues(a, b, get(a), get(b));
  }
  const name = interned(names[0]);
  return copyFor(name)(name, compare, (a, b, first, second) =>
    byValues(a, b, orEntry(first, a, name), orEntry(second, b, name)),
  );
}

/** Gives -1, 0 or 1 for two rows, by one key. */
export function rowComparison(plan: KeyPlan): Compare<unknown> {
  return spelledComparison(plan, plan.plain, otherComparison(plan));
}

/** Gives the warnings that `sort` would give for these two rows. */
export function checkKey({ get, plain, path }: KeyPlan, a: unknown, b: unknown): void {
  const pair = new Snapshot([a, b]);
  if (get?.length === 2) valuesOfSuspect(pair, get);
  else resolvePath(pair, plain, path);
}
