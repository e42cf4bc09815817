#pragma once

// The stable order of keys by other sorts, each used as well as it can be. The unstable ones sort
// each key together with its index.

#include <hwy/contrib/sort/vqsort.h>
#include <pdqsort.h>

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <utility>
#include <vector>

#include "support/bits.h"

namespace orderby::peers {

using Order = std::vector<uint32_t>;

inline constexpr auto kStableSort = [](auto& items) {
  std::stable_sort(items.begin(), items.end());
};
inline constexpr auto kPdqsort = [](auto& items) { pdqsort(items.begin(), items.end()); };
// Left to choose, pdqsort would partition pairs with branches, which is slower for numbers.
inline constexpr auto kBranchlessPdqsort = [](auto& items) {
  pdqsort_branchless(items.begin(), items.end());
};
inline constexpr auto kVqsort = [](auto& items) {
  static const hwy::Sorter sorter;
  sorter(items.data(), items.size(), hwy::SortAscending());
};

template <typename Values, typename KeyOf, typename Sort>
Order ByPairs(const Values& values, KeyOf key_of, Sort sort) {
  std::vector<std::pair<std::decay_t<decltype(key_of(values[0]))>, uint32_t>> pairs;
  pairs.reserve(values.size());
  for (const auto& value : values) pairs.emplace_back(key_of(value), pairs.size());
  sort(pairs);
  Order order(pairs.size());
  for (size_t i = 0; i < pairs.size(); ++i) order[i] = pairs[i].second;
  return order;
}

// For keys that are unsigned integers. They share a word with their index where both fit in one.
template <typename Values, typename KeyOf, typename SortWords, typename SortWide>
Order ByWords(const Values& values, KeyOf key_of, SortWords sort_words, SortWide sort_wide) {
  std::vector<uint64_t> words(values.size());
  uint64_t any = 0;
  for (size_t i = 0; i < words.size(); ++i) any |= words[i] = key_of(values[i]);
  const int index_bits = BitWidth(words.size());
  if (BitWidth(any) + index_bits > 64) return sort_wide(words);

  for (size_t i = 0; i < words.size(); ++i) words[i] = words[i] << index_bits | i;
  sort_words(words);
  Order order(words.size());
  for (size_t i = 0; i < words.size(); ++i) order[i] = words[i] & LowBits(index_bits);
  return order;
}

inline Order ByWideVqsort(const std::vector<uint64_t>& keys) {
  std::vector<hwy::uint128_t> wide(keys.size());
  for (size_t i = 0; i < keys.size(); ++i) wide[i] = {.lo = i, .hi = keys[i]};
  kVqsort(wide);
  Order order(keys.size());
  for (size_t i = 0; i < keys.size(); ++i) order[i] = wide[i].lo;
  return order;
}

}  // namespace orderby::peers
