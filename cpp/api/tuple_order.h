#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>

#include "columns/chunk.h"
#include "columns/doubles_as_integers.h"
#include "keys/bands.h"
#include "keys/key_rules.h"
#include "keys/number_key.h"
#include "support/bits.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// An unsigned integer in the order of the numbers of one form. A double is read only by its bits.
// For one number, or a vector of them.
template <Form kForm, typename Bits>
Bits AsUnsigned(Bits bits) {
  if constexpr (kForm == Form::kFloat64) {
    // Negates a negative one without a branch, which also makes -0 tie with 0.
    const Bits negative = -(bits >> 63);
    return (bits ^ (negative | kSignBit)) - negative;
  }
  return bits ^ (kForm == Form::kInt64 ? kSignBit : 0);
}

// Compares the tuples that SortKeys gives, two at a time, in the order that a SortJob gives them.
class TupleOrder {
 public:
  struct Entry {
    // A number, or the first eight bytes of a string. Lower comes first, in either direction.
    uint64_t lead;
    // Empty for all but a string.
    Slice bytes;
    uint8_t band;
  };

  // The arena may grow, but must keep the strings of the entries that are compared.
  TupleOrder(const KeyRules& rules, const Arena& arena)
      : rules_(rules), arena_(arena), flip_(rules.descending ? ~uint64_t{0} : 0) {}

  uint64_t flip() const { return flip_; }

  Entry EntryOf(uint8_t type, uint64_t value) const {
    const Form form = FormOf(type);
    if (form == Form::kNone || (form == Form::kFloat64 && IsNan(value))) {
      return {0, {}, BandOf(kNullType, rules_)};
    }
    const uint8_t band = BandOf(type, rules_);
    if (form == Form::kFloat64) return {AsUnsigned<Form::kFloat64>(value) ^ flip_, {}, band};
    if (form == Form::kInt64) return {AsUnsigned<Form::kInt64>(value) ^ flip_, {}, band};
    if (form == Form::kUint64) return {value ^ flip_, {}, band};
    const Slice bytes = Slice::Unpack(value);
    return {LeadOf(bytes) ^ flip_, bytes, band};
  }

  // Negative if `a` comes first, and 0 for a tie.
  int Compare(const Entry& a, const Entry& b) const {
    if (a.band != b.band) return a.band - b.band;
    if (a.lead != b.lead) return a.lead < b.lead ? -1 : 1;
    return rules_.descending ? CompareBytes(b.bytes, a.bytes) : CompareBytes(a.bytes, b.bytes);
  }

 private:
  // The arena's padding allows the wide load.
  uint64_t LeadOf(Slice bytes) const {
    if (bytes.length == 0) return 0;
    const int excess = 64 - 8 * static_cast<int>(std::min<uint32_t>(bytes.length, 8));
    const uint64_t eight = __builtin_bswap64(LoadUnaligned<uint64_t>(arena_.data() + bytes.start));
    return eight >> excess << excess;
  }

  int CompareBytes(Slice a, Slice b) const {
    const uint32_t common = std::min(a.length, b.length);
    const int order =
        common == 0 ? 0 : std::memcmp(arena_.data() + a.start, arena_.data() + b.start, common);
    // No string has 2 GiB.
    return order != 0 ? order : static_cast<int>(a.length) - static_cast<int>(b.length);
  }

  const KeyRules rules_;
  const Arena& arena_;
  const uint64_t flip_;
};

}  // namespace orderby
