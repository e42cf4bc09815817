#pragma once

#include <cstdint>
#include <span>

#include "keys/key_rules.h"
#include "parse/notation.h"
#include "parse/numeral.h"
#include "support/buffer.h"
#include "support/status.h"

namespace orderby {

// Reads one key's texts as exact numbers.
class TextParser {
 public:
  explicit TextParser(TextFormat format) : format_(format) {}

  [[nodiscard]] bool LoadNotation(std::span<const uint8_t> bytes) { return notation_.Load(bytes); }

  // Reads a Form::kText in the format, or a Form::kDecimal, and gives kMalformed if it is not one.
  // The numeral lasts until the next call.
  Status Parse(Form form, std::span<const uint8_t> text, Numeral& number) {
    return form == Form::kText ? Read(format_, notation_, text, number)
                               : ParseAscii(TextFormat::kPlainNumber, text, number);
  }

  // The same in any format that needs no notation.
  Status ParseAscii(TextFormat format, std::span<const uint8_t> text, Numeral& number) {
    return Read(format, ascii_, text, number);
  }

 private:
  Status Read(TextFormat format, const Notation& notation, std::span<const uint8_t> text,
              Numeral& number);

  const TextFormat format_;
  Notation notation_;
  Notation ascii_;
  // The translated text, and then its digits.
  Buffer<char> buffer_;
};

}  // namespace orderby
