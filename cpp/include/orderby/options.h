#pragma once

#include <cstdint>

namespace orderby {

enum class Direction : uint8_t { kAscending, kDescending };

// Where nulls and NaN go. The first two hold in both directions, and the others follow it.
enum class Nulls : uint8_t { kLast, kFirst, kHighest, kLowest };

enum class Collation : uint8_t {
  kBinary,    // By byte, which for UTF-8 is by code point.
  kCaseless,  // The same, with A to Z read as a to z.
  kNatural,   // Caseless, and runs of the digits 0 to 9 go by their value.
};

struct KeyOptions {
  Direction direction = Direction::kAscending;
  Nulls nulls = Nulls::kLast;
  // All but text ignores it.
  Collation collation = Collation::kBinary;
};

}  // namespace orderby
