#pragma once

#include "keys/key_rules.h"
#include "parse/reading_report.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Rewrites in place what keys/encode_key.h cannot take: decimals, text in a format, and tokens.
// Each becomes an integer, bytes or a missing value. The report is for rules with a format.
Status SettleKey(TupleColumn column, const KeyRules& rules, Arena& arena, ReadingReport& report);

}  // namespace orderby
