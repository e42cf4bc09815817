// The boundary of the extras: parsers, tokens and paging. It follows the rules of job_bindings.cpp.

#include <emscripten/bind.h>

#include "boundary/extras_calls.h"
#include "boundary/reader_calls.h"

namespace orderby::extras {

// The wrapper calls this once it has linked the part, so it never holds a function that is absent.
void Bind() {
  using emscripten::function;
  function("refineWithExtras", &Refine);
  function("sift", &Sift);

  function("openReader", &reader_calls::Open);
  function("parse", &reader_calls::Parse);
  function("spell", &reader_calls::Spell);
}

}  // namespace orderby::extras

EMSCRIPTEN_BINDINGS(extras) { emscripten::function("extras", &orderby::extras::Bind); }
