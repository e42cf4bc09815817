// The boundary of the reader of columns. It follows the rules of extras_bindings.cpp.

#include <emscripten/bind.h>

#include "boundary/window_calls.h"

namespace orderby::windows {

static_assert(sizeof(Extent) == 4 * sizeof(uint32_t), "the wrapper writes one as four words");

void Bind() {
  using emscripten::function;
  function("stage", &Open);
  function("unstage", &Close);
  function("readWindow", &Read);
  function("coarsen", &Coarsen);
  function("rank", &Rank);
}

}  // namespace orderby::windows

EMSCRIPTEN_BINDINGS(windows) { emscripten::function("windows", &orderby::windows::Bind); }
