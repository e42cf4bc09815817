#include "collate/presorter.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "parse/numeral.h"
#include "support/bits.h"

namespace orderby {
namespace {

constexpr size_t kUnitCount = 1 << 16;
constexpr int kWeightBits = 16;
// A repeat that is missed only costs a call of the collator, so no input makes the search long.
constexpr uint32_t kMaxProbes = 8;
// A lone digit under numeric ordering: two wide weights and a length.
constexpr uint64_t kMaxGrowth = 5;

// The bytes of `text` from `at` on, up to eight. The arena's padding allows the load.
uint64_t WordAt(const uint8_t* bytes, Slice text, uint32_t at) {
  const auto word = LoadUnaligned<uint64_t>(bytes + text.start + at);
  const uint32_t left = text.length - at;
  return left < sizeof word ? word & LowBits(static_cast<int>(left) * 8) : word;
}

[[gnu::always_inline]] inline uint32_t TakeUnit(const uint8_t*& in) {
  uint32_t unit = *in++;
  if (unit < 0x80) return unit;
  const bool has_three_bytes = unit >= 0xE0;
  unit = (unit & 0x1F) << 6 | (*in++ & 0x3F);
  return has_three_bytes ? (unit << 6 | (*in++ & 0x3F)) % kUnitCount : unit;
}

}  // namespace

bool Presorter::Survey(SortJob& job) {
  const TupleColumn column = job.column();
  rows_ = column.size;
  table_bits_ = BitWidth(rows_ + rows_ / 2);
  const size_t table_size = size_t{1} << table_bits_;
  if (!units_.Reserve(kUnitCount) || !weights_.Reserve(kUnitCount) || !table_.Reserve(table_size) ||
      !texts_.Reserve(rows_) || !first_rows_.Reserve(rows_) || !places_.Reserve(rows_)) {
    return false;
  }
  std::memset(weights_.data(), 0, kUnitCount * sizeof(uint32_t));
  std::memset(table_.data(), 0, table_size * sizeof(uint32_t));
  unit_count_ = distinct_count_ = 0;
  AddUnit('0');

  const uint8_t* const bytes = job.arena().data();
  for (uint32_t row = 0; row < rows_; ++row) {
    texts_[distinct_count_] = column.values[row];
    places_[row] = FindOrAdd(row, bytes);
  }
  return true;
}

void Presorter::AddUnit(uint32_t unit) {
  if (weights_[unit] != 0) return;
  weights_[unit] = 1;
  units_[unit_count_++] = unit;
}

// Gives the number of the string that stands after the last in `texts_`.
uint32_t Presorter::FindOrAdd(uint32_t row, const uint8_t* bytes) {
  constexpr uint64_t kGoldenRatio = 0x9E3779B97F4A7C15;
  const Slice text = Slice::Unpack(texts_[distinct_count_]);
  uint64_t hash = 0;
  for (uint32_t at = 0; at < text.length; at += sizeof hash) {
    hash = (hash ^ hash >> 32 ^ WordAt(bytes, text, at)) * kGoldenRatio;
  }
  for (uint32_t probe = 0; probe < kMaxProbes && text.length < kCutLength; ++probe) {
    uint32_t& entry = table_[hash >> (64 - table_bits_) ^ probe % (1U << table_bits_)];
    if (entry == 0) {
      entry = distinct_count_ + 1;
      break;
    }
    const Slice other = Slice::Unpack(texts_[entry - 1]);
    if (other.length != text.length) continue;
    uint32_t at = 0;
    while (at < text.length && WordAt(bytes, text, at) == WordAt(bytes, other, at)) at += 8;
    if (at >= text.length) return entry - 1;
  }
  for (const uint8_t* in = bytes + text.start; in < bytes + text.end();) AddUnit(TakeUnit(in));
  first_rows_[distinct_count_] = row;
  return distinct_count_++;
}

bool Presorter::Sort(SortJob& job, bool numeric) {
  const size_t text_size = job.arena().size();
  if (job.Open(distinct_count_, {0, distinct_count_}, 2) != Status::kOk) return false;
  for (int shift = 0; job.pending() != 0; shift += kWeightBits) {
    // The job empties its arena, but leaves the bytes where they are.
    job.arena().set_size(text_size);
    if (!WriteWeights(job, shift, numeric) || job.Refine({}) != Status::kOk) return false;
  }
  const uint32_t* const order = job.order();
  uint32_t* const place_of_string = first_rows_.data();
  for (uint32_t place = 0; place < distinct_count_; ++place) {
    table_[place] = std::exchange(place_of_string[order[place]], place);
  }
  for (size_t row = 0; row < rows_; ++row) places_[row] = place_of_string[places_[row]];
  return true;
}

bool Presorter::WriteWeights(SortJob& job, int shift, bool numeric) const {
  const uint32_t* const weights = weights_.data();
  const auto weight_of = [=](uint32_t unit) -> uint16_t { return weights[unit] >> shift; };
  uint32_t wide = 0;
  for (const uint32_t unit : units()) wide |= weight_of(unit) > 0xFF ? 1 : 0;

  Arena& arena = job.arena();
  const TupleColumn column = job.column();
  const uint32_t* const picks = column.size == distinct_count_ ? nullptr : job.pending_rows();
  for (size_t i = 0; i < column.size; ++i) {
    const Slice text = Slice::Unpack(texts_[picks == nullptr ? i : picks[i]]);
    if (!arena.ReserveMore(kMaxGrowth * text.length)) return false;
    const uint8_t* in = arena.data() + text.start;
    const uint8_t* const end = in + text.length;
    uint8_t* out = arena.data() + arena.size();
    const auto put = [&](uint16_t weight) {
      out[0] = weight >> 8;
      out[wide] = weight;
      out += weight == 0 ? 0 : 1 + wide;
    };
    for (const uint8_t* digits_end = in; in < end; put(weight_of(TakeUnit(in)))) {
      if (!numeric || in < digits_end || !IsDigit(*in)) continue;
      // A number starts with the weight of 0 and its count of digits, leading zeros aside.
      digits_end = std::find_if_not(in, end, IsDigit);
      while (*in == '0' && in + 1 < digits_end) ++in;
      put(weight_of('0'));
      *out++ = digits_end - in;
    }
    const size_t start = arena.size();
    arena.set_size(out - arena.data());
    column.values[i] = Slice::Between(start, arena.size()).Pack();
    column.types[i] = MakeType(0, Form::kBytes);
  }
  return true;
}

}  // namespace orderby
