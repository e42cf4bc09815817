#pragma once

#include <cstdint>

#include "keys/key_rules.h"
#include "parse/numeral.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Appends bytes that order numbers of the three fixed forms, and numerals, by exact value. No
// encoding is a prefix of another, so they can stand inside nested values.
//
// Every double and every integer is a finite decimal, so decimal is the common ground: a sign
// class, the position of the decimal point, the significant digits, and a terminator.
Status AppendExactNumber(Form form, uint64_t value, const KeyRules& rules, Arena& arena);
Status AppendExactNumeral(Numeral number, Arena& arena);
// For digits in the arena, with or without a minus sign. Any other text is kMalformed.
Status AppendExactInteger(Slice text, Arena& arena);

}  // namespace orderby
