#include "columns/coarsener.h"

#include <algorithm>
#include <cstring>

#include "support/bits.h"

namespace orderby {
namespace {

constexpr size_t kLeadBytes = 7;
// Under these top bits, a lead's bits are those of a positive double, and in the same order.
constexpr uint64_t kExponent = uint64_t{1} << 62;

}  // namespace

void Coarsener::Start(TupleColumn first_block, const Arena& arena) {
  prefix_size_ = 0;
  bool is_first = true;
  for (size_t i = 0; i < first_block.size; ++i) {
    if (FormOf(first_block.types[i]) != Form::kText) continue;
    const Slice slice = Slice::Unpack(first_block.values[i]);
    const uint8_t* const text = arena.data() + slice.start;
    if (is_first) {
      prefix_size_ = std::min<size_t>(slice.length, kMaxPrefix);
      std::memcpy(prefix_.data(), text, prefix_size_);
    }
    is_first = false;
    prefix_size_ = Matching(text, slice.length);
  }
}

size_t Coarsener::Matching(const uint8_t* text, size_t size) const {
  size_t at = 0;
  while (at < prefix_size_ && at < size && text[at] == prefix_[at]) ++at;
  return at;
}

uint64_t Coarsener::LeadOf(const uint8_t* text, size_t size) const {
  const size_t matching = Matching(text, size);
  text += matching;
  size = std::min(size - matching, kLeadBytes);
  if (matching < prefix_size_) {
    return size == 0 || *text < prefix_[matching] ? 0 : LowBits(8 * kLeadBytes);
  }
  const auto bytes = LoadUnaligned<uint64_t>(text);
  return __builtin_bswap64(bytes & LowBits(8 * static_cast<int>(size))) >> 8;
}

void Coarsener::Coarsen(TupleColumn block, const Arena& arena) const {
  for (size_t i = 0; i < block.size; ++i) {
    uint64_t& value = block.values[i];
    const Form form = FormOf(block.types[i]);
    if (form == Form::kInt64) {
      value = BitCast<uint64_t>(static_cast<double>(static_cast<int64_t>(value)));
    } else if (form == Form::kUint64) {
      value = BitCast<uint64_t>(static_cast<double>(value));
    } else if (form == Form::kText) {
      const Slice slice = Slice::Unpack(value);
      value = kExponent | LeadOf(arena.data() + slice.start, slice.length) << 4;
    } else {
      continue;
    }
    block.types[i] = MakeType(RankOf(block.types[i]), Form::kFloat64);
  }
}

}  // namespace orderby
