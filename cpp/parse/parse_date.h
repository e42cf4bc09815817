#pragma once

#include <string_view>

#include "parse/cursor.h"
#include "parse/iso_strictness.h"
#include "parse/numeral.h"

namespace orderby {

// Both give milliseconds since 1970, with any fraction, and take a time without an offset as UTC.

// An ISO 8601 date or date-time.
bool ParseIsoDate(Cursor text, IsoStrictness rule, Numeral& instant);

// A date in numbers, perhaps with a time. The layout is a calendar and then the order of 'd', 'm'
// and 'y'. The calendar is 'g' for Gregorian, 'b' for Buddhist, or 'o' for another, whose dates are
// in order only among themselves. The meanings '<' and '>' are AM and PM.
bool ParseLocalDate(Cursor text, std::string_view layout, Numeral& instant);

}  // namespace orderby
