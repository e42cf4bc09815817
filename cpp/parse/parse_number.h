#pragma once

#include "parse/cursor.h"
#include "parse/numeral.h"

namespace orderby {

// Returns whether it was a minus.
inline bool TakeSign(Cursor& text) { return !text.Skip('+') && text.Skip('-'); }

// Digits with a point and an exponent. A local number may have groups that ',' or a space
// separates.
bool TakeMagnitude(Cursor& text, Numeral& number, bool is_local);

// A sign, a magnitude or a Word::kInfinity, and spaces around them.
bool ParsePlainNumber(Cursor text, Numeral& number);

// The same with no spaces, and at most 200,000 places from the point. That is beyond PostgreSQL's
// numeric, and small enough that a sum can line its terms up.
bool ParseSqlNumber(Cursor text, Numeral& number);

// A local magnitude, with a sign on either side or brackets for one, a Word that scales it, and '$'
// for each currency or unit that the notation knows.
bool ParseLocalNumber(Cursor text, Numeral& number);

}  // namespace orderby
