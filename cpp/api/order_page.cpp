#include "api/order_page.h"

#include <algorithm>
#include <cstddef>
#include <random>
#include <span>

#include "api/block.h"
#include "api/order_by_job.h"
#include "api/tuple_order.h"
#include "support/bits.h"
#include "support/buffer.h"

namespace orderby {
namespace {

// Gives the row that is number `wanted` of a sample, by the first key.
Status FindBoundary(const SortKeys& keys, size_t wanted, uint32_t& boundary) {
  // About wanted * stride rows will stay, so the two sorts are least when this is near the square
  // root of rows / wanted. It is at most that ratio, so the sample has `wanted` rows.
  const size_t stride = size_t{1} << BitWidth(keys.rows() / wanted) / 2;
  const size_t size = keys.rows() / stride;
  Buffer<uint32_t> sample;
  if (!sample.Reserve(size)) return Status::kOutOfMemory;
  // Even steps could keep time with a pattern in the rows. No result depends on this choice.
  std::minstd_rand random;
  for (size_t i = 0; i < size; ++i) sample[i] = i * stride + random() % stride;
  return OrderByJob(keys, 1, {sample.data(), size}, {wanted - 1, wanted}, &boundary);
}

// Lists the rows that are not behind a boundary.
class BoundaryFilter {
 public:
  BoundaryFilter(const SortKeys& keys, uint32_t boundary)
      : keys_(keys),
        order_(keys.RulesOf(0), arena_),
        boundary_row_(boundary),
        last_tie_(keys.size() == 1 ? boundary : keys.rows()) {}

  Status Run() {
    uint64_t value = 0;
    Status status = keys_.Read(0, {&boundary_row_}, {&value, &type_, 1}, arena_);
    if (status != Status::kOk) return status;
    boundary_ = order_.EntryOf(type_, value);
    if (FormOf(type_) == Form::kFloat64 && IsNan(value)) type_ = kNullType;

    const size_t boundary_bytes = arena_.size();
    for (Block block; !block.IsLast(keys_); Sift(block)) {
      arena_.set_size(boundary_bytes);
      status = block.ReadNext(keys_, arena_);
      if (status != Status::kOk) return status;
      const size_t room = count_ + block.size;
      if (room > kept_.capacity() && !kept_.Reserve(2 * room)) return Status::kOutOfMemory;
    }
    return Status::kOk;
  }

  std::span<const uint32_t> kept() const { return {kept_.data(), count_}; }

 private:
  void Sift(const Block& block) {
    switch (FormOf(type_)) {
      case Form::kFloat64:
        return SiftNumbers<Form::kFloat64>(block);
      case Form::kInt64:
        return SiftNumbers<Form::kInt64>(block);
      case Form::kUint64:
        return SiftNumbers<Form::kUint64>(block);
      default:
        for (size_t i = 0; i < block.size; ++i) KeepUnlessBehind(block, i);
    }
  }

  // Nearly every number is dropped by one comparison.
  template <Form kForm>
  void SiftNumbers(const Block& block) {
    const uint64_t flip = order_.flip();
    const uint64_t limit = boundary_.lead;
    const uint8_t type = type_;
    for (size_t i = 0, size = block.size; i < size; ++i) {
      const uint64_t value = block.values[i];
      const bool is_number = block.types[i] == type && !(kForm == Form::kFloat64 && IsNan(value));
      if (is_number && (AsUnsigned<kForm>(value) ^ flip) > limit) continue;
      KeepUnlessBehind(block, i);
    }
  }

  void KeepUnlessBehind(const Block& block, size_t i) {
    const size_t row = block.first + i;
    const int side = order_.Compare(order_.EntryOf(block.types[i], block.values[i]), boundary_);
    if (side < 0 || (side == 0 && row <= last_tie_)) kept_[count_++] = row;
  }

  const SortKeys& keys_;
  Arena arena_;
  const TupleOrder order_;
  const uint32_t boundary_row_;
  // A later row that ties with the boundary is behind it, unless there is another key.
  const size_t last_tie_;
  uint8_t type_ = kNullType;
  TupleOrder::Entry boundary_{};
  Buffer<uint32_t> kept_;
  size_t count_ = 0;
};

}  // namespace

Status OrderPage(const SortKeys& keys, Range page, uint32_t* out) {
  uint32_t boundary = 0;
  if (const Status status = FindBoundary(keys, page.end, boundary); status != Status::kOk) {
    return status;
  }
  BoundaryFilter filter(keys, boundary);
  if (const Status status = filter.Run(); status != Status::kOk) return status;
  return OrderByJob(keys, keys.size(), filter.kept(), page, out);
}

}  // namespace orderby
