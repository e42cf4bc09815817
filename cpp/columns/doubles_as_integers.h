#pragma once

// A program that links the library chooses its compiler flags and the processor's floating-point
// mode. Under -ffast-math, NaN, signed zeros, rounding and subnormal numbers all change, the last
// even in code that was compiled without it. So the library only ever reads a double's bits.

#include <cstdint>

#include "keys/number_key.h"
#include "tuples/tuple.h"

namespace orderby {

inline constexpr uint64_t kInfinityBits = uint64_t{0x7FF} << 52;

inline bool IsNan(uint64_t bits) { return (bits & ~kSignBit) > kInfinityBits; }

// For doubles and nulls as ReadChunk gives them. Turns each NaN into a null, and any other double
// into a signed integer in the same order.
void DoublesAsIntegers(TupleColumn column);

}  // namespace orderby
