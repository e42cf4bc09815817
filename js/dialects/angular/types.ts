/** An expression, with an optional `+` or `-` in front, or a function of the item. */
export type OrderByPredicate<Item> = string | ((item: Item) => unknown);

export type OrderByExpression<Item> = OrderByPredicate<Item> | readonly OrderByPredicate<Item>[];

/** What a custom comparator is given for each of two items. */
export interface ComparedValue {
  /** The predicate's result, after an object's conversion to a primitive. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the caller knows its type
  readonly value: any;
  /** `typeof value`, but 'null' for null. */
  readonly type: string;
  /** The item's index in the collection. */
  readonly index: number;
}

export type OrderByComparator = (a: ComparedValue, b: ComparedValue) => number;
