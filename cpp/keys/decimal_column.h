#pragma once

#include "keys/key_rules.h"
#include "parse/text_parser.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Rewrites all numbers of a column that holds decimals, or text that the rules give a format. Text
// that is not in the format becomes missing.
//
// Where every number has at most 17 digits and a modest exponent, each becomes one 64-bit integer,
// which sorts twice as fast. Otherwise each becomes the bytes of exact_number_key.h.
Status SettleDecimals(TupleColumn column, const KeyRules& rules, TextParser& parser, Arena& arena);

}  // namespace orderby
