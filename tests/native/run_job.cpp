#include "run_job.h"

#include "sort/sort_job.h"
#include "write_tuples.h"

namespace orderby::test {
namespace {

bool WriteColumn(const Key& key, SortJob& job) {
  const TupleColumn column = job.column();
  return WriteTuples(column, job.arena(), [&](size_t i) {
    return key.values[column.size == key.values.size() ? i : job.pending_rows()[i]];
  });
}

}  // namespace

std::optional<Order> CoreOrder(const Table& table) {
  SortJob job;
  if (job.Open(table.rows, table.page, table.keys.size()) != Status::kOk) return std::nullopt;
  for (auto key = table.keys.begin(); job.pending() != 0; ++key) {
    if (!WriteColumn(*key, job) || job.Refine(key->rules) != Status::kOk) return std::nullopt;
  }
  return Order(job.order(), job.order() + table.page.size());
}

}  // namespace orderby::test
