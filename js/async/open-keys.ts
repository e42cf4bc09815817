import { type Getter, rowReader } from '../engine/reading/readers.js';
import type { KeyPlan } from '../sort/key-plan.js';
import { isVerdict, warnIfComparator } from '../sort/mistakes.js';
import { anyRowHas, isPlainlyThere, resolveAbsent } from '../sort/paths/resolve-path.js';
import type { Spelling } from '../sort/paths/spellings.js';
import { BatchKey, takesTimes } from './batch-key.js';
import { between, GIVE_WAY, inTurn, type Steps } from './steps.js';
import type { Table } from './table.js';

const SEARCHED_ROWS_PER_STEP = 4096;
/** An app's function may be slow. */
const CALLS_PER_STEP = 64;
/** An array this long takes a millisecond or more to allocate, which the first step does for the values. */
const MIN_SLOW_LENGTH = 200_000;

function* searchFor(rows: readonly unknown[], spelling: Spelling): Steps<boolean> {
  for (let first = 0; first < rows.length; first += SEARCHED_ROWS_PER_STEP) {
    if (first > 0) yield 0;
    const part = rows.slice(first, first + SEARCHED_ROWS_PER_STEP);
    if (anyRowHas({ parts: [part] }, spelling)) return true;
  }
  return false;
}

function* spellingOf(rows: readonly unknown[], { plain, path }: KeyPlan): Steps<Spelling> {
  if (isPlainlyThere(rows, plain)) return plain;
  const search = resolveAbsent(rows, plain, path);
  let step = search.next();
  while (!step.done) step = search.next(yield* searchFor(rows, step.value));
  return step.value;
}

function* callForAll(table: Table, place: number, plan: KeyPlan, get: Getter): Steps {
  const { rows, length } = table;
  const values = table.valuesOf(place);
  const read = rowReader((row) => get(rows.at(row)));
  if (length >= MIN_SLOW_LENGTH) yield GIVE_WAY;
  for (let first = 0; first < length; first += CALLS_PER_STEP) {
    if (first > 0) yield first / length;
    values.store(read, first, Math.min(first + CALLS_PER_STEP, length), takesTimes(plan));
  }
}

/** A function of two parameters may be a comparator by mistake; see sort/mistakes.ts. */
function* callSuspect(table: Table, place: number, plan: KeyPlan, suspect: Getter): Steps {
  let firstValue: unknown;
  let calls = 0;
  let isLikeComparator = table.length > 1;
  try {
    yield* callForAll(table, place, plan, (row) => {
      const value = suspect(row);
      if (calls++ === 0) firstValue = value;
      isLikeComparator &&= isVerdict(value, firstValue);
      return value;
    });
  } catch (error) {
    isLikeComparator = true;
    throw error;
  } finally {
    if (isLikeComparator) warnIfComparator(suspect);
  }
}

function* openKey(table: Table, plan: KeyPlan, place: number): Steps<BatchKey> {
  const { get } = plan;
  if (get?.length === 2) yield* callSuspect(table, place, plan, get);
  else if (get && plan.index > 0) yield* callForAll(table, place, plan, get);
  return new BatchKey(plan, yield* spellingOf(table.rows, plan), place);
}

/**
 * Settles what each path means, and gives the table the values of each function. That goes as in `sort`,
 * so that the same error comes first: the first key's function is called last, and only if a row is wanted.
 */
export function* openKeys(
  table: Table,
  plans: readonly KeyPlan[],
  wantsRows: boolean,
): Steps<BatchKey[]> {
  const firstGet = wantsRows && plans.at(0)?.get;
  const opened = firstGet ? 1 - 1 / plans.length : 1;
  const keys = yield* between(0, opened, inTurn(plans.map((plan, i) => openKey(table, plan, i))));
  if (firstGet && !table.values[0])
    yield* between(opened, 1, callForAll(table, 0, plans[0], firstGet));
  return keys;
}
