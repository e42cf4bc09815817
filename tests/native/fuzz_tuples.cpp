// Arbitrary types, slices, token streams and rules must give an error or a permutation.

#include <algorithm>
#include <cstdlib>
#include <vector>

#include "choices.h"
#include "sort/sort_job.h"

namespace orderby::test {
namespace {

void FillColumn(SortJob& job, Choices& choices) {
  const size_t arena_size = choices.Below(200);
  if (!job.arena().Reserve(arena_size)) std::abort();
  std::generate_n(job.arena().data(), arena_size, [&] { return choices.Byte(); });
  job.arena().set_size(arena_size);

  const TupleColumn column = job.column();
  for (size_t i = 0; i < column.size; ++i) {
    column.types[i] = choices.Byte();
    // Mostly near the arena, since wild slices are all refused alike.
    column.values[i] =
        choices.OneIn(8) ? choices.Bits() : Slice{choices.Byte(), choices.Byte()}.Pack();
  }
}

void SortAnything(Choices& choices) {
  const size_t rows = choices.Below(40);
  SortJob job;
  if (job.Open(rows, {0, rows}, 2) != Status::kOk) std::abort();
  while (job.pending() != 0) {
    const KeyRules rules = KeyRules::Unpack(choices.Below(512));
    FillColumn(job, choices);
    if (job.Refine(rules) != Status::kOk) return;
  }
  std::vector<bool> seen(rows);
  for (const uint32_t row : std::span(job.order(), rows)) {
    if (row >= rows || seen[row]) std::abort();
    seen[row] = true;
  }
}

}  // namespace
}  // namespace orderby::test

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  orderby::test::Choices choices(size, {data, size});
  orderby::test::SortAnything(choices);
  return 0;
}
