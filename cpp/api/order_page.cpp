#include "api/order_page.h"

#include <algorithm>
#include <cstddef>
#include <random>

#include "api/boundary_filter.h"
#include "api/order_by_job.h"
#include "support/bits.h"
#include "support/buffer.h"

namespace orderby {
namespace {

// The boundary is this far into the sample: a multiple of the rows that it should have up to the
// page's end, and some more. That is too short for less than one page in a thousand.
constexpr size_t kMarginFactor = 3;
constexpr size_t kMarginRows = 5;

Status FindBoundary(const SortKeys& keys, size_t wanted, uint32_t& boundary) {
  // Near half the square root, which balances the sample against the rows that stay.
  const size_t stride = size_t{1} << BitWidth(keys.rows() / 4) / 2;
  const size_t size = keys.rows() / stride;
  Buffer<uint32_t> sample;
  if (!sample.Reserve(size)) return Status::kOutOfMemory;
  // Even steps could keep time with a pattern in the rows. No result depends on this choice.
  std::minstd_rand random;
  for (size_t i = 0; i < size; ++i) sample[i] = i * stride + (random() & (stride - 1));
  const size_t end = std::min({kMarginFactor * wanted / stride + kMarginRows, wanted, size});
  return OrderByJob(keys, 1, {sample.data(), size}, {end - 1, end}, &boundary);
}

}  // namespace

std::optional<Status> OrderPage(const SortKeys& keys, Range page, uint32_t* out) {
  uint32_t boundary = 0;
  if (const Status status = FindBoundary(keys, page.end, boundary); status != Status::kOk) {
    return status;
  }
  BoundaryFilter filter(keys, boundary);
  if (const Status status = filter.Run(); status != Status::kOk) return status;
  if (filter.kept().size() < page.end) return std::nullopt;
  return OrderByJob(keys, keys.size(), filter.kept(), page, out);
}

}  // namespace orderby
