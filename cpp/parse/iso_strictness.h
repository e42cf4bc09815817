#pragma once

#include <cstdint>

#include "parse/cursor.h"

namespace orderby {

// How much of ISO 8601 is taken. The strict rules allow no spaces around the text and no hour 24,
// and keep every digit of a fraction.
enum class IsoStrictness : uint8_t {
  // Basic and extended formats, week and ordinal dates, and annotations. To the nanosecond.
  kAny,
  // As a database writes it: 2031-04-05, perhaps with 06:07, seconds, a fraction and an offset.
  kSql,
  // The same, but the time, its seconds and an offset in Z or ±hh:mm must all be there.
  kRfc3339,
};

// Whether the whole text has the digits and signs that the rule asks for, whatever their values.
bool HasShape(Cursor text, IsoStrictness rule);

}  // namespace orderby
