#include "sort/select_page.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <span>

#include "sort/sort_words.h"
#include "support/bits.h"

namespace orderby {
namespace {

// Below this, clearing and scanning the counters costs as much as sorting the group.
constexpr size_t kMinSelectedWords = 512;
constexpr int kDigitBits = 11;

}  // namespace

Range SelectPage(uint64_t* words, uint64_t* scratch, Range group, Range page, int index_bits) {
  while (group.size() >= kMinSelectedWords && group.size() > 2 * group.OverlapWith(page)) {
    const std::span<const uint64_t> candidates(words + group.begin, group.size());
    const int top = DifferingBits(candidates);
    if (top <= index_bits) break;
    const int shift = std::max(top - kDigitBits, index_bits);
    const auto digit_of = [shift](uint64_t word) {
      return static_cast<uint32_t>(word >> shift & LowBits(kDigitBits));
    };

    std::array<uint32_t, size_t{1} << kDigitBits> counts{};
    for (const uint64_t word : candidates) ++counts[digit_of(word)];

    Range kept{group.begin, 0};
    uint32_t low = 0;
    while (kept.begin + counts[low] <= page.begin) kept.begin += counts[low++];
    uint32_t high = low;
    kept.end = kept.begin + counts[low];
    while (kept.end < std::min(page.end, group.end)) kept.end += counts[++high];
    if (kept.size() == group.size()) break;

    size_t size = 0;
    for (const uint64_t word : candidates) {
      scratch[size] = word;
      size += digit_of(word) - low <= high - low ? 1 : 0;
    }
    std::memcpy(words + kept.begin, scratch, size * sizeof *words);
    group = kept;
  }
  return group;
}

}  // namespace orderby
