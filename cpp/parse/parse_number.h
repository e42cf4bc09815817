#pragma once

#include <string_view>

#include "parse/cursor.h"
#include "parse/numeral.h"

namespace orderby {

// Returns whether it was a minus.
inline bool TakeSign(Cursor& text) { return !text.Skip('+') && text.Skip('-'); }

// Digits with a point and an exponent. A local number may have groups that ',' or a space
// separates.
bool TakeMagnitude(Cursor& text, Numeral& number, bool is_local);

// Needs room for four more digits for each power.
void MultiplyByPowerOf1024(int power, Numeral& number);

// A sign, a magnitude or a Word::kInfinity, and spaces around them.
bool ParsePlainNumber(Cursor text, Numeral& number);

// The same with no spaces, and at most 200,000 places from the point. That is beyond PostgreSQL's
// numeric, and small enough that a sum can line its terms up.
bool ParseSqlNumber(Cursor text, Numeral& number);

// A local magnitude, with a sign on either side or brackets for one, a Word that scales it, and '$'
// for each currency or unit that the notation knows. The layout is the digit of the format's own
// Word::kUnit, which the number is given in.
bool ParseLocalNumber(Cursor text, std::string_view layout, Numeral& number);

}  // namespace orderby
