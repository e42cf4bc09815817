import type { ReadBlock } from '../../engine/bridge/block.js';
import type { Encoding } from '../../engine/bridge/encoding.js';
import { encodedKey, type Key } from '../../engine/bridge/key.js';
import { packRules } from '../../engine/bridge/key-rules.js';
import { Form, type TextFormat } from '../../engine/bridge/protocol.js';
import { KEYS } from '../../engine/common/limits.js';
import { readOptions } from '../../engine/common/options.js';
import { readPage } from '../../engine/common/page.js';
import { type Snapshot, snapshotOf } from '../../engine/common/snapshot.js';
import { fieldOf } from '../../engine/common/values.js';
import { warnOnce } from '../../engine/common/warn-once.js';
import { JSON_ENCODING, PARSED_JSON_ENCODING } from '../../engine/encodings/json-encoding.js';
import { pageOfRows } from '../../engine/extras/sort-page.js';
import { fieldReader } from '../../engine/reading/field-reader.js';
import { eagerReader, type Getter } from '../../engine/reading/readers.js';
import { compileColumn } from './columns.js';
import { type Context, createContext } from './context.js';
import { Part } from './part.js';
import { compileAggregateTarget, compilePath } from './paths.js';
import { Decimal } from './schema/decimal.js';
import { type Representation, representing } from './schema/representations.js';
import { collectionShape, type Shape } from './schema/shape.js';
import type { OrderBy, OrderRowsOptions } from './types.js';

const OPTION_NAMES = [
  'collections',
  'relationships',
  'variables',
  'resolveColumn',
  'backtracking',
  'schema',
  'collection',
  'limit',
  'offset',
];

const PARSED_ENCODING: Encoding = {
  ...PARSED_JSON_ENCODING,
  put(out, value) {
    if (value instanceof Decimal)
      out.verbatim(PARSED_JSON_ENCODING.numberRank, Form.Decimal, value.toString());
    else PARSED_JSON_ENCODING.put(out, value);
  },
};

/** How to read a target from the rows, and the format in which the core is to read its text. */
interface Target {
  readonly readerFor: (rows: Snapshot) => ReadBlock;
  readonly format?: TextFormat | undefined;
}

function keyOf(read: ReadBlock, descending: boolean, format: TextFormat | undefined): Key {
  const encoding = format === undefined ? JSON_ENCODING : PARSED_ENCODING;
  return encodedKey(read, encoding, packRules({ descending, format }));
}

/** Targets that can fail on a row are read for every row, so that an error does not depend on ties. */
function compileTarget(target: Part, index: number, from: Shape, context: Context): Target {
  const eagerTarget = (get: Getter, representation: Representation | undefined): Target => {
    const asKey = representation?.asKey;
    const read = representing(get, asKey ?? representation, target);
    return { readerFor: (rows) => eagerReader(rows, read, index), format: asKey?.format };
  };
  const path = target.field('path');
  if (target.field('type').choice('column', 'aggregate') === 'aggregate') {
    if (path.isAbsent)
      warnOnce(
        `${path.place} is absent, so each row is aggregated alone. orderRows does not order groups.`,
      );
    const { get, representation } = compileAggregateTarget(target, from, context);
    return eagerTarget(get, representation);
  }
  const { follow, shape } = compilePath(path, from, context);
  const column = compileColumn(target, 'name', shape, context);
  const { path: names, get, representation } = column;
  if (path.steps().length === 0) {
    if (names && !representation) return { readerFor: (rows) => fieldReader(rows, names, fieldOf) };
    return eagerTarget(get, representation);
  }

  const valueOf = (row: unknown): unknown => {
    const reached = follow(row);
    if (reached.length > 1)
      throw path.misfit(`leads to ${reached.length} rows, but a column target needs at most one`);
    return reached.length === 0 ? null : get(reached[0]);
  };
  return eagerTarget(valueOf, representation);
}

/**
 * The `order_by` of an NDC query. Returns a new array; rows that tie keep their order.
 *
 * @example
 * orderRows(rows, request.query.order_by, { collections, relationships: request.collection_relationships });
 */
export function orderRows<Row>(
  rows: Iterable<Row> | ArrayLike<Row>,
  orderBy?: OrderBy | null,
  options?: OrderRowsOptions,
): Row[] {
  const fields = readOptions(options, OPTION_NAMES);
  const page = readPage(fields);
  const context = createContext(fields);
  const shape = collectionShape(new Part(fields.collection, 'collection'), context.schema);
  const root = new Part(orderBy, 'order_by');
  const elements = root.isAbsent ? [] : root.field('elements').items(KEYS);
  const plans = elements.map((element, index) => ({
    descending: element.field('order_direction').choice('asc', 'desc') === 'desc',
    ...compileTarget(element.field('target'), index, shape, context),
  }));

  const copy = snapshotOf(rows, 'rows');
  const keys = plans.map(({ descending, format, readerFor }) =>
    keyOf(readerFor(copy), descending, format),
  );
  return pageOfRows(copy, keys, page);
}
