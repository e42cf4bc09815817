#pragma once

#include "parse/cursor.h"
#include "parse/numeral.h"

namespace orderby {

// Both take their units in any case.

// A number, perhaps with a unit from B to YB or YiB, whose B may be left out. Gives bytes.
bool ParseByteSize(Cursor text, Numeral& bytes);

// A clock's m:ss or h:mm:ss, terms such as 1h 5m from weeks down to nanoseconds, or ISO 8601
// without years and months. Gives milliseconds, from nine decimals of each term.
bool ParseDuration(Cursor text, Numeral& milliseconds);

}  // namespace orderby
