#pragma once

#include <cstdint>
#include <span>

#include "keys/key_rules.h"
#include "support/bits.h"
#include "tuples/tuple.h"

namespace orderby {

inline constexpr uint64_t kSignBit = uint64_t{1} << 63;

// Maps doubles to unsigned integers in the same order.
class DoubleEncoder {
 public:
  // What NaN becomes. No other double does.
  static constexpr uint64_t kNan = 0;

  explicit DoubleEncoder(const KeyRules& rules) : zero_(rules.signed_zero ? -0.0 : 0.0) {}

  // Switches to a dense encoding if every double in the column is an integer. That takes about half
  // the bits, and so half the radix passes.
  void FitTo(const TupleColumn& column);

  uint64_t Encode(uint64_t bits) const { return integers_ ? EncodeInteger(bits) : EncodeAny(bits); }

  // Undoes Encode for any number but NaN, unless FitTo has chosen the dense encoding.
  static uint64_t Decode(uint64_t encoded) {
    return (encoded & kSignBit) != 0 ? encoded ^ kSignBit : ~encoded;
  }

  // Encodes in place, two at a time. Returns whether there was a NaN.
  bool EncodeAll(std::span<uint64_t> values) const;

 private:
  // Adding this leaves an integer below 2^51 in the low bits of the sum.
  static constexpr double kIntegerBias = 0x1.8p52;

  static uint64_t EncodeInteger(uint64_t bits) {
    const auto value = BitCast<double>(bits);
    return value == value ? BitCast<uint64_t>(value + kIntegerBias) : kNan;
  }

  uint64_t EncodeAny(uint64_t bits) const {
    const double value = BitCast<double>(bits) + zero_;
    const auto sum = BitCast<int64_t>(value);
    return value == value ? sum ^ (sum >> 63 | kSignBit) : kNan;
  }

  // -0 + 0 is 0, while adding -0 changes nothing.
  double zero_;
  bool integers_ = false;
};

}  // namespace orderby
