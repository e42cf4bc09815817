#pragma once

// parse/text_parser.h for one text at a time, in integers. With it a dialect checks a value against
// its schema, or computes with it, by the same rules that order it.

#include <cstdint>
#include <string_view>

#include "boundary/exchange.h"
#include "parse/text_parser.h"
#include "support/make.h"

namespace orderby::extras::reader_calls {

// A numeral is 0.digits times ten to the magnitude. Its digits neither start nor end with 0.
// Mirrored by js/engine/bridge/protocol.ts.
struct Spelling {
  int32_t sign = 0;
  int32_t magnitude = 0;
  uint32_t digit_count = 0;
  Address digits = 0;
};

// The text goes at the start of its arena.
struct Reader : Exchange {
  Arena text;
  ReadingReport unused;
  TextParser parser{TextFormat::kText, text, unused};
  Numeral numeral{};
  Spelling spelling;
};

// Gives 0 when memory runs out. The wrapper keeps its reader for as long as the core.
inline Address Open() {
  auto* const reader = Make<Reader>();
  if (reader != nullptr) reader->source = &reader->text;
  return AddressOf(reader);
}

inline uint32_t Parse(Address handle, uint32_t format, uint32_t size) {
  auto& self = At<Reader>(handle);
  return static_cast<uint32_t>(
      self.parser.ParseAscii(static_cast<TextFormat>(format), {0, size}, self.numeral));
}

// After Parse has succeeded, on a numeral whose magnitude fits. Gives the address of its Spelling.
inline Address Spell(Address handle) {
  auto& self = At<Reader>(handle);
  std::string_view digits = self.numeral.Digits();
  self.spelling = {};
  if (!digits.empty()) {
    self.spelling.sign = self.numeral.negative ? -1 : 1;
    self.spelling.magnitude = static_cast<int32_t>(self.numeral.magnitude());
    while (digits.back() == '0') digits.remove_suffix(1);
  }
  self.spelling.digit_count = digits.size();
  self.spelling.digits = AddressOf(digits.data());
  return AddressOf(&self.spelling);
}

}  // namespace orderby::extras::reader_calls
