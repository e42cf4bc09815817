#include <cstring>
#include <string_view>

#include "parse/letters.h"
#include "parse/parse_number.h"
#include "parse/parse_quantity.h"

namespace orderby {
namespace {

constexpr std::string_view kPrefixes = "kmgtpezy";

// Needs room for four more digits.
void MultiplyBy1024(Numeral& number) {
  // Below 2^64 / 1024.
  constexpr size_t kMaxIntegerDigits = 16;
  if (number.count <= kMaxIntegerDigits) return number.Set(number.integer * 1024);
  char* const digits = number.buffer;
  number.Digits();
  uint32_t carry = 0;
  for (size_t i = number.count; i-- > 0; carry /= 10) {
    carry += (digits[i] - '0') * 1024;
    digits[i] = static_cast<char>('0' + carry % 10);
  }
  for (; carry != 0; carry /= 10) {
    std::memmove(digits + 1, digits, number.count++);
    digits[0] = static_cast<char>('0' + carry % 10);
  }
}

}  // namespace

bool ParseByteSize(Cursor text, Numeral& bytes) {
  text.SkipSpaces();
  bytes.negative = TakeSign(text);
  if (!TakeMagnitude(text, bytes, true)) return false;
  text.SkipSpaces();
  // Without a prefix, npos becomes 0.
  const auto power = static_cast<int>(kPrefixes.find(static_cast<char>(text.current() | 0x20)) + 1);
  if (power != 0) text.Take();
  if (power != 0 && (text.Skip('i') || text.Skip('I'))) {
    for (int i = 0; i < power; ++i) MultiplyBy1024(bytes);
  } else {
    bytes.exponent += int64_t{3} * power;
  }
  constexpr Letters kB = LettersOf("b");
  constexpr Letters kByte = LettersOf("byte");
  constexpr Letters kBytes = LettersOf("bytes");
  const Letters unit = TakeLetters(text);
  text.SkipSpaces();
  return (unit == 0 || unit == kB || unit == kByte || unit == kBytes) &&
         text.current() == Cursor::kEnd;
}

}  // namespace orderby
