#pragma once

#include "keys/encoded_key.h"
#include "keys/key_rules.h"
#include "parse/reading_report.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Settles the rules once, turning types into bands and values into payloads, both in place.
// Tuples of one rank must all have one form, or all be or stand for numbers. The column must not be
// empty. The report is for rules with a format.
Status EncodeKey(TupleColumn column, const KeyRules& rules, Arena& arena, EncodedKey& key,
                 ReadingReport& report);

}  // namespace orderby
