#include "run_job.h"

#include <cstdlib>

#include "boundary/extras_calls.h"
#include "write_tuples.h"

namespace orderby::test {

OpenJob::OpenJob(size_t rows, Range page, size_t keys)
    : handle_(job_calls::Open(0, rows, page.begin, page.end, keys)) {
  if (handle_ == 0) std::abort();
}

TupleColumn OpenJob::column() const { return ColumnAt(handle_); }

const uint32_t* OpenJob::pending_rows() const {
  return ArrayAt<uint32_t>(At<Exchange>(handle_).pending_rows);
}

Status OpenJob::Refine(uint32_t rules, uint32_t arena_size) const {
  return static_cast<Status>(extras::Refine(handle_, rules, arena_size, true));
}

Order OpenJob::order(size_t size) const {
  const uint32_t* const rows = ArrayAt<uint32_t>(At<Exchange>(handle_).order);
  return {rows, rows + size};
}

std::optional<Order> CoreOrder(const Table& table) {
  const OpenJob job(table.rows, table.page, table.keys.size());
  for (auto key = table.keys.begin(); job.column().size != 0; ++key) {
    const bool has_all_rows = job.column().size == table.rows;
    const uint32_t arena_size = WriteTuples(job.handle(), [&](size_t i) {
      return key->values[has_all_rows ? i : job.pending_rows()[i]];
    });
    if (job.Refine(PackRules(key->rules), arena_size) != Status::kOk) return std::nullopt;
  }
  return job.order(table.page.size());
}

}  // namespace orderby::test
