#include "parse/parse_number.h"

#include <algorithm>
#include <cstdlib>

namespace orderby {
namespace {

constexpr size_t kGroupDigits = 3;
// In India, all groups but the last.
constexpr size_t kShortGroupDigits = 2;
constexpr int kCodeLetters = 3;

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

// Returns whether it was a minus.
bool TakeSign(Cursor& text) { return !text.Skip('+') && text.Skip('-'); }

// Leaves an E that no digit follows, since that may start EUR.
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

// What stands on one side of the digits.
struct Affixes {
  int brackets = 0;
  int signs = 0;
  bool has_minus = false;
};

bool TakeAffixes(Cursor& text, char bracket, Affixes& affixes) {
  for (char before = 0;; text.Take()) {
    int capitals = 0;
    for (; text.current() >= 'A' && text.current() <= 'Z'; text.Take()) ++capitals;
    const char symbol = text.current();
    // As in US$ and $US.
    const bool is_beside_sign = before == '$' || symbol == '$';
    if (capitals > kCodeLetters || (capitals % kCodeLetters != 0 && !is_beside_sign)) return false;

    if (symbol == bracket) {
      ++affixes.brackets;
    } else if (symbol == '-' || symbol == '+') {
      affixes.has_minus = symbol == '-';
      ++affixes.signs;
    } else if (symbol != ' ' && symbol != '$') {
      return true;
    }
    before = symbol;
  }
}

}  // namespace

bool ParsePlainNumber(Cursor text, Numeral& number) {
  text.SkipSpaces();
  number.negative = TakeSign(text);
  if (!TakeMagnitude(text, number, false)) return false;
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

bool ParseLocalNumber(Cursor text, Numeral& number) {
  Affixes before;
  Affixes after;
  if (!TakeAffixes(text, '(', before) || !TakeMagnitude(text, number, true) ||
      !TakeAffixes(text, ')', after)) {
    return false;
  }
  number.negative = before.has_minus || after.has_minus || before.brackets != 0;
  return text.current() == Cursor::kEnd && before.brackets == after.brackets &&
         before.signs + after.signs + before.brackets <= 1;
}

}  // namespace orderby
