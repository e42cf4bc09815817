/** Arrow's own numbers for its types, and -1 for a dictionary in both libraries. */
export const enum TypeId {
  Dictionary = -1,
  Null = 1,
  Int = 2,
  Float = 3,
  Binary = 4,
  Utf8 = 5,
  Bool = 6,
  Decimal = 7,
  Date = 8,
  Time = 9,
  Timestamp = 10,
  FixedSizeBinary = 15,
  Duration = 18,
  LargeBinary = 19,
  LargeUtf8 = 20,
  BinaryView = 23,
  Utf8View = 24,
}

export interface ArrowType {
  readonly typeId: TypeId;
  readonly unit?: number;
  readonly scale?: number;
  readonly bitWidth?: number;
  /** Of a FixedSizeBinary, in apache-arrow and in Flechette. */
  readonly byteWidth?: number;
  readonly stride?: number;
  readonly dictionary?: ArrowType;
  /** Of a dictionary, in the same two. */
  readonly isOrdered?: boolean;
  readonly ordered?: boolean;
}

/** Flechette's types do not name themselves. */
const UNSORTABLE: Readonly<Partial<Record<number, string>>> = {
  11: 'Interval',
  12: 'List',
  13: 'Struct',
  14: 'Union',
  16: 'FixedSizeList',
  17: 'Map',
  21: 'LargeList',
  22: 'RunEndEncoded',
  25: 'ListView',
  26: 'LargeListView',
};

export function nameOf({ typeId }: ArrowType): string {
  return UNSORTABLE[typeId] ?? `type number ${typeId}`;
}

/** The type of the values, behind any dictionaries. */
export function valueTypeOf(type: ArrowType): ArrowType {
  return type.dictionary ? valueTypeOf(type.dictionary) : type;
}

export function isBinary(type: ArrowType): boolean {
  const binary = [TypeId.Binary, TypeId.LargeBinary, TypeId.FixedSizeBinary, TypeId.BinaryView];
  return binary.includes(valueTypeOf(type).typeId);
}
