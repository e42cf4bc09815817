#include "view/rank_ladder.h"

namespace orderby::view {
namespace {

// A range of n * n labels is sparse enough with up to n rungs, so the whole range always is.
constexpr uint64_t kLabelEnd = uint64_t{1} << 62;

}  // namespace

bool RankLadder::Reserve(size_t rungs) {
  if (rungs <= capacity()) return true;
  const size_t roomy = rungs + rungs / 4;
  return rungs <= OrderTree::kIdMask && rungs_.Reserve(roomy) && labels_.Reserve(roomy);
}

void RankLadder::Insert(size_t position, uint32_t rung, size_t run) {
  while (true) {
    const uint64_t below = position == 0 ? 0 : labels_[At(position - 1)];
    const uint64_t above = position == rungs_.size() ? kLabelEnd : labels_[At(position)];
    labels_[rung] = below + (above - below) / (run + 1);
    if (labels_[rung] != below) return rungs_.Insert(position, rung);
    Spread(position, run, below);
  }
}

size_t RankLadder::CountBelow(uint64_t label) const {
  return rungs_.CountBefore(0, [&](uint32_t rung) { return labels_[rung] < label; });
}

// Leaves room for `run` rungs at `position`, whose lower neighbour has the label `near`.
void RankLadder::Spread(size_t position, size_t run, uint64_t near) {
  for (uint64_t most = 2;; most *= 2) {
    const uint64_t range = most * most;
    const uint64_t low = near & ~(range - 1);
    const size_t begin = CountBelow(low);
    const size_t end = CountBelow(low + range);
    if (end - begin + run > most) continue;
    const uint64_t step = range / (end - begin + run + 1);
    for (size_t i = begin; i < end; ++i) {
      labels_[At(i)] = low + step * (i - begin + 1 + (i < position ? 0 : run));
    }
    return;
  }
}

}  // namespace orderby::view
