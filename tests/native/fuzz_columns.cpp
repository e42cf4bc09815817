// Arrow columns through the reader: sound ones against the reference order, and damaged ones for
// reads out of bounds. Also the steps that the wrapper's windows of text go through.

#include <cstddef>
#include <cstdint>
#include <cstdlib>

#include "choices.h"
#include "play_columns.h"
#include "play_window.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace orderby::test;
  Choices choices(size, {data, size});
  if (choices.OneIn(4)) {
    if (!PlayWindow(choices)) std::abort();
    return 0;
  }
  const bool is_damaged = choices.OneIn(2);
  if (PlayColumns(choices, 100, is_damaged) == Outcome::kWrong) std::abort();
  return 0;
}
