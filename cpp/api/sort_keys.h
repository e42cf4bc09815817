#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "columns/column_reader.h"
#include "columns/read_chunk.h"
#include "keys/key_rules.h"
#include "orderby/options.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// What a route may know of a key before it reads any of it.
enum class KeyShape : uint8_t {
  kOther,
  kIntegers,  // Its values are all Form::kInt64, or all Form::kUint64.
  kDoubles,
  kPlainStrings,  // They go by their bytes as they lie.
};

// The keys of one call of the library, whether they are columns or projections of rows.
class SortKeys {
 public:
  SortKeys(size_t keys, size_t rows, KeyShape first_shape)
      : keys_(keys), rows_(rows), first_shape_(first_shape) {}

  size_t size() const { return keys_; }
  size_t rows() const { return rows_; }
  KeyShape first_shape() const { return first_shape_; }

  // For the tuples that Read gives. They pin nulls first or last, and have no text mode.
  virtual KeyRules RulesOf(size_t key) const = 0;

  // Fills `out` for `rows`, which ascend, with the types that columns/read_chunk.h gives. Text goes
  // at the end of the arena, as bytes that are in the order of its collation.
  virtual Status Read(size_t key, Picks rows, TupleColumn out, Arena& arena) const = 0;

  // If the first key is plain strings: points at those of the rows from `first` on, which spares
  // copying them.
  virtual Status ViewStrings(size_t /*first*/, std::span<StringOrNull> /*out*/) const {
    return Status::kMalformed;
  }

 protected:
  ~SortKeys() = default;

 private:
  size_t keys_;
  size_t rows_;
  KeyShape first_shape_;
};

// All but the collation.
inline KeyRules RulesFor(Direction direction, Nulls nulls) {
  const bool descending = direction == Direction::kDescending;
  const bool nulls_lead =
      nulls == Nulls::kFirst || nulls == (descending ? Nulls::kHighest : Nulls::kLowest);
  return {.descending = descending,
          .nan = NanPlace::kMissing,
          .missing = nulls_lead ? MissingPlace::kFirst : MissingPlace::kLast};
}

}  // namespace orderby
