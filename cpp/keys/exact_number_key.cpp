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
constexpr size_t kOverhead = 6;
// The longest expansion of a double has 767 digits, and limbs hold nine each.
constexpr size_t kLimbDigits = 9;
constexpr size_t kMaxLimbs = 86;
constexpr size_t kMaxDigits = kMaxLimbs * kLimbDigits;
constexpr uint32_t kLimbBase = 1'000'000'000;
// Keeps the point's position within 32 bits for any digits that fit in memory.
constexpr int64_t kMaxExponent = 100'000'000;

bool IsDigit(char c) { return c >= '0' && c <= '9'; }

// The number is `digits`, which may hold one '.', times ten to the `exponent`.
void PushDecimal(bool negative, std::string_view digits, int64_t exponent, Arena& arena) {
  const auto significant = [](char c) { return c > '0'; };
  const auto* first = std::find_if(digits.begin(), digits.end(), significant);
  if (first == digits.end()) return arena.Push(kZero);
  const auto* last = std::find_if(digits.rbegin(), digits.rend(), significant).base();
  const auto* point = std::find(digits.begin(), digits.end(), '.');
  const int64_t magnitude = exponent + (point - first) + (point < first ? 1 : 0);

  const uint8_t flip = negative ? 0xFF : 0;
  arena.Push(negative ? kNegative : kPositive);
  const auto biased = static_cast<uint32_t>(magnitude + 2 * kMaxExponent);
  for (int shift = 24; shift >= 0; shift -= 8) arena.Push((biased >> shift) ^ flip);
  for (; first != last; ++first) {
    if (first != point) arena.Push(*first ^ flip);
  }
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

bool TakeSign(std::string_view& text) {
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

Status PushDecimalText(std::string_view text, Arena& arena) {
  const bool negative = TakeSign(text);
  size_t length = 0;
  for (bool seen_point = false; length < text.size(); ++length) {
    if (text[length] == '.' && !seen_point) {
      seen_point = true;
    } else if (!IsDigit(text[length])) {
      break;
    }
  }
  const std::string_view digits(text.data(), length);
  text.remove_prefix(length);

  int64_t exponent = 0;
  if (!text.empty()) {
    if (text.front() != 'E' && text.front() != 'e') return Status::kMalformed;
    text.remove_prefix(1);
    const bool shrinks = TakeSign(text);
    for (const char c : text) {
      exponent = exponent * 10 + (c - '0');
      if (!IsDigit(c) || exponent > kMaxExponent) return Status::kMalformed;
    }
    if (shrinks) exponent = -exponent;
  }
  PushDecimal(negative, digits, exponent, arena);
  return Status::kOk;
}

}  // namespace

Status AppendExactNumber(Form form, uint64_t value, const KeyRules& rules, Arena& arena) {
  const Slice slice = Slice::Unpack(value);
  const uint64_t most_digits = form == Form::kDecimal ? slice.length : kMaxDigits;
  if (!arena.ReserveMore(most_digits + kOverhead)) return Status::kOutOfMemory;

  if (form == Form::kDecimal) {
    const auto* text = reinterpret_cast<const char*>(arena.data() + slice.start);
    return PushDecimalText({text, slice.length}, arena);
  }
  if (form == Form::kFloat64) {
    PushDouble(value, rules, arena);
  } else {
    const bool negative = form == Form::kInt64 && (value & kSignBit) != 0;
    PushBinary(negative, negative ? 0 - value : value, 0, arena);
  }
  return Status::kOk;
}

}  // namespace orderby
