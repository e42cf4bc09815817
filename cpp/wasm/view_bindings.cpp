// The boundary of a view, by the same rules as extras_bindings.cpp.

#include <emscripten/bind.h>

#include "boundary/view_calls.h"

namespace orderby::view {

void Bind() {
  using emscripten::function;
  function("openView", &calls::Open);
  function("closeView", &calls::Close);
  function("openColumn", &calls::OpenColumn);
  function("closeColumn", &calls::CloseColumn);
  function("plan", &calls::Plan);
  function("stage", &calls::Stage);
  function("encode", &calls::Encode);
  function("clearKeys", &calls::ClearKeys);
  function("prependKey", &calls::PrependKey);
  function("commit", &calls::Commit);
  function("compact", &calls::Compact);
  function("read", &calls::Read);
  function("positionOf", &calls::PositionOf);
  function("openProbe", &calls::OpenProbe);
  function("setProbeKey", &calls::SetProbeKey);
  function("countBefore", &calls::CountBefore);
  function("ladderOf", &calls::LadderOf);
  function("reserveRungs", &calls::ReserveRungs);
  function("insertRung", &calls::InsertRung);
  function("eraseRung", &calls::EraseRung);
  function("rungAt", &calls::RungAt);
  function("positionOfRung", &calls::PositionOfRung);
}

}  // namespace orderby::view

EMSCRIPTEN_BINDINGS(view) { emscripten::function("view", &orderby::view::Bind); }
