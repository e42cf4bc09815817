// The numbers that the wrapper and the reader of columns agree on, as in engine/bridge/protocol.ts.

/** cpp/columns/chunk.h */
export const enum Layout {
  Nulls,
  Bits,
  Signed,
  Unsigned,
  Float,
  Fixed,
  Offsets,
  Views,
}

/** The 32-bit fields at the handle of a stage; cpp/boundary/window_calls.h */
export const enum WindowField {
  Layout,
  Type,
  Width,
  FirstBit,
  ExtentCount,
  Extents,
  Values,
  Validity,
  Rows,
  Start,
  FirstTuple,
  TupleCount,
  Ranks,
  RankCount,
  NullRank,
  IsUtf8,
  OutsideAscii,
  Lengths,
  ArenaSize,
  Room,
  Units,
  AsideCount,
  Aside,
  AsideSize,
}

/** cpp/columns/find_string.h */
export const MAX_INLINE_BYTES = 12;
