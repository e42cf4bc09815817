#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

#include "support/bits.h"

namespace orderby {

// Keeps the sum of an exponent and a count of digits far inside 64 bits.
inline constexpr int64_t kMaxExponent = 100'000'000'000'000'000;

inline constexpr auto kPowersOfTen = [] {
  std::array<uint64_t, 20> powers{1};
  for (size_t i = 1; i < powers.size(); ++i) powers[i] = powers[i - 1] * 10;
  return powers;
}();

constexpr bool IsDigit(int c) { return c >= '0' && c <= '9'; }

// What a text that was read says of how far its reading can be trusted. A client warns of a key
// whose texts give both. Mirrored by js/engine/bridge/protocol.ts.
enum Hint : uint8_t {
  // It has a second meaning, as 250m has where m stands for thousandths.
  kAmbiguous = 1,
  // Beside it a second meaning is likely.
  kTelling = 2,
};

// An exact decimal: its digits, without leading zeros, times ten to the `exponent`.
struct Numeral {
  // Up to this many digits are in `integer`. Any more are only in `buffer`.
  static constexpr size_t kShortDigits = 17;

  // Needs room for every digit that is pushed, and for 20 after Set.
  char* buffer;
  bool negative = false;
  // The digits then mean nothing.
  bool is_infinite = false;
  uint8_t hints = 0;
  size_t count = 0;
  uint64_t integer = 0;
  int64_t exponent = 0;

  bool is_short() const { return count <= kShortDigits; }

  // The number of digits before the point.
  int64_t magnitude() const { return exponent + static_cast<int64_t>(count); }

  void Push(int digit) {
    buffer[count] = static_cast<char>('0' + digit);
    count += (count | digit) != 0 ? 1 : 0;
    integer = integer * 10 + digit;
  }

  // Digits can be pushed after this only once Digits has been called.
  void Set(uint64_t value) {
    integer = value;
    // 1233 / 4096 is just below log10(2).
    count = BitWidth(value) * 1233 >> 12;
    count += value >= kPowersOfTen[count] ? 1 : 0;
    if (!is_short()) WriteInteger();
  }

  // Makes a long numeral short, if it is long only by its trailing zeros.
  void Trim() {
    if (is_short()) return;
    for (; buffer[count - 1] == '0'; --count) ++exponent;
    integer = 0;
    for (size_t i = 0; is_short() && i < count; ++i) integer = integer * 10 + (buffer[i] - '0');
  }

  std::string_view Digits() {
    if (is_short()) WriteInteger();
    return {buffer, count};
  }

 private:
  // NOLINTNEXTLINE(readability-make-member-function-const): it writes to the buffer.
  void WriteInteger() {
    uint64_t rest = integer;
    for (size_t i = count; i > 0; rest /= 10) buffer[--i] = static_cast<char>('0' + rest % 10);
  }
};

}  // namespace orderby
