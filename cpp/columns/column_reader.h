#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

#include "columns/chunk.h"
#include "columns/read_chunk.h"
#include "keys/key_rules.h"
#include "sort/sort_job.h"
#include "support/buffer.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

using StringOrNull = std::optional<std::string_view>;

// One key of a sort, from chunks of one type that are all in memory:
//
//   reader.Open(chunks, rules);
//   reader.Refine(job);
//
// Each call gives kMalformed for an offset or an index that points outside its buffer. Only the
// rows that are read are checked, and all entries of a dictionary.
class ColumnReader {
 public:
  // Ranks the dictionaries. The chunks must outlive the reader, and the rules must pin missing
  // values first or last. NaN goes with those.
  Status Open(std::span<const Chunk> chunks, const KeyRules& rules);

  size_t size() const { return size_; }
  // The rules for what Read gives. They are not Open's where ranks stand for a dictionary's values.
  const KeyRules& rules() const { return rules_; }

  // Both fill `out` as ReadChunk does, so floats are Form::kFloat64: one for the rows from `first`
  // on, and one for `rows`, which ascend.
  Status ReadBlock(size_t first, TupleColumn out, Arena& arena) const;
  Status ReadRows(const uint32_t* rows, TupleColumn out, Arena& arena) const;
  // For chunks of strings: points at those of the rows from `first` on.
  Status ViewStrings(size_t first, std::span<StringOrNull> out) const;

  // Orders the pending rows of a job of all the column's rows, without floating-point arithmetic.
  Status Refine(SortJob& job) const;

 private:
  Status RankEntries();
  std::span<const size_t> ends() const {
    return {chunks_.size() > 1 ? ends_.data() : &size_, chunks_.size()};
  }
  size_t ChunkAt(size_t row) const;
  Status Read(const uint32_t* rows, size_t first, TupleColumn out, Arena& arena) const;

  std::span<const Chunk> chunks_;
  KeyRules rules_;
  size_t size_ = 0;
  // By chunk: the row that it ends at, and the first of `ranks_` that is its dictionary's. One
  // chunk without a dictionary, as a short column is, needs neither.
  Buffer<size_t> ends_;
  Buffer<size_t> first_entries_;
  Buffer<uint32_t> ranks_;
  uint32_t rank_of_null_ = 0;
};

}  // namespace orderby
