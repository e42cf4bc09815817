#include "api/order_rows.h"

#include <cstddef>
#include <optional>

#include "api/order_by_counting.h"
#include "api/order_by_job.h"
#include "api/order_few.h"
#include "api/order_page.h"

namespace orderby {
namespace {

// Below this, the sample and the pass cost more than they save.
constexpr size_t kMinSiftedRows = 1024;
// With more than one row in this many up to the page's end, too many would be left to sort.
constexpr size_t kMinRowsPerWanted = 32;
// Below this, clearing and adding up the counters takes longer than a job.
constexpr size_t kMinCountedRows = 2048;

Status TakeRoute(const SortKeys& keys, Range page, uint32_t* out) {
  const size_t rows = keys.rows();
  if (page.size() == 0) return Status::kOk;
  if (rows <= kMaxFewRows) return OrderFew(keys, page, out);
  std::optional<Status> status;
  if (rows >= kMinSiftedRows && page.end <= rows / kMinRowsPerWanted) {
    status = OrderPage(keys, page, out);
  } else if (rows >= kMinCountedRows && page.size() == rows && keys.size() == 1 &&
             keys.first_shape() == KeyShape::kIntegers) {
    status = OrderByCounting(keys, out);
  }
  return status ? *status : OrderByJob(keys, keys.size(), {}, page, out);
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
