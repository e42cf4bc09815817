#include "run_job.h"

#include <algorithm>
#include <array>
#include <cstdio>

#include "keys/token_key.h"
#include "sort/sort_job.h"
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

bool WriteColumn(const Key& key, SortJob& job) {
  const TupleColumn column = job.column();
  std::string text;
  for (size_t i = 0; i < column.size; ++i) {
    const Value& value = key.values[column.size == key.values.size() ? i : job.pending_rows()[i]];
    const size_t start = text.size();
    if (IsSlice(value.form)) text += SliceOf(value);
    column.types[i] = MakeType(value.rank, value.form);
    column.values[i] = IsSlice(value.form) ? Slice::Between(start, text.size()).Pack() : value.bits;
  }
  if (!job.arena().Reserve(text.size())) return false;
  std::copy(text.begin(), text.end(), job.arena().data());
  job.arena().set_size(text.size());
  return true;
}

}  // namespace

std::optional<Order> CoreOrder(const Table& table) {
  SortJob job;
  if (job.Open(table.rows, table.page, table.keys.size()) != Status::kOk) return std::nullopt;
  for (auto key = table.keys.begin(); job.pending() != 0; ++key) {
    if (!WriteColumn(*key, job) || job.Refine(key->rules) != Status::kOk) return std::nullopt;
  }
  return Order(job.order(), job.order() + table.page.size());
}

}  // namespace orderby::test
