#include "sort/sort_words.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "bench/patterns.h"
#include "sort/select_page.h"

namespace orderby {
namespace {

std::vector<uint64_t> Sorted(std::vector<uint64_t> words) {
  std::stable_sort(words.begin(), words.end());
  return words;
}

class Patterns : public testing::TestWithParam<std::string_view> {};

TEST_P(Patterns, SortWordsMatchesStableSort) {
  for (const size_t size : {1, 2, 3, 31, 32, 33, 500, 2048, 2049, 32'768, 32'769, 300'000}) {
    std::vector<uint64_t> words = PatternWords(GetParam(), size);
    const std::vector<uint64_t> expected = Sorted(words);
    std::vector<uint64_t> scratch(size);
    SortWords(words, scratch.data(), kPatternIndexBits);
    ASSERT_TRUE(words == expected) << size << " words";
  }
}

TEST(SortWords, NarrowKeysOfEveryWidth) {
  for (int bits = 1; bits <= 16; ++bits) {
    std::vector<uint64_t> words(40'000);
    for (uint32_t i = 0; i < words.size(); ++i) {
      words[i] = uint64_t{i * 0x9E3779B1U >> (32 - bits)} << kPatternIndexBits | i;
    }
    const std::vector<uint64_t> expected = Sorted(words);
    std::vector<uint64_t> scratch(words.size());
    SortWords(words, scratch.data(), kPatternIndexBits);
    ASSERT_TRUE(words == expected) << bits << " bits";
  }
}

TEST_P(Patterns, SelectPageKeepsTheWordsOfThePage) {
  constexpr size_t kSize = 40'000;
  const std::vector<uint64_t> expected = Sorted(PatternWords(GetParam(), kSize));
  for (const Range page : {Range{0, 50}, Range{19'990, 20'010}, Range{kSize - 1, kSize}}) {
    std::vector<uint64_t> words = PatternWords(GetParam(), kSize);
    std::vector<uint64_t> scratch(kSize);
    const Range kept =
        SelectPage(words.data(), scratch.data(), {0, kSize}, page, kPatternIndexBits);
    ASSERT_EQ(kept.OverlapWith(page), page.size());
    std::sort(words.data() + kept.begin, words.data() + kept.end);
    EXPECT_TRUE(
        std::equal(words.data() + kept.begin, words.data() + kept.end, &expected[kept.begin]));
  }
}

INSTANTIATE_TEST_SUITE_P(All, Patterns, testing::ValuesIn(kPatterns));

}  // namespace
}  // namespace orderby
