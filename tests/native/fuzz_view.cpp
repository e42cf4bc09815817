// After any edits, a view must read as the reference order.

#include <cstdlib>

#include "play_view.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace orderby::test;
  Choices choices(size, {data, size});
  const size_t rows = choices.Below(choices.Byte() == 0xFF ? 3000 : 130);
  if (!PlayView(rows, choices.Below(24), choices)) std::abort();
  return 0;
}
