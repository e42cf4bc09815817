#include "parse/parse_number.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <optional>

#include "parse/word.h"

namespace orderby {
namespace {

constexpr size_t kGroupDigits = 3;
// In India, all groups but the last.
constexpr size_t kShortGroupDigits = 2;

size_t TakeDigits(Cursor& text, Numeral& number) {
  // Stores to the buffer could alias the originals, which would keep them out of registers.
  Cursor rest = text;
  Numeral longer = number;
  size_t count = 0;
  for (; IsDigit(rest.current()); ++count) longer.Push(rest.Take() - '0');
  text = rest;
  number = longer;
  return count;
}

// Leaves an E that no digit follows, since that may start a unit.
bool TakeExponent(Cursor& text, Numeral& number) {
  if (text.current() != 'e' && text.current() != 'E') return true;
  Cursor rest = text;
  rest.Take();
  const bool shrinks = TakeSign(rest);
  if (!IsDigit(rest.current())) return true;
  int64_t exponent = 0;
  while (IsDigit(rest.current()))
    exponent = std::min(exponent * 10 + (rest.Take() - '0'), kMaxExponent);
  number.exponent += shrinks ? -exponent : exponent;
  text = rest;
  return exponent < kMaxExponent;
}

// Groups must be whole, so that another locale's 1,5 is not taken for 15.
bool TakeGroups(Cursor& text, Numeral& number) {
  size_t digits = kGroupDigits;
  while ((text.current() == ',' || text.current() == ' ') && IsDigit(text.next())) {
    if (number.count == 0) return false;
    text.Take();
    digits = TakeDigits(text, number);
    if (digits != kGroupDigits && digits != kShortGroupDigits) return false;
  }
  return digits == kGroupDigits;
}

bool TakeInfinity(Cursor& text, Numeral& number) {
  int unused = 0;
  number.is_infinite = TakeWord(text, Word::kInfinity, unused);
  return number.is_infinite;
}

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

// What stands around the digits.
struct Affixes {
  int openings = 0;
  int closings = 0;
  int signs = 0;
  int scales = 0;
  bool has_minus = false;
  int exponent = 0;
  // The value of a Word::kUnit.
  int unit = 0;
  // What the words mean where there are no digits.
  std::optional<int> amount;
};

void TakeAffixes(Cursor& text, char bracket, Affixes& affixes) {
  bool has_unit = false;
  for (int value = 0;;) {
    const char symbol = text.current();
    if (text.Skip(' ') || text.Skip('$')) continue;
    if (text.Skip(bracket)) {
      ++(bracket == '(' ? affixes.openings : affixes.closings);
    } else if (text.Skip('-') || text.Skip('+')) {
      affixes.has_minus = symbol == '-';
      ++affixes.signs;
    } else if (TakeWord(text, Word::kScale, affixes.exponent)) {
      ++affixes.scales;
    } else if (TakeWord(text, Word::kLoneScale, affixes.exponent)) {
      ++affixes.scales;
      affixes.amount = 1;
    } else if (!has_unit && TakeWord(text, Word::kUnit, affixes.unit)) {
      has_unit = true;
    } else if (!has_unit && TakeWord(text, Word::kAmount, value)) {
      has_unit = true;
      affixes.amount = value;
    } else {
      return;
    }
  }
}

}  // namespace

bool TakeMagnitude(Cursor& text, Numeral& number, bool is_local) {
  size_t digits = TakeDigits(text, number);
  if (is_local && digits <= kGroupDigits && !TakeGroups(text, number)) return false;
  if (text.Skip('.')) {
    const size_t fraction = TakeDigits(text, number);
    number.exponent -= static_cast<int64_t>(fraction);
    digits += fraction;
    // In a price such as 100,- the dash stands for no cents.
    if (is_local && fraction == 0) text.Skip('-');
  }
  return digits != 0 && TakeExponent(text, number);
}

void MultiplyByPowerOf1024(int power, Numeral& number) {
  for (int i = 0; i < power; ++i) MultiplyBy1024(number);
}

bool ParsePlainNumber(Cursor text, Numeral& number) {
  text.SkipSpaces();
  number.negative = TakeSign(text);
  if (!TakeInfinity(text, number) && !TakeMagnitude(text, number, false)) return false;
  text.SkipSpaces();
  return text.current() == Cursor::kEnd;
}

bool ParseSqlNumber(Cursor text, Numeral& number) {
  constexpr int64_t kMaxMagnitude = 200'000;
  number.negative = TakeSign(text);
  // An exponent that is too long to read fails below, unless the number is zero.
  const bool is_read =
      TakeMagnitude(text, number, false) || std::abs(number.exponent) > kMaxExponent / 2;
  return is_read && text.current() == Cursor::kEnd &&
         (number.count == 0 || std::abs(number.magnitude()) <= kMaxMagnitude);
}

bool ParseLocalNumber(Cursor text, std::string_view layout, Numeral& number) {
  // A yobibyte, whose digits there is still room for.
  constexpr int kMaxBinaryPower = 8;
  const int own_unit = layout.empty() ? 0 : layout[0] - '0';
  Affixes affixes;
  affixes.unit = own_unit;
  TakeAffixes(text, '(', affixes);
  if (affixes.amount && !IsDigit(text.current()) && text.current() != '.') {
    number.Set(*affixes.amount);
  } else if (!TakeInfinity(text, number) && !TakeMagnitude(text, number, true)) {
    return false;
  }
  TakeAffixes(text, ')', affixes);
  number.negative = affixes.has_minus || affixes.openings != 0;
  number.exponent += affixes.exponent + 3 * (std::max(affixes.unit, 0) - own_unit);
  MultiplyByPowerOf1024(std::min(-affixes.unit, kMaxBinaryPower), number);
  return text.current() == Cursor::kEnd && affixes.openings == affixes.closings &&
         affixes.signs + affixes.openings <= 1 && affixes.scales <= 1;
}

}  // namespace orderby
