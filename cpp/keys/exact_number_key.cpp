#include "keys/exact_number_key.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <string_view>

#include "keys/number_key.h"
#include "support/bits.h"

namespace orderby {
namespace {

enum SignClass : uint8_t {
  kLowNan,
  kNegativeInfinity,
  kNegative,
  kNegativeZero,
  kZero,
  kPositive,
  kPositiveInfinity,
  kHighNan,
};

// The sign class, the point's position and the terminator.
constexpr size_t kOverhead = 11;
// A position up to this far from zero takes one byte. Any other takes a byte for its side and
// eight.
constexpr int64_t kNearMagnitude = 120;
// The longest expansion of a double has 767 digits, and limbs hold nine each.
constexpr size_t kLimbDigits = 9;
constexpr size_t kMaxLimbs = 86;
constexpr size_t kMaxDigits = kMaxLimbs * kLimbDigits;
constexpr uint32_t kLimbBase = 1'000'000'000;

// The number is `digits` times ten to the `exponent`.
void PushDecimal(bool negative, std::string_view digits, int64_t exponent, Arena& arena) {
  while (!digits.empty() && digits.front() == '0') digits.remove_prefix(1);
  if (digits.empty()) return arena.Push(kZero);
  const int64_t magnitude = exponent + static_cast<int64_t>(digits.size());
  while (digits.back() == '0') digits.remove_suffix(1);

  const uint8_t flip = negative ? 0xFF : 0;
  arena.Push(negative ? kNegative : kPositive);
  const int64_t near = std::clamp(magnitude, -kNearMagnitude - 1, kNearMagnitude + 1);
  arena.Push((near + 128) ^ flip);
  for (int shift = 56; std::abs(near) > kNearMagnitude && shift >= 0; shift -= 8) {
    arena.Push((magnitude >> shift) ^ flip);
  }
  for (const char digit : digits) arena.Push(digit ^ flip);
  arena.Push(flip);
}

// The number is `mantissa` times two to the `exponent`.
void PushBinary(bool negative, uint64_t mantissa, int exponent, Arena& arena) {
  std::array<uint32_t, kMaxLimbs> limbs;
  size_t used = 0;
  const auto push_carry = [&](uint64_t carry) {
    for (; carry != 0; carry /= kLimbBase) limbs[used++] = carry % kLimbBase;
  };
  push_carry(mantissa);

  // m / 2^k is m * 5^k / 10^k. Thirteen factors of five fit in 32 bits.
  const uint32_t base = exponent < 0 ? 5 : 2;
  for (int left = std::abs(exponent); left > 0;) {
    uint64_t factor = 1;
    for (int i = 0; i < 13 && left > 0; ++i, --left) factor *= base;
    uint64_t carry = 0;
    for (size_t i = 0; i < used; ++i) {
      carry += limbs[i] * factor;
      limbs[i] = carry % kLimbBase;
      carry /= kLimbBase;
    }
    push_carry(carry);
  }

  std::array<char, kMaxDigits> digits;
  const size_t length = used * kLimbDigits;
  for (size_t i = 0; i < length; ++i) {
    uint32_t& limb = limbs[i / kLimbDigits];
    digits[length - 1 - i] = static_cast<char>('0' + limb % 10);
    limb /= 10;
  }
  PushDecimal(negative, {digits.data(), length}, std::min(exponent, 0), arena);
}

void PushDouble(uint64_t bits, const KeyRules& rules, Arena& arena) {
  const auto value = BitCast<double>(bits);
  const bool negative = (bits & kSignBit) != 0;
  if (value != value) return arena.Push(rules.nan == NanPlace::kBelowNumbers ? kLowNan : kHighNan);
  if (std::isinf(value)) return arena.Push(negative ? kNegativeInfinity : kPositiveInfinity);
  if (value == 0) return arena.Push(negative && rules.signed_zero ? kNegativeZero : kZero);

  const auto biased = static_cast<int>(bits >> 52 & 0x7FF);
  const uint64_t mantissa = (bits & LowBits(52)) | (biased == 0 ? 0 : uint64_t{1} << 52);
  const int zeros = std::countr_zero(mantissa);
  PushBinary(negative, mantissa >> zeros, std::max(biased, 1) - 1075 + zeros, arena);
}

}  // namespace

Status AppendExactNumeral(Numeral number, Arena& arena) {
  if (!arena.ReserveMore(number.count + kOverhead)) return Status::kOutOfMemory;
  if (number.is_infinite) {
    arena.Push(number.negative ? kNegativeInfinity : kPositiveInfinity);
  } else {
    PushDecimal(number.negative, number.Digits(), number.exponent, arena);
  }
  return Status::kOk;
}

Status AppendExactInteger(Slice text, Arena& arena) {
  if (!arena.ReserveMore(text.length + kOverhead)) return Status::kOutOfMemory;
  std::string_view digits(reinterpret_cast<const char*>(arena.data()) + text.start, text.length);
  const bool negative = digits.starts_with('-');
  if (negative) digits.remove_prefix(1);
  if (digits.empty() || !std::all_of(digits.begin(), digits.end(), IsDigit))
    return Status::kMalformed;
  PushDecimal(negative, digits, 0, arena);
  return Status::kOk;
}

Status AppendExactNumber(Form form, uint64_t value, const KeyRules& rules, Arena& arena) {
  if (!arena.ReserveMore(kMaxDigits + kOverhead)) return Status::kOutOfMemory;
  if (form == Form::kFloat64) {
    PushDouble(value, rules, arena);
  } else {
    const bool negative = form == Form::kInt64 && (value & kSignBit) != 0;
    PushBinary(negative, negative ? 0 - value : value, 0, arena);
  }
  return Status::kOk;
}

}  // namespace orderby
