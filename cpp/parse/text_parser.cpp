#include "parse/text_parser.h"

#include "parse/parse_date.h"
#include "parse/parse_number.h"

namespace orderby {
namespace {

bool ParseAs(TextFormat format, std::string_view layout, Cursor text, Numeral& number) {
  switch (format) {
    case TextFormat::kText:
    case TextFormat::kPlainNumber:
      return ParsePlainNumber(text, number);
    case TextFormat::kSqlNumber:
      return ParseSqlNumber(text, number);
    case TextFormat::kLocalNumber:
      return ParseLocalNumber(text, number);
    case TextFormat::kIsoDate:
      return ParseIsoDate(text, IsoStrictness::kAny, number);
    case TextFormat::kSqlDate:
      return ParseIsoDate(text, IsoStrictness::kSql, number);
    case TextFormat::kRfc3339Date:
      return ParseIsoDate(text, IsoStrictness::kRfc3339, number);
    case TextFormat::kLocalDate:
      return ParseLocalDate(text, layout, number);
  }
  return false;
}

}  // namespace

Status TextParser::Read(TextFormat format, const Notation& notation, std::span<const uint8_t> text,
                        Numeral& number) {
  // An instant can have more digits than its text.
  constexpr size_t kSpareDigits = 32;
  if (!buffer_.Reserve(2 * text.size() + 1 + kSpareDigits)) return Status::kOutOfMemory;
  notation.Translate(text, buffer_.data());
  number = {buffer_.data() + text.size() + 1};
  if (!ParseAs(format, notation.layout(), Cursor(buffer_.data()), number))
    return Status::kMalformed;
  number.Trim();
  return Status::kOk;
}

}  // namespace orderby
