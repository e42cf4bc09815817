// These accept what lodash's own types do, so that a changed import still compiles.

export type Many<Item> = Item | readonly Item[];

export type Order = boolean | 'asc' | 'desc';

type Pattern<Item> = { [Name in keyof Item]?: Item[Name] extends object ? object : Item[Name] };

/** A name or path, a list of names, or an object to match. */
type Shorthand<Item> = PropertyKey | [PropertyKey, unknown] | Pattern<Item>;

/** As in lodash, the types allow three parameters but only the first is given. */
export type ListFunction<Item> = (item: Item, index: number, list: ArrayLike<Item>) => unknown;
export type ObjectFunction<Holder> = (
  item: Holder[keyof Holder],
  name: string,
  holder: Holder,
) => unknown;

export type ListIteratee<Item> = ListFunction<Item> | Shorthand<Item>;
export type ObjectIteratee<Holder> = ObjectFunction<Holder> | Shorthand<Holder[keyof Holder]>;
