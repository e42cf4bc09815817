#include "parse/text_parser.h"

#include "parse/parse_date.h"
#include "parse/parse_number.h"
#include "parse/parse_quantity.h"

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
      return ParseLocalNumber(text, layout, number);
    case TextFormat::kIsoDate:
      return ParseIsoDate(text, IsoStrictness::kAny, number);
    case TextFormat::kSqlDate:
      return ParseIsoDate(text, IsoStrictness::kSql, number);
    case TextFormat::kRfc3339Date:
      return ParseIsoDate(text, IsoStrictness::kRfc3339, number);
    case TextFormat::kLocalDate:
      return ParseLocalDate(text, layout, number);
    case TextFormat::kByteSize:
      return ParseByteSize(text, number);
    case TextFormat::kDuration:
      return ParseDuration(text, number);
  }
  return false;
}

bool HasDigit(const char* text) {
  while (*text != 0 && !IsDigit(*text)) ++text;
  return *text != 0;
}

}  // namespace

Status TextParser::Parse(Form form, Slice text, Numeral& number) {
  if (form != Form::kText) return ParseAscii(TextFormat::kPlainNumber, text, number);
  const Status status = Read(format_, notation_, text, number);
  if (status == Status::kOk) {
    ++report_.read_count;
    report_.hints |= number.hints;
    if ((number.hints & kAmbiguous) != 0) report_.ambiguous = text;
  }
  if (status == Status::kMalformed) report_.AddExample(text, HasDigit(buffer_.data()), arena_);
  return status;
}

Status TextParser::Read(TextFormat format, const Notation& notation, Slice text, Numeral& number) {
  // An instant, a duration or a size can have more digits than its text.
  constexpr size_t kSpareDigits = 48;
  // A byte becomes at most a Word and its value, or a digit that is then pushed.
  if (!buffer_.Reserve(size_t{2} * text.length + 1 + kSpareDigits)) return Status::kOutOfMemory;
  const uint8_t* const bytes = arena_.data();
  number = {notation.Translate(bytes, {bytes + text.start, text.length}, buffer_.data())};
  if (!ParseAs(format, notation.LayoutIn(bytes), Cursor(buffer_.data()), number))
    return Status::kMalformed;
  number.Trim();
  return Status::kOk;
}

}  // namespace orderby
