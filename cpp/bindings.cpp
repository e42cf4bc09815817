// The whole boundary; js/engine/bridge/bindings.ts has its types. Only integers cross, since
// embind's class handles cost more than a small sort does. Integers need none of its converters
// either, so the wrapper takes each function as embind registers it.

#include <emscripten/bind.h>

#include "boundary/job_calls.h"
#include "boundary/view_calls.h"

namespace orderby {

EMSCRIPTEN_BINDINGS(orderby) {
  using emscripten::function;
  function("reserve", &ReserveArena);

  function("open", &job_calls::Open);
  function("refine", &job_calls::Refine);
  function("survey", &job_calls::Survey);
  function("presort", &job_calls::Presort);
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

// The wrapper grows the memory, so that it knows when its views of it are stale.
extern "C" [[clang::import_name("grow")]] int GrowMemoryTo(size_t bytes);

// NOLINTNEXTLINE(bugprone-reserved-identifier, readability-identifier-naming): the linker's name.
extern "C" int __wrap_emscripten_resize_heap(size_t bytes) { return GrowMemoryTo(bytes); }
