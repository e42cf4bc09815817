#include "write_tuples.h"

#include <algorithm>
#include <array>
#include <cstdio>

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

bool WriteTuples(TupleColumn column, Arena& arena, const std::function<Value(size_t)>& value_at) {
  std::string text;
  for (size_t i = 0; i < column.size; ++i) {
    const Value value = value_at(i);
    const size_t start = text.size();
    if (IsSlice(value.form)) text += SliceOf(value);
    column.types[i] = MakeType(value.rank, value.form);
    column.values[i] = IsSlice(value.form) ? Slice::Between(start, text.size()).Pack() : value.bits;
  }
  if (!arena.Reserve(text.size())) return false;
  std::copy(text.begin(), text.end(), arena.data());
  arena.set_size(text.size());
  return true;
}

}  // namespace orderby::test
