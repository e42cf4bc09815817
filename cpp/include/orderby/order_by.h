#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "orderby/arrow_arrays.h"
#include "orderby/detail/column_values.h"
#include "orderby/options.h"
#include "orderby/order_status.h"

namespace orderby {

// One key. It only points at its values, which must outlive the call.
struct Column {
  // A vector, array or span of integers, float, double, bool, std::string or std::string_view, or
  // ArrowArrays.
  detail::ColumnValues values;
  // Empty, or a bitmap of (rows + 7) / 8 bytes as in Apache Arrow: row i is null unless bit i % 8
  // of byte i / 8 is set. ArrowArrays have their own, and take none here.
  std::span<const uint8_t> validity{};
  Direction direction = Direction::kAscending;
  Nulls nulls = Nulls::kLast;
  // All but text ignores it.
  Collation collation = Collation::kBinary;
  // For a slice: the bit of `validity` that belongs to the first of the values. Once this is given,
  // the bitmap may go on past the last of them.
  std::optional<size_t> validity_offset{};
};

// The part of the order to give. It is cut short where the rows end.
struct Page {
  size_t offset = 0;
  size_t limit = SIZE_MAX;
};

struct [[nodiscard]] RowOrder {
  OrderStatus status = OrderStatus::kOk;
  // The indices of the page's rows. Empty unless the status is kOk.
  std::vector<uint32_t> rows{};
};

// Orders by the first column, ties by the next, and rows that still tie by their index. Calls share
// nothing, so any number of threads may make them.
//
//   orderby::OrderBy({{names}, {.values = scores, .direction = kDescending}}, {.limit = 50}).rows
RowOrder OrderBy(const std::vector<Column>& columns, Page page = {});

}  // namespace orderby
