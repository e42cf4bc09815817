#pragma once

#include <cstdint>

#include "parse/cursor.h"

namespace orderby {

// What a notation's symbol can mean besides a printable character. These are control characters,
// which no text can supply itself. Each is followed by a character that holds its value. Mirrored
// by js/engine/bridge/protocol.ts.
enum class Word : uint8_t {
  kNone,
  kInfinity,
  // A power of ten, as the M of 4.1M.
  kScale,
  // The same, where it needs no digits: "mille" is one thousand.
  kLoneScale,
  // It stands once on a side, so that the m of metres does not read 5mm. The value of a size is its
  // power of 1000, or else minus its power of 1024. That of any other unit is 0.
  kUnit,
  // A unit that holds its amount where there are no digits, as Arabic has one for two kilograms.
  kAmount,
  kMonth,
  // The Spanish "mar" is a weekday if another month follows it.
  kMonthOrWeekday,
  // AM, PM or the like. The value is the first of the twelve hours that it can stand for.
  kPeriod,
  // The Arabic for AD is also PM, where it comes straight after a time.
  kEraOrPeriod,
  // A time zone's name. The value is its offset in quarters of an hour.
  kZone,
  // One whose offset has changed. The value is its number in the layout; see parse_date.h.
  kChangedZone,
};

inline constexpr int kWordValueBias = 64;
inline constexpr int kZoneStepSeconds = 15 * 60;

inline bool TakeWord(Cursor& text, Word word, int& value) {
  if (text.current() != static_cast<char>(word) || text.next() == Cursor::kEnd) return false;
  text.Take();
  value = text.Take() - kWordValueBias;
  return true;
}

}  // namespace orderby
