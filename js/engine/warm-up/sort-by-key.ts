import type { Encoding } from '../bridge/encoding.js';
import { encodedKey } from '../bridge/key.js';
import { packRules } from '../bridge/protocol.js';
import { sortedRows } from '../bridge/sort-by-keys.js';
import { CASELESS } from '../collation/order-options.js';
import { WHOLE } from '../common/page.js';
import { Snapshot } from '../common/snapshot.js';
import { pathReader } from '../reading/readers.js';
import type { SortByKey } from './warm-up.js';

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
  return sortedRows(snapshot, [encodedKey(pathReader(snapshot, ['key']), encoding, rules)], WHOLE);
};
