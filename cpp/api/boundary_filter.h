#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "api/block.h"
#include "api/sort_keys.h"
#include "api/tuple_order.h"
#include "support/buffer.h"
#include "support/status.h"
#include "tuples/arena.h"

namespace orderby {

// Lists the rows that the first key does not put behind one row, the boundary.
class BoundaryFilter {
 public:
  BoundaryFilter(const SortKeys& keys, uint32_t boundary_row);

  Status Run();
  // They ascend.
  std::span<const uint32_t> kept() const { return {kept_.data(), count_}; }

 private:
  Status SiftTuples();
  template <Form kForm>
  void SiftNumbers(const Block& block);
  void SiftTuple(const Block& block, size_t i);
  Status SiftPlainStrings();

  [[nodiscard]] bool MakeRoom(size_t rows);
  // `side` is negative for a row that comes before the boundary, and 0 for a tie.
  void KeepUnlessBehind(size_t row, int side);

  const SortKeys& keys_;
  // It starts with the boundary's string.
  Arena arena_;
  const TupleOrder order_;
  const uint32_t boundary_row_;
  // Any later row that ties with the boundary is behind it. There is none if another key follows.
  const size_t last_tie_;
  uint8_t boundary_type_ = kNullType;
  TupleOrder::Entry boundary_{};
  Buffer<uint32_t> kept_;
  size_t count_ = 0;
};

}  // namespace orderby
