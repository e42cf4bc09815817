#include "api/order_few.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <span>

#include "api/tuple_order.h"

namespace orderby {
namespace {

// Orders rows that tie on all earlier keys, and so ascend. Marks those that tie with the next.
Status OrderGroup(const SortKeys& keys, size_t key, std::span<uint32_t> rows, bool* ties,
                  Arena& arena) {
  std::array<uint64_t, kMaxFewRows> values;
  std::array<uint8_t, kMaxFewRows> types;
  arena.set_size(0);
  const Status status =
      keys.Read(key, {rows.data()}, {values.data(), types.data(), rows.size()}, arena);
  if (status != Status::kOk) return status;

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
  for (size_t i = 1; key + 1 < keys.size() && i < rows.size(); ++i) {
    ties[i - 1] = order.Compare(entries[i - 1], entries[i]) == 0;
  }
  return Status::kOk;
}

}  // namespace

Status OrderFew(const SortKeys& keys, Range page, uint32_t* out) {
  std::array<uint32_t, kMaxFewRows> rows;
  std::iota(rows.begin(), rows.end(), 0U);
  std::array<bool, kMaxFewRows> ties{};
  std::fill_n(ties.begin(), keys.rows() - 1, true);
  Arena arena;
  for (size_t key = 0; key < keys.size(); ++key) {
    for (size_t begin = 0, end = 1; begin < keys.rows(); begin = end++) {
      while (ties[end - 1]) ++end;
      if (end - begin == 1) continue;
      const Status status = OrderGroup(keys, key, {&rows[begin], end - begin}, &ties[begin], arena);
      if (status != Status::kOk) return status;
    }
  }
  std::copy_n(rows.begin() + page.begin, page.size(), out);
  return Status::kOk;
}

}  // namespace orderby
