#include "api/order_rows.h"

#include <cstddef>
#include <numeric>
#include <optional>

#include "api/is_in_order.h"
#include "api/order_by_counting.h"
#include "api/order_by_job.h"
#include "api/order_few.h"
#include "api/order_page.h"

namespace orderby {
namespace {

// With fewer, what a special route costs to set up or to try is more than it saves.
constexpr size_t kMinRowsForSpecialRoutes = 2048;
// With more than one row in this many up to the page's end, too many would be left to sort.
constexpr size_t kMinRowsPerWanted = 32;

// Gives nothing if none applies, or if the one that it tried has given way.
std::optional<Status> TrySpecialRoute(const SortKeys& keys, Range page, uint32_t* out) {
  if (page.end <= keys.rows() / kMinRowsPerWanted) return OrderPage(keys, page, out);
  const KeyShape shape = keys.first_shape();
  if (shape == KeyShape::kIntegers && keys.size() == 1 && page.size() == keys.rows()) {
    if (const std::optional<Status> status = OrderByCounting(keys, out)) return status;
  }
  if ((shape == KeyShape::kIntegers || shape == KeyShape::kDoubles) && IsInOrder(keys)) {
    std::iota(out, out + page.size(), static_cast<uint32_t>(page.begin));
    return Status::kOk;
  }
  return std::nullopt;
}

Status TakeRoute(const SortKeys& keys, Range page, uint32_t* out) {
  if (page.size() == 0) return Status::kOk;
  if (keys.rows() <= kMaxFewRows) return OrderFew(keys, page, out);
  if (keys.rows() >= kMinRowsForSpecialRoutes) {
    if (const std::optional<Status> status = TrySpecialRoute(keys, page, out)) return *status;
  }
  return OrderByJob(keys, keys.size(), {}, page, out);
}

}  // namespace

OrderStatus OrderRows(const SortKeys& keys, Range page, uint32_t* out) {
  return AsOrderStatus(TakeRoute(keys, page, out));
}

OrderStatus AsOrderStatus(Status status) {
  if (status == Status::kOk) return OrderStatus::kOk;
  return status == Status::kOutOfMemory ? OrderStatus::kOutOfMemory
                                        : OrderStatus::kInvalidArrowArray;
}

}  // namespace orderby
