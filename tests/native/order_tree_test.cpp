#include "view/order_tree.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <vector>

#include "choices.h"

namespace orderby::view {
namespace {

std::vector<uint64_t> WordsOf(const OrderTree& tree) {
  std::vector<uint64_t> words;
  while (words.size() < tree.size()) {
    const std::span<const uint64_t> run = tree.RunAt(words.size());
    words.insert(words.end(), run.begin(), run.end());
  }
  return words;
}

enum class Spot : uint8_t { kFront, kMiddle, kBack, kAnywhere };

class EditsAt : public testing::TestWithParam<Spot> {
 protected:
  size_t Below(size_t end) {
    if (GetParam() == Spot::kAnywhere) return choices_.Below(end);
    return (end - 1) * static_cast<size_t>(GetParam()) / 2;
  }

 private:
  test::Choices choices_{1};
};

// The sanitizer would see a node beyond those reserved.
TEST_P(EditsAt, FillAndEmptyTheReservedRoom) {
  constexpr size_t kWords = 30'000;
  OrderTree tree;
  ASSERT_TRUE(tree.Reserve(kWords));
  std::vector<uint64_t> expected;
  uint64_t word = 0;
  for (const size_t size : {kWords, kWords / 3, kWords, size_t{0}, size_t{100}}) {
    while (expected.size() < size) {
      const size_t position = Below(expected.size() + 1);
      tree.Insert(position, ++word);
      expected.insert(expected.begin() + static_cast<ptrdiff_t>(position), word);
    }
    while (expected.size() > size) {
      const size_t position = Below(expected.size());
      tree.Erase(position);
      expected.erase(expected.begin() + static_cast<ptrdiff_t>(position));
    }
    ASSERT_EQ(WordsOf(tree), expected);
  }
}

INSTANTIATE_TEST_SUITE_P(OrderTree, EditsAt,
                         testing::Values(Spot::kFront, Spot::kMiddle, Spot::kBack,
                                         Spot::kAnywhere));

TEST(OrderTree, LoadsAndFindsAnyNumberOfWords) {
  std::vector<size_t> counts(200);
  std::iota(counts.begin(), counts.end(), 0);
  counts.insert(counts.end(), {1565, 1566, 1620, 1769, 1770, 50'000});
  for (const size_t count : counts) {
    // Runs of a hundred share their leading bits.
    std::vector<uint64_t> words(count);
    for (size_t id = 0; id < count; ++id) words[id] = uint64_t{id / 100} << OrderTree::kIdBits | id;
    OrderTree tree;
    ASSERT_TRUE(tree.Reserve(count));
    std::copy(words.begin(), words.end(), tree.Clear().last(count).begin());
    tree.Load(count);
    ASSERT_EQ(WordsOf(tree), words);
    for (size_t id = 0; id < count; ++id) {
      ASSERT_EQ(tree.CountBefore(words[id], [&](uint32_t other) { return other < id; }), id);
    }
  }
}

}  // namespace
}  // namespace orderby::view
