import type { Encoding } from '../bridge/encoding.js';
import { encodedKey } from '../bridge/key.js';
import { packRules } from '../bridge/key-rules.js';
import { CASELESS } from '../collation/order-options.js';
import { Snapshot } from '../common/snapshot.js';
import { pathReader } from '../reading/readers.js';
import { sortedRows } from '../routes/in-core.js';
import type { SortByKey } from '../runtime/warm-up.js';

/** Runs the stages that all entry points share, for a caller that does not know which will sort. */
export const sortByKey: SortByKey = (rows) => {
  const snapshot = new Snapshot(rows);
  const encoding: Encoding = {
    numberRank: 0,
    stringRank: 1,
    strings: CASELESS,
    put: (out) => out.none(2),
  };
  const rules = packRules({ descending: false, text: CASELESS.mode });
  return sortedRows(snapshot, [encodedKey(pathReader(snapshot, ['key']), encoding, rules)]);
};
