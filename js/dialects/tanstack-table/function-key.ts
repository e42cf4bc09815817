import { indexKey, type Key } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/protocol.js';
import type { RankValues } from '../../engine/bridge/rank-queue.js';
import { decline } from '../../engine/guessing/decline.js';
import { rankByGuess } from '../../engine/guessing/rank-by-guess.js';
import { OperandRank } from '../../engine/relational/operand.js';
import { rulesOf, undefinedRank } from './column-key.js';
import type { ReadyColumn } from './sorted-column.js';

/**
 * A column in the order of its sorting function, whatever that is. Sorting by this key can decline.
 * Version 9 lets two undefined values tie. Version 8 `comparesUndefined` by the function, unless they
 * are pinned.
 */
export function functionKey<Row>(
  rows: readonly Row[],
  column: ReadyColumn<Row>,
  isFirst: boolean,
  comparesUndefined: boolean,
): Key {
  const { id, valueAt, sortFn, sortUndefined } = column;
  const ranker =
    (followsAnother: boolean): RankValues =>
    (given) => {
      const indices = given as readonly number[];
      const subjects = indices.length === rows.length ? rows : indices.map((row) => rows[row]);
      const compare = (a: number, b: number): number => sortFn(subjects[a], subjects[b], id);
      return rankByGuess(indices.map(valueAt), compare, followsAnother);
    };
  const [rankPresent, rankUndefined] = [ranker(!isFirst), ranker(true)];
  let pinned = 0;

  return indexKey(
    (out, row) => {
      if (!sortUndefined || valueAt(row) !== undefined) {
        out.ranked(OperandRank.Number, row, rankPresent);
      } else if (comparesUndefined && typeof sortUndefined === 'number') {
        out.ranked(undefinedRank(column), row, rankUndefined);
      } else {
        // Version 8 puts each of two pinned values before the other.
        if (comparesUndefined && ++pinned > 1) decline();
        out.none(undefinedRank(column));
      }
    },
    packRules(rulesOf(column)),
  );
}
