// The boundary of a sort; js/engine/bridge/bindings.ts has its types. Only integers cross, since
// embind's class handles cost more than a small sort does. Integers need none of its converters
// either, so the wrapper takes each function as embind registers it.

#include <emscripten/bind.h>

#include "boundary/job_calls.h"

namespace orderby {

static_assert(sizeof(Address) == sizeof(uint32_t), "the wrapper reads addresses as 32-bit words");

EMSCRIPTEN_BINDINGS(job) {
  using emscripten::function;
  function("reserve", &ReserveArena);

  function("open", &job_calls::Open);
  function("refine", &job_calls::Refine);
  function("places", &job_calls::Places);
  function("survey", &job_calls::Survey);
  function("presort", &job_calls::Presort);
  function("close", &job_calls::Close);
}

}  // namespace orderby
