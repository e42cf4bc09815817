#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "api/sort_keys.h"
#include "columns/arrow_column.h"
#include "columns/chunk.h"
#include "columns/column_reader.h"
#include "keys/key_rules.h"
#include "orderby/order_by.h"
#include "support/buffer.h"

namespace orderby {

// One Column as a key. All but arrays of C++ strings is described as chunks, for a ColumnReader.
class ColumnKey {
 public:
  // The column must outlive this, and its bitmap must cover its rows.
  OrderStatus Open(const Column& column);

  // As those of SortKeys.
  KeyShape shape() const { return shape_; }
  const KeyRules& rules() const { return rules_; }
  Status Read(Picks rows, TupleColumn out, Arena& arena) const;
  Status ViewStrings(size_t first, std::span<StringOrNull> out) const;

 private:
  template <typename Value>
  OrderStatus OpenValues(std::span<const Value> values);
  OrderStatus OpenValues(const detail::BoolVector& values);
  OrderStatus OpenValues(const ArrowArrays& arrays);
  OrderStatus OpenChunks(std::span<const Chunk> chunks);

  // Calls `use` with a function that gives a row's StringOrNull. False unless the column is an
  // array of C++ strings.
  template <typename Use>
  bool WithStrings(Use use) const;

  const Column* column_ = nullptr;
  KeyRules rules_;
  // What is left to do to the text that the reader gives.
  TextMode text_mode_ = TextMode::kExact;
  KeyShape shape_ = KeyShape::kOther;
  // For any array but Arrow's. For C++ strings it holds only the validity.
  Chunk chunk_;
  Buffer<bool> bools_;
  ArrowColumn arrow_;
  ColumnReader reader_;
};

}  // namespace orderby
