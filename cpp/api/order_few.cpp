#include "api/order_few.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

#include "api/tuple_order.h"

namespace orderby {
namespace {

// Orders rows that tie on all earlier keys, and so ascend. Recurses once for each key.
Status OrderGroup(const SortKeys& keys, size_t key, std::span<uint32_t> rows, Arena& arena) {
  std::array<uint64_t, kMaxFewRows> values;
  std::array<uint8_t, kMaxFewRows> types;
  const Status read =
      keys.Read(key, {rows.data()}, {values.data(), types.data(), rows.size()}, arena);
  if (read != Status::kOk) return read;

  const TupleOrder order(keys.RulesOf(key), arena);
  std::array<TupleOrder::Entry, kMaxFewRows> entries;
  for (size_t i = 0; i < rows.size(); ++i) {
    const TupleOrder::Entry entry = order.EntryOf(types[i], values[i]);
    const uint32_t row = rows[i];
    size_t at = i;
    for (; at > 0 && order.Compare(entry, entries[at - 1]) < 0; --at) {
      entries[at] = entries[at - 1];
      rows[at] = rows[at - 1];
    }
    entries[at] = entry;
    rows[at] = row;
  }
  if (key + 1 == keys.size()) return Status::kOk;

  for (size_t begin = 0, end = 1; begin < rows.size(); begin = end++) {
    while (end < rows.size() && order.Compare(entries[begin], entries[end]) == 0) ++end;
    if (end - begin == 1) continue;
    const Status status = OrderGroup(keys, key + 1, rows.subspan(begin, end - begin), arena);
    if (status != Status::kOk) return status;
  }
  return Status::kOk;
}

}  // namespace

Status OrderFew(const SortKeys& keys, Range page, uint32_t* out) {
  std::array<uint32_t, kMaxFewRows> rows;
  std::iota(rows.begin(), rows.end(), 0U);
  Arena arena;
  const Status status = OrderGroup(keys, 0, {rows.data(), keys.rows()}, arena);
  std::copy_n(rows.begin() + page.begin, page.size(), out);
  return status;
}

}  // namespace orderby
