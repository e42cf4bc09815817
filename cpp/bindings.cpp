// The whole boundary. js/generated/glue.d.cts declares it. Only integers cross, since embind's
// class handles cost more than a small sort does.

#include <emscripten/bind.h>

#include "boundary/job_calls.h"
#include "boundary/view_calls.h"

namespace orderby {

EMSCRIPTEN_BINDINGS(orderby) {
  using emscripten::function;
  function("reserve", &ReserveArena);

  function("open", &job_calls::Open);
  function("refine", &job_calls::Refine);
  function("close", &job_calls::Close);

  function("openView", &view::calls::Open);
  function("closeView", &view::calls::Close);
  function("openColumn", &view::calls::OpenColumn);
  function("closeColumn", &view::calls::CloseColumn);
  function("plan", &view::calls::Plan);
  function("stage", &view::calls::Stage);
  function("encode", &view::calls::Encode);
  function("clearKeys", &view::calls::ClearKeys);
  function("prependKey", &view::calls::PrependKey);
  function("commit", &view::calls::Commit);
  function("compact", &view::calls::Compact);
  function("read", &view::calls::Read);
  function("positionOf", &view::calls::PositionOf);
  function("ladderOf", &view::calls::LadderOf);
  function("reserveRungs", &view::calls::ReserveRungs);
  function("insertRung", &view::calls::InsertRung);
  function("eraseRung", &view::calls::EraseRung);
  function("rungAt", &view::calls::RungAt);
  function("positionOfRung", &view::calls::PositionOfRung);
}

}  // namespace orderby

// embind prints a type's address for its error about an unbound type, which would link all of
// printf. The linker sends that call here, under either of the names that the compiler may give it.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" int __wrap_sprintf(char* out, const char* /*format*/, ...) { return *out = 0; }
extern "C" int __wrap_siprintf(char* out, const char* /*format*/, ...) { return *out = 0; }
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
