// The numbers that the wrapper and the core agree on. The C++ headers explain them, and
// tests/package/protocol.test.js holds the two sides together.

/** cpp/tuples/tuple.h */
export const enum Form {
  None,
  Float64,
  Int64,
  Uint64,
  Decimal,
  Text,
  Bytes,
  Tokens,
}

/** cpp/support/status.h */
export const enum Status {
  Ok,
  OutOfMemory,
  Malformed,
  Incomparable,
}

/** cpp/keys/key_rules.h */
export const enum TextMode {
  Exact,
  Caseless,
  Natural,
  Chunks,
  CaselessChunks,
}
export const enum TextFormat {
  Text,
  PlainNumber,
  LocalNumber,
  IsoDate,
  LocalDate,
  SqlNumber,
  SqlDate,
  Rfc3339Date,
  ByteSize,
  Duration,
}
export const enum NanPlace {
  AboveNumbers,
  BelowNumbers,
  Missing,
}
export const enum MissingPlace {
  ByRank,
  First,
  Last,
}

/** How a string becomes bytes, whose order is then the string's. All three leave ASCII as it is. */
export const enum TextEncoding {
  /** UTF-8, with a lone surrogate as the code point of its value. */
  CodePoints,
  /** Each UTF-16 unit encoded on its own as if by UTF-8, which gives the order of `<`. */
  Units,
  /** The same after lower-casing all but ASCII, which the core folds sixteen bytes at a time. */
  LoweredUnits,
}

/** The 32-bit fields at the handle of a sort or a view; cpp/boundary/exchange.h */
export const enum Exchange {
  Values,
  Types,
  PendingRows,
  Order,
  Pending,
  Arena,
  ArenaCapacity,
  Report,
  IncomparableRows,
  Survivors,
  StoredBytes,
}

/** The same for a presort; cpp/boundary/job_calls.h */
export const enum Presorted {
  UnitCount,
  Units,
  Weights,
  DistinctCount,
  DistinctRows,
  Places,
}

/** The same for a numeral; cpp/boundary/reader_calls.h */
export const enum Spelling {
  Sign,
  Magnitude,
  DigitCount,
  Digits,
}

/** cpp/parse/reading_report.h. Each example is a start and a length. */
export const enum ReadingReport {
  ReadCount,
  Hints,
  AmbiguousStart,
  AmbiguousLength,
  ExampleCount,
  Examples,
}

/** cpp/parse/numeral.h */
export const enum Hint {
  Ambiguous = 1,
  Telling = 2,
}

/** cpp/parse/word.h */
export const enum Word {
  None,
  Infinity,
  Scale,
  LoneScale,
  Unit,
  Amount,
  Month,
  MonthOrWeekday,
  Period,
  EraOrPeriod,
  Zone,
  ChangedZone,
}
export const WORD_VALUE_BIAS = 64;
export const ZONE_STEP_MINUTES = 15;

/** cpp/keys/token_key.h */
export const ELSEWHERE = 1 << 31;

/** cpp/collate/presorter.h */
export const CUT_LENGTH = 256;

export const UNORDERED_RANK = 31;
