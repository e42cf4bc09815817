import { toPrimitive } from '../../engine/encodings/to-primitive.js';
import type { ComparedValue } from './types.js';

/** What one predicate gives a custom comparator for each row. */
export class ComparedValues {
  /** After an object's conversion to a primitive. */
  readonly values: unknown[];
  /** AngularJS still calls those objects. */
  private wasObject: Uint8Array | undefined = undefined;

  constructor(
    rows: number,
    private readonly indices: readonly number[] | undefined,
    readonly descending: boolean,
    private readonly keepsObjectType: boolean,
  ) {
    this.values = new Array<unknown>(rows);
  }

  set(row: number, result: unknown): void {
    const isObject = typeof result === 'object' && result !== null;
    this.values[row] = isObject ? toPrimitive(result) : result;
    if (isObject && this.keepsObjectType)
      (this.wasObject ??= new Uint8Array(this.values.length))[row] = 1;
  }

  /** Objects that are dropped at once cost less than one that is kept for every row. */
  at(row: number): ComparedValue {
    const value = this.values[row];
    const type = this.wasObject?.[row] ? 'object' : value === null ? 'null' : typeof value;
    return { value, type, index: this.indices ? this.indices[row] : row };
  }
}
