#pragma once

#include <cstdint>
#include <optional>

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
//   a length, a start        the same, with kElsewhere in the length, for bytes outside the stream
//
// Rank 0 is kept for structure. Members compare by rank, then name, then value, and a container
// that ends first is the lower. The key's rules for text and for missing values hold for members
// too. Neither function recurses, so depth costs no stack.
inline constexpr uint8_t kEndToken = MakeType(0, Form::kNone);
// Names the member that follows it.
inline constexpr uint8_t kNameToken = MakeType(0, Form::kBytes);
// Lets a client count all of a key's text before it copies the long ones.
inline constexpr uint32_t kElsewhere = 1U << 31;

struct Token {
  uint8_t type;
  uint64_t value;
};

// Takes one token off a stream that is not empty. Nothing if it does not lie within the stream, or
// its bytes within the arena.
std::optional<Token> TakeToken(Slice& stream, const Arena& arena);

// A member starts with twice its rank. That leaves room for pinned ones on either side of the rest,
// and above the end of their container.
Status AppendMember(Token token, std::optional<Slice> name, const KeyRules& rules, bool exact,
                    TextParser& parser, Arena& arena);
inline uint8_t PinnedByte(const KeyRules& rules) {
  return (rules.missing == MissingPlace::kFirst) == rules.descending ? 0xFF : 1;
}
inline bool IsPinnedByte(uint8_t first_of_member) { return first_of_member % 2 == 1; }

// Checks that every token lies within the stream, and sets `needs_exact` if one of them is a
// number other than a double.
Status SurveyTokens(Slice stream, const Arena& arena, bool& needs_exact);

// Appends bytes in the order of the nested value. The stream must have passed SurveyTokens, and all
// streams of a key must agree on `exact`.
Status AppendTokenKey(Slice stream, const KeyRules& rules, bool exact, TextParser& parser,
                      Arena& arena);

}  // namespace orderby
