#pragma once

#include "parse/cursor.h"
#include "parse/numeral.h"

namespace orderby {

// A sign, digits with a point and an exponent, and spaces around them.
bool ParsePlainNumber(Cursor text, Numeral& number);

// The same with no spaces, and at most 200,000 places from the point. That is beyond PostgreSQL's
// numeric, and small enough that a sum can line its terms up.
bool ParseSqlNumber(Cursor text, Numeral& number);

// Also with groups that ',' or a space separates, a sign on either side or brackets for one, and
// currencies and units: '$' for what the notation knows, or a code such as CHF.
bool ParseLocalNumber(Cursor text, Numeral& number);

}  // namespace orderby
