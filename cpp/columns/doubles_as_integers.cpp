#include "columns/doubles_as_integers.h"

#include <algorithm>

#include "columns/chunk.h"
#include "support/bits.h"

namespace orderby {
namespace {

constexpr int kFractionBits = 52;
constexpr uint64_t kLeadingOne = uint64_t{1} << kFractionBits;
// The bits of two doubles.
constexpr uint64_t kOne = uint64_t{0x3FF} << kFractionBits;
constexpr uint64_t kTwoTo52 = kOne + kFractionBits * kLeadingOne;

// For a magnitude from 1 to below 2^53.
int BitsBehindPoint(uint64_t magnitude) {
  return static_cast<int>((kTwoTo52 >> kFractionBits) - (magnitude >> kFractionBits));
}

bool IsSmallIntegerOrNan(uint64_t bits) {
  const uint64_t magnitude = bits & ~kSignBit;
  if (magnitude < kOne || magnitude > kTwoTo52) return magnitude == 0 || IsNan(bits);
  return (magnitude & LowBits(BitsBehindPoint(magnitude))) == 0;
}

uint64_t IntegerOf(uint64_t magnitude) {
  if (magnitude == 0) return 0;
  return (kLeadingOne | (magnitude & LowBits(kFractionBits))) >> BitsBehindPoint(magnitude);
}

}  // namespace

void DoublesAsIntegers(TupleColumn column) {
  // Their values take about half the bits, and so half the radix passes.
  const bool are_integers =
      std::all_of(column.values, column.values + column.size, IsSmallIntegerOrNan);
  for (size_t i = 0; i < column.size; ++i) {
    const uint64_t bits = column.values[i];
    uint64_t magnitude = bits & ~kSignBit;
    const bool is_null = column.types[i] == kNullType || IsNan(bits);
    column.types[i] = is_null ? kNullType : MakeType(kValueRank, Form::kInt64);
    if (are_integers && !is_null) magnitude = IntegerOf(magnitude);
    column.values[i] = (bits & kSignBit) == 0 ? magnitude : -magnitude;
  }
}

}  // namespace orderby
