#include <gtest/gtest.h>

#include <algorithm>

#include "play_view.h"

namespace orderby::test {
namespace {

class PlayedViews : public testing::TestWithParam<size_t> {};

TEST_P(PlayedViews, MatchStableSort) {
  const size_t rows = GetParam();
  for (uint64_t seed = 0; seed < std::clamp<size_t>(6000 / (rows + 1), 3, 100); ++seed) {
    Choices choices(seed * 100'000 + rows);
    ASSERT_TRUE(PlayView(rows, 30, choices)) << "seed " << seed;
  }
}

// Around one leaf, and with enough rows for three levels and for reading by the page.
INSTANTIATE_TEST_SUITE_P(Sizes, PlayedViews, testing::Values(0, 1, 5, 90, 400, 3500));

}  // namespace
}  // namespace orderby::test
