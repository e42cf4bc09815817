#include "generate.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <string_view>

#include "support/bits.h"

namespace orderby::test {
namespace {

double GenerateDouble(Choices& choices) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  constexpr std::array kEdges = {0.0, 0.5, 1.0, 0x1p51, 0x1p53, 0x1p63, 0x1p64, 5e-324, kInfinity};
  if (choices.OneIn(2)) return BitCast<double>(choices.Bits());
  const double edge = choices.OneIn(9) ? std::nan("") : kEdges.at(choices.Below(kEdges.size()));
  return choices.OneIn(2) ? edge : -edge;
}

uint64_t GenerateInteger(Choices& choices) {
  return choices.OneIn(2) ? choices.Bits()
                          : (uint64_t{1} << choices.Below(64)) + choices.Below(5) - 2;
}

std::string GenerateBytes(Choices& choices) {
  constexpr std::string_view kAlphabet("\0\1\2/0019:@AZ[aaz\x80\xff", 18);
  std::string bytes(choices.OneIn(4) ? choices.Below(2) * 62 + choices.Below(9) : 0,
                    choices.OneIn(4) ? '1' : 'a');
  for (size_t left = choices.Below(9); left > 0; --left) {
    bytes += kAlphabet[choices.Below(kAlphabet.size())];
  }
  return bytes;
}

std::string GenerateText(Choices& choices) {
  constexpr char kHighestInUtf8 = '\xf4';
  std::string text = GenerateBytes(choices);
  std::replace(text.begin(), text.end(), '\xff', kHighestInUtf8);
  return text;
}

Value GenerateAnyNumber(Choices& choices) {
  const auto form = static_cast<Form>(1 + choices.Below(4));
  if (form == Form::kInt64 || form == Form::kUint64) {
    return {kAnyNumber, form, GenerateInteger(choices)};
  }
  const double number = GenerateDouble(choices);
  return {kAnyNumber, std::isfinite(number) ? form : Form::kFloat64, BitCast<uint64_t>(number)};
}

Value GenerateValue(int kind, int depth, Choices& choices) {
  switch (kind) {
    case kMissing:
      return {kind};
    case kSmallInteger: {
      const double number = static_cast<double>(choices.Below(1000)) - 500;
      return {kind, Form::kFloat64, BitCast<uint64_t>(choices.OneIn(50) ? -0.0 : number)};
    }
    case kDouble:
      return {kind, Form::kFloat64, BitCast<uint64_t>(GenerateDouble(choices))};
    case kSigned:
    case kUnsigned:
      return {kind, kind == kSigned ? Form::kInt64 : Form::kUint64, GenerateInteger(choices)};
    case kAnyNumber:
      return GenerateAnyNumber(choices);
    case kText:
      return {kind, Form::kText, 0, GenerateText(choices)};
    case kBytes:
      return {kind, Form::kBytes, 0, GenerateBytes(choices)};
    default:
      Value container{kind, Form::kTokens};
      for (size_t left = depth < 3 ? choices.Below(3) : 0; left > 0; --left) {
        const auto inner = static_cast<int>(1 + choices.Below(kDocument));
        container.members.push_back(GenerateValue(inner, depth + 1, choices));
        if (kind == kDocument) container.members.back().name = GenerateBytes(choices).substr(0, 1);
      }
      return container;
  }
}

Key GenerateKey(size_t rows, Choices& choices) {
  Key key{{.descending = choices.OneIn(2),
           .text = static_cast<TextMode>(choices.Below(5)),
           .nan = static_cast<NanPlace>(choices.Below(3)),
           .missing = static_cast<MissingPlace>(choices.Below(3)),
           .signed_zero = choices.OneIn(2)},
          {}};
  std::vector<int> kinds(choices.OneIn(2) ? 1 : 1 + choices.Below(4));
  for (int& kind : kinds) kind = static_cast<int>(1 + choices.Below(kDocument));
  // A small pool makes ties, so that later keys matter.
  std::vector<Value> pool(1 + choices.Below(choices.OneIn(2) ? 6 : rows + 1));
  for (Value& value : pool) value = GenerateValue(kinds[choices.Below(kinds.size())], 0, choices);
  for (size_t row = 0; row < rows; ++row) key.values.push_back(pool[choices.Below(pool.size())]);
  return key;
}

}  // namespace

Table GenerateTable(size_t rows, Choices& choices) {
  Table table{rows, {}, {0, rows}};
  if (choices.OneIn(2)) {
    table.page.begin = choices.OneIn(2) ? 0 : choices.Below(rows + 1);
    table.page.end = std::min(rows, table.page.begin + choices.Below(100));
  }
  for (size_t left = 1 + choices.Below(3); left > 0; --left) {
    table.keys.push_back(GenerateKey(rows, choices));
  }
  return table;
}

}  // namespace orderby::test
