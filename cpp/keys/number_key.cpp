#include "keys/number_key.h"

#include <cmath>

#include "support/simd.h"

namespace orderby {

bool DoubleEncoder::IsDenseInteger(uint64_t bits) const {
  const double value = BitCast<double>(bits) + zero_;
  const double rounded = (value + kIntegerBias) - kIntegerBias;
  // Bits are compared so that a -0 that must stay apart from 0 is refused.
  return (BitCast<uint64_t>(rounded) == BitCast<uint64_t>(value) && std::fabs(value) < 0x1p51) ||
         value != value;
}

void DoubleEncoder::FitTo(const TupleColumn& column) {
  for (size_t i = 0; i < column.size; ++i) {
    if (!IsDenseInteger(column.values[i]) && FormOf(column.types[i]) == Form::kFloat64) return;
  }
  integers_ = true;
}

bool DoubleEncoder::EncodeAll(std::span<uint64_t> values) const {
  static_assert(kNan == 0, "NaN is encoded by masking");
  const double addend = integers_ ? kIntegerBias : zero_;
  // A biased integer is positive, so it needs no flipping of its own.
  const auto sign = static_cast<int64_t>(integers_ ? 0 : kSignBit);
  I64x2 all_numbers = {-1, -1};
  size_t i = 0;
  for (; i + 2 <= values.size(); i += 2) {
    const F64x2 sum = LoadVector<F64x2>(&values[i]) + addend;
    const auto is_number = BitCast<I64x2>(sum == sum);  // NOLINT(misc-redundant-expression)
    const auto bits = BitCast<I64x2>(sum);
    StoreVector(&values[i], (bits ^ (bits >> 63 | sign)) & is_number);
    all_numbers &= is_number;
  }
  bool has_nan = (all_numbers[0] & all_numbers[1]) == 0;
  if (i < values.size()) {
    values[i] = Encode(values[i]);
    has_nan |= values[i] == kNan;
  }
  return has_nan;
}

}  // namespace orderby
