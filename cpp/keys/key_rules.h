#pragma once

#include <cstdint>

#include "tuples/tuple.h"

namespace orderby {

// Mirrored, with the layout of KeyRules::Unpack, by js/engine/bridge/protocol.ts.
enum class TextMode : uint8_t { kExact, kCaseless, kNatural, kChunks, kCaselessChunks };
enum class TextFormat : uint8_t {
  kText,
  kPlainNumber,
  kLocalNumber,
  kIsoDate,
  kLocalDate,
  kSqlNumber,
  kSqlDate,
  kRfc3339Date,
  kByteSize,
  kDuration
};
enum class NanPlace : uint8_t { kAboveNumbers, kBelowNumbers, kMissing };
enum class MissingPlace : uint8_t { kByRank, kFirst, kLast };

constexpr bool FoldsCase(TextMode mode) {
  return mode != TextMode::kExact && mode != TextMode::kChunks;
}
// See keys/natural_key.h.
constexpr bool ReadsNumbers(TextMode mode) { return mode >= TextMode::kNatural; }

// Under KeyRules::strict, values of this rank cannot be compared even with each other.
inline constexpr int kUnorderedRank = kRankCount - 1;

struct KeyRules {
  bool descending = false;
  TextMode text = TextMode::kExact;
  NanPlace nan = NanPlace::kAboveNumbers;
  // Where Form::kNone goes. kFirst and kLast hold in both directions.
  MissingPlace missing = MissingPlace::kByRank;
  // -0 sorts below 0 instead of tying with it.
  bool signed_zero = false;
  // Having to order present values of two ranks is an error.
  bool strict = false;
  // In any other format, Form::kText stands for a number of its rank, and the arena starts with a
  // parse/notation.h.
  TextFormat format = TextFormat::kText;
  // The next key is asked for no row that this one settles, even where reading all would be
  // quicker.
  bool spares_next = false;

  bool PinsNan() const { return nan == NanPlace::kMissing && missing != MissingPlace::kByRank; }

  static KeyRules Unpack(uint32_t bits) {
    return {.descending = (bits & 1) != 0,
            .text = static_cast<TextMode>(bits >> 1 & 7),
            .nan = static_cast<NanPlace>(bits >> 4 & 3),
            .missing = static_cast<MissingPlace>(bits >> 6 & 3),
            .signed_zero = (bits >> 8 & 1) != 0,
            .strict = (bits >> 9 & 1) != 0,
            .format = static_cast<TextFormat>(bits >> 10 & 15),
            .spares_next = (bits >> 14 & 1) != 0};
  }
};

// Whether a value of this form is the text of a number.
inline bool IsParsed(Form form, const KeyRules& rules) {
  return form == Form::kDecimal || (form == Form::kText && rules.format != TextFormat::kText);
}

}  // namespace orderby
