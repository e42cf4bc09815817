import type { Encoding } from '../engine/bridge/encoding.js';
import { MissingPlace, NanPlace, packRules } from '../engine/bridge/protocol.js';
import {
  CASELESS,
  readCollation,
  readNulls,
  type TextOrder,
} from '../engine/collation/order-options.js';
import { readChoice, readOptions } from '../engine/common/options.js';
import { type Page, readPage } from '../engine/common/page.js';
import type { Fields } from '../engine/common/values.js';
import { sortEncoding } from './encoding.js';

/** A call's options, checked. */
export interface Settings {
  readonly page: Page;
  readonly textOrder: TextOrder;
  readonly missing: MissingPlace;
}

/** How one key or column orders its values. */
export interface Order {
  readonly encoding: Encoding;
  readonly rules: number;
}

export function readSettings(options: unknown): Settings {
  const fields = readOptions(options, ['limit', 'offset', 'nulls', 'collation']);
  return {
    page: readPage(fields),
    textOrder: readCollation('collation', fields.collation) ?? CASELESS,
    missing: readNulls('nulls', fields.nulls) ?? MissingPlace.Last,
  };
}

export function readOrder(
  name: string,
  fields: Fields,
  settings: Settings,
  descendingByDefault = false,
): Order {
  const direction = readChoice(`${name}.direction`, fields.direction, ['asc', 'desc']);
  const textOrder = readCollation(`${name}.collation`, fields.collation) ?? settings.textOrder;
  return {
    encoding: sortEncoding(textOrder),
    rules: packRules({
      descending: direction === undefined ? descendingByDefault : direction === 'desc',
      text: textOrder.mode,
      nan: NanPlace.Missing,
      missing: readNulls(`${name}.nulls`, fields.nulls) ?? settings.missing,
    }),
  };
}
