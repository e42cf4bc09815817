#pragma once

// A program that links the library chooses its compiler flags and the processor's floating-point
// mode. Under -ffast-math, NaN, signed zeros, rounding and subnormal numbers all change, the last
// even in code that was compiled without it. So the library only ever reads a double's bits.

#include <cstdint>

#include "tuples/tuple.h"

namespace orderby {

// Replaces the bits of each double with a signed integer in the same order, and gives each NaN the
// type `nan_type`.
void DoublesAsIntegers(TupleColumn column, uint8_t nan_type);

}  // namespace orderby
