#include "write_tuples.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>

#include "keys/token_key.h"
#include "support/bits.h"

namespace orderby::test {
namespace {

template <typename T>
void AppendRaw(T value, std::string& out) {
  out.append(reinterpret_cast<const char*>(&value), sizeof value);
}

void AppendCounted(const std::string& bytes, std::string& out) {
  AppendRaw(static_cast<uint32_t>(bytes.size()), out);
  out += bytes;
}

std::string SliceOf(const Value& value);

void AppendToken(const Value& member, std::string& out) {
  if (member.name) {
    AppendRaw(kNameToken, out);
    AppendCounted(*member.name, out);
  }
  AppendRaw(MakeType(member.rank, member.form), out);
  if (member.form == Form::kTokens) {
    out += SliceOf(member);
    AppendRaw(kEndToken, out);
  } else if (IsSlice(member.form)) {
    AppendCounted(SliceOf(member), out);
  } else if (member.form != Form::kNone) {
    AppendRaw(member.bits, out);
  }
}

std::string SliceOf(const Value& value) {
  if (value.form == Form::kDecimal) {
    std::array<char, 800> digits{};
    std::snprintf(digits.data(), digits.size(), "%.770E", BitCast<double>(value.bits));
    return digits.data();
  }
  std::string bytes = value.bytes;
  for (const Value& member : value.members) AppendToken(member, bytes);
  return bytes;
}

}  // namespace

uint32_t PackRules(const KeyRules& rules) {
  const auto bits = [](auto field, int shift) { return static_cast<uint32_t>(field) << shift; };
  return bits(rules.descending, 0) | bits(rules.text, 1) | bits(rules.nan, 4) |
         bits(rules.missing, 6) | bits(rules.signed_zero, 8) | bits(rules.strict, 9) |
         bits(rules.format, 10);
}

TupleColumn ColumnAt(Address handle) {
  const auto& exchange = At<Exchange>(handle);
  return {ArrayAt<uint64_t>(exchange.values), ArrayAt<uint8_t>(exchange.types), exchange.pending};
}

uint32_t WriteArena(Address handle, std::string_view bytes) {
  if (!ReserveArena(handle, bytes.size())) std::abort();
  std::copy(bytes.begin(), bytes.end(), ArrayAt<char>(At<Exchange>(handle).arena));
  return bytes.size();
}

uint32_t WriteTuples(Address handle, const std::function<Value(size_t)>& value_at) {
  const TupleColumn column = ColumnAt(handle);
  std::string text;
  for (size_t i = 0; i < column.size; ++i) {
    const Value value = value_at(i);
    const size_t start = text.size();
    if (IsSlice(value.form)) text += SliceOf(value);
    column.types[i] = MakeType(value.rank, value.form);
    column.values[i] = IsSlice(value.form) ? Slice::Between(start, text.size()).Pack() : value.bits;
  }
  return WriteArena(handle, text);
}

}  // namespace orderby::test
