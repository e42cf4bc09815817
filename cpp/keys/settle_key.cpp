#include "keys/settle_key.h"

#include "keys/decimal_column.h"
#include "keys/token_key.h"
#include "parse/text_parser.h"

namespace orderby {
namespace {

FormSet FormsOf(TupleColumn column) {
  FormSet forms = 0;
  // The early exit prevents vectorising, which would cost bytes and save little time.
  for (size_t i = 0; i < column.size && forms != 0xFF; ++i) forms |= SetOf(FormOf(column.types[i]));
  return forms;
}

Status SettleTokens(TupleColumn column, const KeyRules& rules, TextParser& parser, Arena& arena) {
  bool exact = rules.format != TextFormat::kText;
  for (size_t i = 0; i < column.size; ++i) {
    if (FormOf(column.types[i]) != Form::kTokens) continue;
    const Slice stream = Slice::Unpack(column.values[i]);
    if (stream.end() > arena.size() || SurveyTokens(stream, arena, exact) != Status::kOk) {
      return Status::kMalformed;
    }
  }
  for (size_t i = 0; i < column.size; ++i) {
    if (FormOf(column.types[i]) != Form::kTokens) continue;
    const size_t start = arena.size();
    const Status status =
        AppendTokenKey(Slice::Unpack(column.values[i]), rules, exact, parser, arena);
    if (status != Status::kOk) return status;
    column.values[i] = Slice::Between(start, arena.size()).Pack();
    column.types[i] = MakeType(RankOf(column.types[i]), Form::kBytes);
  }
  return Status::kOk;
}

}  // namespace

Status SettleKey(TupleColumn column, const KeyRules& rules, Arena& arena, ReadingReport& report) {
  const bool has_format = rules.format != TextFormat::kText;
  const FormSet forms = FormsOf(column);
  TextParser parser(rules.format, arena, report);
  if (has_format) {
    report = {};
    if (!parser.LoadNotation()) return Status::kMalformed;
  }
  Status status = Status::kOk;
  if ((forms & (SetOf(Form::kDecimal) | (has_format ? SetOf(Form::kText) : 0))) != 0) {
    status = SettleDecimals(column, rules, parser, arena);
  }
  const bool has_tokens = (forms & SetOf(Form::kTokens)) != 0;
  return status == Status::kOk && has_tokens ? SettleTokens(column, rules, parser, arena) : status;
}

}  // namespace orderby
