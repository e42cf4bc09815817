#pragma once

#include <cstddef>
#include <cstdint>

#include "keys/key_rules.h"
#include "support/buffer.h"
#include "tuples/tuple.h"

namespace orderby {

// Finds the rows that cannot be among the first few, a block at a time, so that they need never be
// stored. It keeps the best keys so far, and drops a row that is surely behind all of them.
//
// Keys here are coarse: a band and 57 bits. Rows that tie on those stay, and so does any value that
// has no such key. So the sieve decides no order, and the sort that follows gives the same page as
// it would of all rows.
class PageSieve {
 public:
  // The value of a Form::kText tuple is not a slice here, but its lead: its first units, 16 bits
  // each from the top of the low 48, and 0 past its end. Nothing is known from a unit on that is
  // kUnknownUnit or above.
  static constexpr int kLeadUnits = 3;
  static constexpr uint32_t kUnknownUnit = 0xD800;

  // `wanted` is where the page ends, and is not 0. Returns false when memory runs out.
  [[nodiscard]] bool Open(size_t wanted, const KeyRules& rules);

  // Writes the places in the block of the tuples that stay, and returns their number.
  size_t Sift(TupleColumn block, uint32_t* places);

 private:
  // The coarse keys between which a tuple's lies.
  struct Bounds {
    uint64_t best;
    uint64_t worst;
  };

  // The first tuple from `from` on that might be no worse than the boundary.
  size_t SkipNumbersBehind(TupleColumn block, size_t from) const;
  Bounds BoundsOf(uint8_t type, uint64_t value) const;
  Bounds BoundsOfLead(uint64_t lead) const;
  void ReplaceWorst(uint64_t key);

  KeyRules rules_;
  size_t wanted_ = 0;
  // A heap of `wanted_` keys with the worst on top. That is the boundary.
  Buffer<uint64_t> best_;
};

}  // namespace orderby
