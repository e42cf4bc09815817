import { quote } from '../../format.js';
import type { Assumptions } from '../assumptions.js';
import { startsWithUnits } from './find-header.js';
import type { CsvRecord } from './split-records.js';

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|totaal|totale):?$/i;
/** With fewer, there is no telling an odd row from the rest. */
const MIN_RECORDS = 3;
const OPTIONS = [
  ['out', 'left out'],
  ['in', 'sorted with the rest'],
] as const;

/** The records below the header, but for a row of units at the top and a total at the bottom. */
export function dataRecords(
  body: readonly CsvRecord[],
  assumptions: Assumptions,
): readonly CsvRecord[] {
  if (body.length < MIN_RECORDS) return body;
  const isLeftOut = (id: string, label: string, remark: string): boolean =>
    assumptions.ask({ id, label, options: OPTIONS }, 'out', () => remark) === 'out';

  const units = quote(body[0].filter(Boolean).join(', '));
  const hasUnits =
    startsWithUnits(body) &&
    isLeftOut('units', 'The first row is', `It seems to give units: ${units}.`);
  const label = body.at(-1)?.find(Boolean) ?? '';
  const hasTotal =
    TOTAL.test(label) && isLeftOut('total', 'The last row is', `It starts with ${quote(label)}.`);
  return body.slice(hasUnits ? 1 : 0, hasTotal ? -1 : undefined);
}
