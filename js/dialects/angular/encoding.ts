import type { ScalarEncoding } from '../../engine/bridge/encoding.js';
import { Form } from '../../engine/bridge/protocol.js';
import type { ScalarWriter, Strings } from '../../engine/bridge/tuple-writer.js';
import { toPrimitive } from '../../engine/encodings/to-primitive.js';

/** The hosts order types by name, then null, then undefined. */
const enum Rank {
  Bigint,
  Boolean,
  Function,
  Number,
  Object,
  /** AngularJS only: an object that converted to a string. */
  ObjectString,
  String,
  Symbol,
  Null,
  Undefined,
}

function putConverted(out: ScalarWriter, value: unknown): void {
  switch (typeof value) {
    case 'number':
      out.number(Rank.Number, value);
      break;
    case 'string':
      out.string(Rank.String, value);
      break;
    case 'boolean':
      out.number(Rank.Boolean, value ? 1 : 0);
      break;
    case 'bigint':
      out.bigint(Rank.Bigint, value);
      break;
    case 'function':
      // The hosts compare functions with `<`, which compares their source.
      out.verbatim(Rank.Function, Form.Bytes, Function.prototype.toString.call(value));
      break;
    case 'symbol':
      out.number(Rank.Symbol, 0);
      break;
    case 'undefined':
      out.none(Rank.Undefined);
      break;
    case 'object':
      if (value === null) out.none(Rank.Null);
      else out.number(Rank.Object, out.row);
  }
}

/** In AngularJS a converted object is still of type 'object'. Those compare by `<`, in their own case. */
function putAsObject(out: ScalarWriter, value: unknown): void {
  if (typeof value === 'string') out.verbatim(Rank.ObjectString, Form.Bytes, value);
  else if (typeof value === 'number' || typeof value === 'boolean')
    out.number(Rank.Object, Number(value));
  else putConverted(out, value);
}

export function angularEncoding(keepsObjectType: boolean, strings: Strings): ScalarEncoding {
  return {
    numberRank: Rank.Number,
    stringRank: Rank.String,
    mixedRank: keepsObjectType ? Rank.Object : undefined,
    strings,
    put(out, value) {
      if (typeof value !== 'object' || value === null) putConverted(out, value);
      else if (keepsObjectType) putAsObject(out, toPrimitive(value));
      else putConverted(out, toPrimitive(value));
    },
  };
}
