#include "api/order_by_job.h"

#include <algorithm>

#include "columns/doubles_as_integers.h"
#include "sort/select_page.h"
#include "sort/sort_job.h"
#include "support/buffer.h"

namespace orderby {
namespace {

bool HasDoubles(TupleColumn tuples) {
  const std::span types(tuples.types, tuples.size);
  const auto first =
      std::find_if(types.begin(), types.end(), [](uint8_t type) { return type != kNullType; });
  return first != types.end() && FormOf(*first) == Form::kFloat64;
}

}  // namespace

Status OrderByJob(const SortKeys& keys, size_t key_count, std::span<const uint32_t> rows,
                  Range page, uint32_t* out) {
  const size_t size = rows.empty() ? keys.rows() : rows.size();
  Buffer<uint32_t> pending_rows;
  if (!pending_rows.Reserve(rows.size())) return Status::kOutOfMemory;
  SortJob job;
  const auto pending = [&]() -> const uint32_t* {
    if (job.pending() == size) return rows.empty() ? nullptr : rows.data();
    if (rows.empty()) return job.pending_rows();
    for (size_t i = 0; i < job.pending(); ++i) pending_rows[i] = rows[job.pending_rows()[i]];
    return pending_rows.data();
  };

  Status status = job.Open(size, page, key_count);
  for (size_t key = 0; status == Status::kOk && job.pending() != 0; ++key) {
    status = keys.Read(key, {pending()}, job.column(), job.arena());
    if (status != Status::kOk) return status;
    // A job would do arithmetic with them.
    if (HasDoubles(job.column())) DoublesAsIntegers(job.column());
    status = job.Refine(keys.RulesOf(key), {.select_page = SelectPage});
  }
  if (status != Status::kOk) return status;
  const uint32_t* const order = job.order();
  if (rows.empty()) {
    std::copy_n(order, page.size(), out);
  } else {
    std::transform(order, order + page.size(), out, [=](uint32_t index) { return rows[index]; });
  }
  return Status::kOk;
}

}  // namespace orderby
