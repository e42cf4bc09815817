import type { ColumnTarget } from '../../engine/bridge/column-target.js';
import { Exchange, Form } from '../../engine/bridge/protocol.js';
import { tupleType } from '../../engine/bridge/tuple-type.js';

const FORM_BITS = 3;

/**
 * Puts a rung in the place of a ranked value; see kRungForm in cpp/view/stored_key.h. An item of a
 * list has its type in front of it, and is not aligned.
 */
export function writeRung(target: ColumnTarget, place: number, rung: number, ladder: number): void {
  const { bytes } = target.core.views;
  const valueAt =
    place >= 0 ? target.get(Exchange.Values) + 8 * place : target.get(Exchange.Arena) + ~place;
  const typeAt = place >= 0 ? target.get(Exchange.Types) + place : valueAt - 1;
  bytes[typeAt] = tupleType(bytes[typeAt] >> FORM_BITS, Form.Uint64);
  for (let i = 0, rest = 2 * rung + ladder; i < 8; i++, rest >>>= 8) bytes[valueAt + i] = rest;
}
