import { isDate } from '../../engine/common/values.js';
import type { KeyPlan } from '../../sort/key-plan.js';
import type { Spelling } from '../../sort/paths/spellings.js';

/** All that decides a column's keys. Its direction and the place of missing values do not. */
export type Signature = readonly unknown[];

function isPlainCollator(collator: object): boolean {
  return (
    typeof Intl === 'object' &&
    Object.getPrototypeOf(collator) === Intl.Collator.prototype &&
    !Object.hasOwn(collator, 'compare')
  );
}

/** Undefined where a function of the user's decides, since that may answer differently by now. */
export function signatureOf(
  { get, compare, order: { text, listed, missing } }: KeyPlan,
  { names }: Spelling,
): Signature | undefined {
  const { collator, mode, format, notation } = text;
  const labels = [...listed, ...missing];
  if (get || compare || (collator && !isPlainCollator(collator))) return undefined;
  const areDates = labels.map(isDate);
  return [
    JSON.stringify([
      names,
      mode,
      format,
      String(notation),
      collator?.resolvedOptions(),
      listed.length,
      areDates,
    ]),
    ...labels.map((label) => (isDate(label) ? label.getTime() : label)),
  ];
}

export function isSameSignature(a: Signature | undefined, b: Signature | undefined): boolean {
  return b !== undefined && a?.length === b.length && a.every((part, i) => Object.is(part, b[i]));
}
