#pragma once

#include <algorithm>

#include "parse/cursor.h"
#include "parse/numeral.h"

namespace orderby {

inline constexpr int kMaxFieldDigits = 9;

// A run of digits. Its value is that of the first nine.
struct Field {
  int value = 0;
  int digits = 0;

  int Nanoseconds() const {
    return value * static_cast<int>(kPowersOfTen[std::max(kMaxFieldDigits - digits, 0)]);
  }
};

inline Field TakeField(Cursor& text) {
  Cursor rest = text;
  Field field;
  for (; IsDigit(rest.current()); ++field.digits) {
    const int digit = rest.Take() - '0';
    if (field.digits < kMaxFieldDigits) field.value = field.value * 10 + digit;
  }
  text = rest;
  return field;
}

}  // namespace orderby
