#include "orderby/order_by.h"

#include <algorithm>
#include <utility>
#include <variant>

#include "api/column_key.h"
#include "api/order_rows.h"
#include "api/sort_keys.h"
#include "sort/sort_job.h"

namespace orderby {
namespace {

size_t LengthOf(const Column& column) {
  return std::visit([](const auto& values) { return values.size(); }, column.values);
}

bool ValidityFits(const Column& column) {
  if (std::holds_alternative<ArrowArrays>(column.values)) {
    return column.validity.empty() && !column.validity_offset;
  }
  if (column.validity.empty()) return true;
  const size_t rows = LengthOf(column);
  if (!column.validity_offset) return column.validity.size() == (rows + 7) / 8;
  const uint64_t bits = uint64_t{column.validity.size()} * 8;
  return *column.validity_offset <= bits && rows <= bits - *column.validity_offset;
}

bool HasNegativeLength(const Column& column) {
  const auto* const arrays = std::get_if<ArrowArrays>(&column.values);
  return arrays != nullptr && std::any_of(arrays->chunks().begin(), arrays->chunks().end(),
                                          [](const ArrowArray& chunk) { return chunk.length < 0; });
}

OrderStatus Check(const std::vector<Column>& columns) {
  if (columns.empty()) return OrderStatus::kNoColumns;
  const size_t rows = LengthOf(columns.front());
  for (const Column& column : columns) {
    if (HasNegativeLength(column)) return OrderStatus::kInvalidArrowArray;
    if (LengthOf(column) != rows) return OrderStatus::kUnequalLengths;
    if (!ValidityFits(column)) return OrderStatus::kWrongValidityLength;
  }
  return rows > SortJob::kMaxRows ? OrderStatus::kTooManyRows : OrderStatus::kOk;
}

class ColumnKeys final : public SortKeys {
 public:
  ColumnKeys(std::span<const ColumnKey> keys, size_t rows)
      : SortKeys(keys.size(), rows, keys.front().shape()), keys_(keys) {}

  KeyRules RulesOf(size_t key) const override { return keys_[key].rules(); }
  Status Read(size_t key, Picks rows, TupleColumn out, Arena& arena) const override {
    return keys_[key].Read(rows, out, arena);
  }
  Status ViewStrings(size_t first, std::span<StringOrNull> out) const override {
    return keys_.front().ViewStrings(first, out);
  }

 private:
  std::span<const ColumnKey> keys_;
};

}  // namespace

RowOrder OrderBy(const std::vector<Column>& columns, Page page) {
  if (const OrderStatus status = Check(columns); status != OrderStatus::kOk) return {status};
  std::vector<ColumnKey> keys(columns.size());
  for (size_t i = 0; i < keys.size(); ++i) {
    if (const OrderStatus status = keys[i].Open(columns[i]); status != OrderStatus::kOk) {
      return {status};
    }
  }
  const size_t rows = LengthOf(columns.front());
  const size_t begin = std::min(page.offset, rows);
  std::vector<uint32_t> order(std::min(page.limit, rows - begin));
  const OrderStatus status =
      OrderRows(ColumnKeys(keys, rows), {begin, begin + order.size()}, order.data());
  if (status != OrderStatus::kOk) return {status};
  return {OrderStatus::kOk, std::move(order)};
}

}  // namespace orderby
