#pragma once

#include "keys/encoded_key.h"
#include "keys/key_rules.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Settles the rules once, turning types into bands and values into payloads, both in place.
// Tuples of one rank must all have one form, or all be numbers. The column must not be empty.
// Tokens, text in a format, and decimals other than plain integers are kMalformed here: they go
// through keys/settle_key.h first.
Status EncodeKey(TupleColumn column, const KeyRules& rules, Arena& arena, EncodedKey& key);

}  // namespace orderby
