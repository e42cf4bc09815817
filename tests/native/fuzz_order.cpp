// Well-formed tables must come out in the reference order.

#include <cstdlib>

#include "generate.h"
#include "reference.h"
#include "run_job.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace orderby::test;
  Choices choices(size, {data, size});
  const size_t rows = choices.Below(choices.Byte() == 0xFF ? 1200 : 48);
  const Table table = GenerateTable(rows, choices);
  if (CoreOrder(table) != ReferenceOrder(table)) std::abort();
  return 0;
}
