#pragma once

#include <cstdint>
#include <span>

#include "keys/key_rules.h"
#include "parse/notation.h"
#include "parse/numeral.h"
#include "parse/reading_report.h"
#include "support/buffer.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Reads one key's texts, which lie in the arena, as exact numbers.
class TextParser {
 public:
  TextParser(TextFormat format, const Arena& arena, ReadingReport& report)
      : format_(format), arena_(arena), report_(report) {}

  // From the start of the arena.
  [[nodiscard]] bool LoadNotation() { return notation_.Load({arena_.data(), arena_.size()}); }

  // Reads a Form::kText in the format, or a Form::kDecimal, and gives kMalformed if it is not one.
  // The numeral lasts until the next call.
  Status Parse(Form form, Slice text, Numeral& number);

  // The same in any format that needs no notation.
  Status ParseAscii(TextFormat format, Slice text, Numeral& number) {
    return Read(format, ascii_, text, number);
  }

 private:
  Status Read(TextFormat format, const Notation& notation, Slice text, Numeral& number);

  const TextFormat format_;
  const Arena& arena_;
  ReadingReport& report_;
  Notation notation_;
  Notation ascii_;
  // The translated text, and then its digits.
  Buffer<char> buffer_;
};

}  // namespace orderby
