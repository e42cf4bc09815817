#include "keys/number_key.h"

#include <algorithm>

#include "support/simd.h"

namespace orderby {

void DoubleEncoder::FitTo(const TupleColumn& column) {
  for (size_t i = 0; i < column.size; i += 2) {
    const size_t next = std::min(i + 1, column.size - 1);
    const F64x2 pair = BitCast<F64x2>(U64x2{column.values[i], column.values[next]}) + zero_;
    const F64x2 rounded = (pair + kIntegerBias) - kIntegerBias;
    // Bits are compared so that a -0 that must stay apart from 0 is refused.
    const I64x2 is_whole = BitCast<I64x2>(rounded) == BitCast<I64x2>(pair);
    const I64x2 fits =
        (is_whole & (pair * pair < 0x1p102)) | (pair != pair);  // NOLINT(misc-redundant-expression)
    if ((fits[0] & fits[1]) != 0) continue;
    if (fits[0] == 0 && FormOf(column.types[i]) == Form::kFloat64) return;
    if (fits[1] == 0 && FormOf(column.types[next]) == Form::kFloat64) return;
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
