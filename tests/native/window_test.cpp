#include <gtest/gtest.h>

#include "play_window.h"

namespace orderby::test {
namespace {

TEST(Window, SetsTextAsideAndCoarsensTheRest) {
  for (uint64_t seed = 0; seed < 5000; ++seed) {
    Choices choices(seed);
    ASSERT_TRUE(PlayWindow(choices)) << seed;
  }
}

}  // namespace
}  // namespace orderby::test
