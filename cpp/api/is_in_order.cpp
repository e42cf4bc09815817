#include "api/is_in_order.h"

#include <cstddef>

#include "api/block.h"
#include "api/tuple_order.h"

namespace orderby {

bool IsInOrder(const SortKeys& keys) {
  Arena unused;
  const TupleOrder order(keys.RulesOf(0), unused);
  // A tie is for the next key to settle.
  const int most = keys.size() == 1 ? 0 : -1;
  TupleOrder::Entry last{};
  for (Block block; !block.IsLast(keys);) {
    if (block.ReadNext(keys, unused) != Status::kOk) return false;
    for (size_t i = 0; i < block.size; ++i) {
      const TupleOrder::Entry entry = order.EntryOf(block.types[i], block.values[i]);
      if (block.first + i != 0 && order.Compare(last, entry) > most) return false;
      last = entry;
    }
  }
  return true;
}

}  // namespace orderby
