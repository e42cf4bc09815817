#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Turns a column's integers and text into doubles, which sort/page_sieve.h is quickest at. A value
// that is before another never gets the greater double, but they may get the same. That is all that
// a sieve needs.
//
// Text goes by its first bytes after those that the first block has in common, so that the rows of
// a column of URLs do not all tie.
class Coarsener {
 public:
  // Both are for text that goes by its bytes as they are.
  void Start(TupleColumn first_block, const Arena& arena);
  void Coarsen(TupleColumn block, const Arena& arena) const;

 private:
  static constexpr size_t kMaxPrefix = 64;

  size_t Matching(const uint8_t* text, size_t size) const;
  uint64_t LeadOf(const uint8_t* text, size_t size) const;

  size_t prefix_size_ = 0;
  std::array<uint8_t, kMaxPrefix> prefix_;
};

}  // namespace orderby
