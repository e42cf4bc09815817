import { isDate } from '../../engine/common/values.js';
import { type ArrowType, TypeId, valueTypeOf } from './arrow-type.js';

const MS_PER_DAY = 86_400_000;
/** No stored integer equals this. */
const NEVER_STORED = 0.5;

/** The integer that is `value` times ten to the `power`, going by the digits that it prints as. */
function shifted(value: number | bigint, power: number): number | bigint {
  const match = /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/.exec(String(value));
  if (!match) return Number(value);
  const [, whole, fraction = '', exponent = '0'] = match;
  const digits = BigInt(whole + fraction);
  const shift = power + Number(exponent) - fraction.length;
  const factor = 10n ** BigInt(Math.abs(shift));
  return shift >= 0 ? digits * factor : digits % factor === 0n ? digits / factor : NEVER_STORED;
}

/** Decimals and times are read as their stored integers, so a value that names one is turned into that. */
export function storedValue(vector: { readonly type: object }, given: unknown): unknown {
  const { typeId, scale = 0, unit = 0 } = valueTypeOf(vector.type as ArrowType);
  const isInstant = typeId === TypeId.Date || typeId === TypeId.Timestamp;
  const value = isInstant && isDate(given) ? given.getTime() : given;
  if (typeof value !== 'number' && typeof value !== 'bigint') return value;
  if (typeId === TypeId.Decimal) return shifted(value, scale);
  // A timestamp's unit counts from seconds to nanoseconds, and a date's is days or milliseconds.
  if (typeId === TypeId.Timestamp) return shifted(value, 3 * unit - 3);
  return typeId === TypeId.Date && unit === 0 ? Number(value) / MS_PER_DAY : value;
}
