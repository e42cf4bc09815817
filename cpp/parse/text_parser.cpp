#include "parse/text_parser.h"

#include "parse/parse_date.h"
#include "parse/parse_number.h"

namespace orderby {

Status TextParser::Parse(Form form, std::span<const uint8_t> text, Numeral& number) {
  const TextFormat format = form == Form::kText ? format_ : TextFormat::kPlainNumber;
  // An instant can have more digits than its text.
  constexpr size_t kSpareDigits = 32;
  if (!buffer_.Reserve(2 * text.size() + 1 + kSpareDigits)) return Status::kOutOfMemory;
  (form == Form::kText ? notation_ : ascii_).Translate(text, buffer_.data());
  const Cursor ascii(buffer_.data());
  number = {buffer_.data() + text.size() + 1};
  bool is_read = false;
  if (format == TextFormat::kLocalDate) {
    is_read = ParseLocalDate(ascii, notation_.layout(), number);
  } else if (format == TextFormat::kIsoDate) {
    is_read = ParseIsoDate(ascii, number);
  } else if (format == TextFormat::kLocalNumber) {
    is_read = ParseLocalNumber(ascii, number);
  } else {
    is_read = ParsePlainNumber(ascii, number);
  }
  if (!is_read) return Status::kMalformed;
  number.Trim();
  return Status::kOk;
}

}  // namespace orderby
