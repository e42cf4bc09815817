#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "sort/sort_job.h"
#include "support/buffer.h"
#include "tuples/tuple.h"

namespace orderby {

// Brings strings near the order of a collator that only the wrapper can call, and sets repeats
// aside, so that the collator has little left to do:
//
//   fill job.column() with text;  presorter.Survey(job);
//   fill weights() for units();   presorter.Sort(job, numeric);
//   distinct_rows(), places()
//
// The text has each UTF-16 unit encoded on its own, as if by UTF-8. Both steps return false when
// memory runs out.
class Presorter {
 public:
  // The wrapper may cut a string off at this many units, so text of this length is never a repeat.
  static constexpr uint32_t kCutLength = 256;

  // The job must have been opened for at least one row, and its slices must lie in its arena.
  [[nodiscard]] bool Survey(SortJob& job);

  // The units in the text, and '0'.
  std::span<const uint32_t> units() const { return {units_.data(), unit_count_}; }
  // By unit: the weight of its letter, and 16 bits higher that of its accent and case. A weight of
  // 0 is skipped.
  uint32_t* weights() const { return weights_.data(); }

  // With `numeric`, runs of ASCII digits go by their value.
  [[nodiscard]] bool Sort(SortJob& job, bool numeric);

  // The first row of each string, in order. A few repeats may remain among them.
  std::span<const uint32_t> distinct_rows() const { return {table_.data(), distinct_count_}; }
  // By row: where in those its string is.
  const uint32_t* places() const { return places_.data(); }

 private:
  void AddUnit(uint32_t unit);
  uint32_t FindOrAdd(uint32_t row, const uint8_t* bytes);
  bool WriteWeights(SortJob& job, int shift, bool numeric) const;

  size_t rows_ = 0;
  size_t unit_count_ = 0;
  size_t distinct_count_ = 0;
  int table_bits_ = 0;

  Buffer<uint32_t> units_;
  Buffer<uint32_t> weights_;
  // A hash table of strings' numbers plus one, until the sort needs it no more.
  Buffer<uint32_t> table_;
  // These two are by a string's number, which is what `places_` holds before the sort.
  Buffer<uint64_t> texts_;
  Buffer<uint32_t> first_rows_;
  Buffer<uint32_t> places_;
};

}  // namespace orderby
