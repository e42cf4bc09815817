#pragma once

// Finds the strings that only the wrapper can turn into keys, so that it decodes no others.

#include <cstddef>
#include <cstdint>

#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Text that is not valid UTF-8 is always set aside, since a decoder changes it.
struct AsideRules {
  bool outside_ascii = false;
  // Bit n is for the strings of n bytes, modulo 32.
  uint32_t lengths = 0;
};

struct AsideString {
  uint32_t tuple;
  // Its UTF-16 units, once a decoder of the Encoding Standard has read it.
  uint32_t units;
};

struct Aside {
  // Each string is followed by a space, which ends any sequence that it leaves open. So all can be
  // decoded at once.
  Arena text;
  // Needs room for one a tuple.
  AsideString* strings = nullptr;
  size_t count = 0;
  size_t units_left_behind = 0;
};

// For tuples as ReadChunk gives them, whose strings are the arena's bytes from `start` on. Moves
// some strings to `aside`, which their slices are then of, and closes up the arena. False when
// memory runs out.
[[nodiscard]] bool SetTextAside(TupleColumn tuples, Arena& arena, size_t start, AsideRules rules,
                                Aside& aside);

}  // namespace orderby
