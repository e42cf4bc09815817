#include "view/rank_ladder.h"

#include <gtest/gtest.h>

#include <vector>

#include "choices.h"

namespace orderby::view {
namespace {

void ExpectRungs(const RankLadder& ladder, const std::vector<uint32_t>& rungs) {
  for (size_t i = 0; i < rungs.size(); ++i) {
    ASSERT_EQ(ladder.At(i), rungs[i]);
    ASSERT_EQ(ladder.PositionOf(rungs[i]), i);
    ASSERT_TRUE(i == 0 || ladder.LabelOf(rungs[i - 1]) < ladder.LabelOf(rungs[i]));
  }
}

TEST(RankLadder, LabelsStayInOrderUnderRunsAndErasures) {
  test::Choices choices(1);
  RankLadder ladder;
  std::vector<uint32_t> rungs;
  size_t position = 0;
  for (uint32_t rung = 0; rung < 20'000;) {
    if (choices.OneIn(200)) position = choices.Below(rungs.size() + 1);
    const size_t run = choices.OneIn(50) ? 1 + choices.Below(200) : 1;
    ASSERT_TRUE(ladder.Reserve(rung + run));
    for (size_t i = 0; i < run; ++i) {
      ladder.Insert(position + i, rung, run - i);
      rungs.insert(rungs.begin() + static_cast<ptrdiff_t>(position + i), rung++);
    }
    position += choices.Below(run + 1);
    if (position < rungs.size() && choices.OneIn(4)) {
      ladder.Erase(rungs[position]);
      rungs.erase(rungs.begin() + static_cast<ptrdiff_t>(position));
    }
  }
  ExpectRungs(ladder, rungs);
}

// Spreading all labels whenever two meet would change about eighty for each rung here.
TEST(RankLadder, RungsAtOneSpotChangeFewLabels) {
  constexpr uint32_t kRungs = 8000;
  for (const size_t halves : {0, 1, 2}) {
    RankLadder ladder;
    ASSERT_TRUE(ladder.Reserve(kRungs));
    std::vector<uint64_t> labels;
    size_t changed = 0;
    for (uint32_t rung = 0; rung < kRungs; ++rung) {
      ladder.Insert(rung * halves / 2, rung, 1);
      for (uint32_t old = 0; old < rung; ++old) {
        changed += std::exchange(labels[old], ladder.LabelOf(old)) != ladder.LabelOf(old) ? 1 : 0;
      }
      labels.push_back(ladder.LabelOf(rung));
    }
    EXPECT_LT(changed, 20 * kRungs);
  }
}

}  // namespace
}  // namespace orderby::view
