#include "api/boundary_filter.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "support/simd.h"

namespace orderby {
namespace {

constexpr size_t kNumbersPerStep = 8;
constexpr size_t kStringsPerBlock = 256;

// As a.compare(b). Most pairs differ in their first byte, and take no call.
int CompareStrings(std::string_view a, std::string_view b) {
  if (a.empty() || b.empty() || a.front() == b.front()) return a.compare(b);
  return static_cast<uint8_t>(a.front()) - static_cast<uint8_t>(b.front());
}

}  // namespace

BoundaryFilter::BoundaryFilter(const SortKeys& keys, uint32_t boundary_row)
    : keys_(keys),
      order_(keys.RulesOf(0), arena_),
      boundary_row_(boundary_row),
      last_tie_(keys.size() == 1 ? boundary_row : keys.rows()) {}

Status BoundaryFilter::Run() {
  uint64_t value = 0;
  const Status status = keys_.Read(0, {&boundary_row_}, {&value, &boundary_type_, 1}, arena_);
  if (status != Status::kOk) return status;
  boundary_ = order_.EntryOf(boundary_type_, value);
  if (FormOf(boundary_type_) == Form::kFloat64 && IsNan(value)) boundary_type_ = kNullType;
  return keys_.first_shape() == KeyShape::kPlainStrings && boundary_type_ != kNullType
             ? SiftPlainStrings()
             : SiftTuples();
}

Status BoundaryFilter::SiftTuples() {
  const size_t boundary_bytes = arena_.size();
  for (Block block; !block.IsLast(keys_);) {
    arena_.set_size(boundary_bytes);
    if (const Status status = block.ReadNext(keys_, arena_); status != Status::kOk) return status;
    if (!MakeRoom(block.size)) return Status::kOutOfMemory;
    switch (FormOf(boundary_type_)) {
      case Form::kFloat64:
        SiftNumbers<Form::kFloat64>(block);
        break;
      case Form::kInt64:
        SiftNumbers<Form::kInt64>(block);
        break;
      case Form::kUint64:
        SiftNumbers<Form::kUint64>(block);
        break;
      default:
        for (size_t i = 0; i < block.size; ++i) SiftTuple(block, i);
    }
  }
  return Status::kOk;
}

// A number is surely behind if its lead is one of the `count` from `first` on. Those end at
// infinity, since NaN lies beyond. Any other row is left to SiftTuple.
template <Form kForm>
void BoundaryFilter::SiftNumbers(const Block& block) {
  const uint64_t flip = order_.flip();
  const uint64_t infinity = kInfinityBits | (flip & kSignBit);
  const uint64_t last = kForm == Form::kFloat64 ? AsUnsigned<kForm>(infinity) ^ flip : UINT64_MAX;
  const uint64_t first = boundary_.lead + (block.first > last_tie_ ? 0 : 1);
  const uint64_t count = last - boundary_.lead;
  const auto distance = [=](auto values) { return (AsUnsigned<kForm>(values) ^ flip) - first; };

  const uint64_t same_types = boundary_type_ * uint64_t{0x0101010101010101};
  const auto are_all_behind = [&](size_t from) {
    // SSE2 cannot compare 64-bit lanes, but the difference of two halves has the right sign.
    U64x2 signs = {kSignBit, kSignBit};
#pragma GCC unroll 4
    for (size_t i = from; i < from + kNumbersPerStep; i += 2) {
      signs &= (distance(LoadVector<U64x2>(&block.values[i])) >> 1) - (count >> 1);
    }
    return (signs[0] & signs[1]) != 0 && LoadUnaligned<uint64_t>(&block.types[from]) == same_types;
  };
  for (size_t from = 0; from < block.size; from += kNumbersPerStep) {
    const size_t end = std::min(from + kNumbersPerStep, block.size);
    if (end - from == kNumbersPerStep && are_all_behind(from)) continue;
    for (size_t i = from; i < end; ++i) {
      if (block.types[i] != boundary_type_ || distance(block.values[i]) >= count)
        SiftTuple(block, i);
    }
  }
}

void BoundaryFilter::SiftTuple(const Block& block, size_t i) {
  const TupleOrder::Entry entry = order_.EntryOf(block.types[i], block.values[i]);
  KeepUnlessBehind(block.first + i, order_.Compare(entry, boundary_));
}

Status BoundaryFilter::SiftPlainStrings() {
  const std::string_view boundary(reinterpret_cast<const char*>(arena_.data()),
                                  boundary_.bytes.length);
  const int side_of_null = order_.Compare(order_.EntryOf(kNullType, 0), boundary_);
  const bool descends = order_.flip() != 0;
  std::array<StringOrNull, kStringsPerBlock> strings;
  for (size_t first = 0; first < keys_.rows(); first += strings.size()) {
    const size_t size = std::min(strings.size(), keys_.rows() - first);
    const Status status = keys_.ViewStrings(first, {strings.data(), size});
    if (status != Status::kOk) return status;
    if (!MakeRoom(size)) return Status::kOutOfMemory;
    for (size_t i = 0; i < size; ++i) {
      const StringOrNull& string = strings[i];
      if (!string) {
        KeepUnlessBehind(first + i, side_of_null);
      } else {
        KeepUnlessBehind(first + i, descends ? CompareStrings(boundary, *string)
                                             : CompareStrings(*string, boundary));
      }
    }
  }
  return Status::kOk;
}

bool BoundaryFilter::MakeRoom(size_t rows) {
  return count_ + rows <= kept_.capacity() || kept_.Reserve(2 * (count_ + rows));
}

void BoundaryFilter::KeepUnlessBehind(size_t row, int side) {
  if (side < 0 || (side == 0 && row <= last_tie_)) kept_[count_++] = row;
}

}  // namespace orderby
