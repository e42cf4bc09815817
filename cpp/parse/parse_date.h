#pragma once

#include <string_view>

#include "parse/cursor.h"
#include "parse/iso_strictness.h"
#include "parse/numeral.h"

namespace orderby {

// Both give milliseconds since 1970, with any fraction, and take a time without an offset as UTC.

// An ISO 8601 date or date-time. IsoStrictness::kAny also takes what programs write in its place:
// 2031/1/5, 2031-1-5, an hour of one digit after a space, and a closing Word::kZone.
bool ParseIsoDate(Cursor text, IsoStrictness rule, Numeral& instant);

// A locale's date, time or both. The layout, such as "gh:Mdy;mdy;", has:
//
//   the calendar     'g' for Gregorian, 'b' for Buddhist, or 'o' for another, whose dates are in
//                    order only among themselves
//   the clock        'h' if it starts with the hour, 'k' if midnight is then 24, or 'm' if it
//                    starts with the minute
//   what follows     the separator after the clock's first number, or '!' if that stands alone
//   orders to try    each of 'y', 'd', and 'm' or 'M' for a month's number or name, and then ';'
//   zones' offsets   three numbers for each, the latest first: a Word::kChangedZone, the minute
//                    since 1970 by the clock from which it holds, and the offset as a Word::kZone
//                    has it, with the bias
//
// A year of two digits lies from 1950 to 2049, and gives both of the Hints.
bool ParseLocalDate(Cursor text, std::string_view layout, Numeral& instant);

}  // namespace orderby
