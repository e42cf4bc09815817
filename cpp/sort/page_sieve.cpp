#include "sort/page_sieve.h"

#include <algorithm>

#include "keys/bands.h"
#include "keys/number_key.h"
#include "support/bits.h"
#include "support/simd.h"

namespace orderby {
namespace {

constexpr int kBandBits = 7;
constexpr int kPayloadBits = 64 - kBandBits;
constexpr int kUnitBits = 16;
constexpr size_t kStep = 8;
constexpr uint64_t kLastKey = ~uint64_t{0};

static_assert(kBandCount < 1 << kBandBits, "no tuple has the last key");

constexpr uint64_t FirstKeyOf(uint8_t band) { return uint64_t{band} << kPayloadBits; }

}  // namespace

bool PageSieve::Open(size_t wanted, const KeyRules& rules) {
  if (wanted == 0 || !best_.Reserve(wanted)) return false;
  std::fill_n(best_.data(), wanted, kLastKey);
  wanted_ = wanted;
  rules_ = rules;
  return true;
}

size_t PageSieve::Sift(TupleColumn block, uint32_t* places) {
  size_t count = 0;
  for (size_t i = 0; (i = SkipNumbersBehind(block, i)) < block.size;) {
    for (const size_t end = std::min(i + kStep, block.size); i < end; ++i) {
      const Bounds bounds = BoundsOf(block.types[i], block.values[i]);
      if (bounds.best > best_[0]) continue;
      places[count++] = i;
      if (bounds.worst < best_[0]) ReplaceWorst(bounds.worst);
    }
  }
  return count;
}

// Nearly every row of a column of numbers ends here, eight at a time.
size_t PageSieve::SkipNumbersBehind(TupleColumn block, size_t from) const {
  if (from + kStep > block.size || FormOf(block.types[from]) != Form::kFloat64) return from;
  const uint8_t type = block.types[from];
  if (best_[0] >> kPayloadBits != BandOf(type, rules_)) return from;

  // The worst number that has the boundary for its key. If that is NaN, nothing is skipped.
  const uint64_t payload = best_[0] << kBandBits | LowBits(kBandBits);
  const double sign = rules_.descending ? -1 : 1;
  const double limit =
      sign * BitCast<double>(DoubleEncoder::Decode(rules_.descending ? ~payload : payload));
  const uint64_t same_types = type * uint64_t{0x0101010101010101};
  for (; from + kStep <= block.size; from += kStep) {
    I64x2 are_behind = {-1, -1};
    for (size_t i = 0; i < kStep; i += 2) {
      are_behind &= BitCast<I64x2>(LoadVector<F64x2>(block.values + from + i) * sign > limit);
    }
    if ((are_behind[0] & are_behind[1]) == 0) break;
    if (LoadUnaligned<uint64_t>(block.types + from) != same_types) break;
  }
  return from;
}

PageSieve::Bounds PageSieve::BoundsOf(uint8_t type, uint64_t value) const {
  const Form form = FormOf(type);
  uint8_t band = BandOf(type, rules_);
  Bounds payload{0, LowBits(kPayloadBits)};
  if (form == Form::kFloat64) {
    const uint64_t encoded = DoubleEncoder(rules_).Encode(value);
    if (encoded == DoubleEncoder::kNan) band = NanBand(type, rules_);
    payload.best = payload.worst = encoded >> kBandBits;
  } else if (IsParsed(form, rules_) || form == Form::kTokens) {
    // Text that cannot be read goes in another band, and the sort must see any that is malformed.
    return {0, kLastKey};
  } else if (form == Form::kText) {
    payload = BoundsOfLead(value);
  }
  if (rules_.descending) {
    payload = {LowBits(kPayloadBits) - payload.worst, LowBits(kPayloadBits) - payload.best};
  }
  return {FirstKeyOf(band) | payload.best, FirstKeyOf(band) | payload.worst};
}

PageSieve::Bounds PageSieve::BoundsOfLead(uint64_t lead) const {
  uint64_t known = 0;
  for (int shift = (kLeadUnits - 1) * kUnitBits; shift >= 0; shift -= kUnitBits) {
    uint32_t unit = static_cast<uint16_t>(lead >> shift);
    const bool is_number = ReadsNumbers(rules_.text) && unit - '0' < 10;
    if (unit >= kUnknownUnit || is_number) return {known, known | LowBits(shift + kUnitBits)};
    if (FoldsCase(rules_.text) && unit - 'A' <= 'Z' - 'A') unit += 'a' - 'A';
    known |= uint64_t{unit} << shift;
  }
  return {known, known};
}

// NOLINTNEXTLINE(readability-make-member-function-const): it writes to the heap.
void PageSieve::ReplaceWorst(uint64_t key) {
  size_t at = 0;
  for (size_t child = 1; child < wanted_; child = 2 * at + 1) {
    if (child + 1 < wanted_ && best_[child + 1] > best_[child]) ++child;
    if (best_[child] <= key) break;
    best_[at] = best_[child];
    at = child;
  }
  best_[at] = key;
}

}  // namespace orderby
