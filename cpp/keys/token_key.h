#pragma once

#include <cstdint>

#include "keys/key_rules.h"
#include "parse/text_parser.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// A nested value crosses as a flat stream of its members. A token is a type byte followed by
//
//   nothing                  Form::kNone, and Form::kTokens, which opens a container
//   8 bytes                  the fixed-size numeric forms
//   a 4-byte length, bytes   the other forms
//
// Rank 0 is kept for structure. Members compare by rank, then name, then value, and a container
// that ends first is the lower. The key's rules for text and for missing values hold for members
// too. Neither function recurses, so depth costs no stack.
inline constexpr uint8_t kEndToken = MakeType(0, Form::kNone);
// Names the member that follows it.
inline constexpr uint8_t kNameToken = MakeType(0, Form::kBytes);

// Checks that every token lies within the stream, and sets `needs_exact` if one of them is a
// number other than a double.
Status SurveyTokens(Slice stream, const Arena& arena, bool& needs_exact);

// Appends bytes in the order of the nested value. The stream must have passed SurveyTokens, and all
// streams of a key must agree on `exact`.
Status AppendTokenKey(Slice stream, const KeyRules& rules, bool exact, TextParser& parser,
                      Arena& arena);

}  // namespace orderby
