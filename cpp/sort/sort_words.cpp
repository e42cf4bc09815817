#include "sort/sort_words.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <functional>
#include <utility>

#include "support/bits.h"
#include "support/simd.h"

namespace orderby {
namespace {

// Up to here, counting the smaller words wins: it is quadratic, but has no branch to mispredict.
constexpr size_t kMaxCountedWords = 32;
// Up to here, words and scratch stay in a second-level cache while every pass runs over them.
constexpr size_t kMaxCachedWords = 32768;
// The widest digit whose counters stay in a first-level cache.
constexpr int kMaxDigitBits = 11;
constexpr int kMaxPasses = 3;
// A split writes to main memory, where more streams than this outrun the TLB.
constexpr int kSplitBits = 10;
// Keys this narrow take one pass, a counting sort, though its counters spill from that cache.
constexpr int kMaxCountedBits = 14;
// Sorting on this many bits more than it takes to count the words leaves few ties to finish.
constexpr int kSpareBits = 5;

using Counts = std::array<uint32_t, size_t{1} << kMaxDigitBits>;

void SortByCounting(uint64_t* words, size_t size) {
  if (size == 2) {
    const uint64_t low = std::min(words[0], words[1]);
    words[1] ^= words[0] ^ low;
    words[0] = low;
    return;
  }
  std::array<int64_t, kMaxCountedWords + 1> copy;
  for (size_t i = 0; i < size; ++i) copy[i] = static_cast<int64_t>(words[i]);
  copy[size] = copy[0];
  for (size_t i = 0; i < size; i += 2) {
    const auto pair = LoadVector<I64x2>(&copy[i]);
    I64x2 places = {0, 0};
    for (size_t j = 0; j < size; ++j) places -= BitCast<I64x2>(pair > copy[j]);
    words[places[0]] = pair[0];
    words[places[1]] = pair[1];
  }
}

// Takes each bucket's count, and leaves its end in that place.
[[gnu::noinline]] void Scatter(const uint64_t* from, uint64_t* to, size_t size, int shift,
                               int digit_bits, uint32_t* offsets) {
  const auto mask = static_cast<uint32_t>(LowBits(digit_bits));
  uint32_t offset = 0;
  for (size_t i = 0; i <= mask; ++i) offset += std::exchange(offsets[i], offset);
#pragma GCC unroll 4
  for (size_t i = 0; i < size; ++i) {
    const uint64_t word = from[i];
    to[offsets[static_cast<uint32_t>(word >> shift) & mask]++] = word;
  }
}

[[gnu::noinline]] void Count(const uint64_t* words, size_t size, int shift, int digit_bits,
                             uint32_t* counts) {
  const auto mask = static_cast<uint32_t>(LowBits(digit_bits));
  std::fill_n(counts, mask + 1, 0);
#pragma GCC unroll 4
  for (size_t i = 0; i < size; ++i) ++counts[static_cast<uint32_t>(words[i] >> shift) & mask];
}

[[gnu::noinline]] void CountTwo(const uint64_t* words, size_t size, int shift, int digit_bits,
                                Counts& low, Counts& high) {
  const auto mask = static_cast<uint32_t>(LowBits(digit_bits));
  std::fill_n(low.begin(), mask + 1, 0);
  std::fill_n(high.begin(), mask + 1, 0);
#pragma GCC unroll 2
  for (size_t i = 0; i < size; ++i) {
    const auto digits = static_cast<uint32_t>(words[i] >> shift);
    ++low[digits & mask];
    ++high[digits >> digit_bits & mask];
  }
}

// One stable pass. Leaves each of `ends` at the end of its bucket.
void SortByDigit(const uint64_t* from, uint64_t* to, size_t size, int shift, int digit_bits,
                 uint32_t* ends) {
  Count(from, size, shift, digit_bits, ends);
  Scatter(from, to, size, shift, digit_bits, ends);
}

// Words travel between two equally long arrays, and must end up in `home`, which is one of them.
struct Run {
  uint64_t* words;
  uint64_t* spare;
  uint64_t* home;
  size_t size;

  void GoHome() {
    if (words == home) return;
    std::memcpy(home, words, size * sizeof *words);
    std::swap(words, spare);
  }
  Run Part(size_t begin, size_t end) const {
    return {words + begin, spare + begin, home + begin, end - begin};
  }
};

// Recursion is shallow: each level settles at least five of the 63 bits.
void Sort(Run run, int index_bits);

// Most significant digit first, to cut a large run into ones that fit in the cache.
[[gnu::noinline]] void Split(Run run, int top, int index_bits) {
  Counts ends;
  SortByDigit(run.words, run.spare, run.size, top - kSplitBits, kSplitBits, ends.data());
  std::swap(run.words, run.spare);
  for (size_t bucket = 0, begin = 0; begin < run.size; begin = ends[bucket++]) {
    if (ends[bucket] != begin) Sort(run.Part(begin, ends[bucket]), index_bits);
  }
}

[[gnu::noinline]] void SortInOnePass(Run run, int top, int index_bits) {
  std::array<uint32_t, size_t{1} << kMaxCountedBits> ends;
  SortByDigit(run.words, run.spare, run.size, index_bits, top - index_bits, ends.data());
  std::swap(run.words, run.spare);
  run.GoHome();
}

// Least significant digit first, on the leading bits only. Returns the lowest bit that it sorted.
[[gnu::noinline]] int SortLeadingBits(Run& run, int top, int index_bits) {
  const int size_bits = BitWidth(run.size);
  const int widest = std::min(size_bits, kMaxDigitBits);
  const int wanted = std::min(top - index_bits, size_bits + kSpareBits);
  const int passes = std::min((wanted + widest - 1) / widest, kMaxPasses);
  const int bits = std::min(top - index_bits, passes * widest);
  const int digit_bits = (bits + passes - 1) / passes;

  Counts ends;
  Counts next_ends;
  for (int shift = top - bits; shift < top; shift += 2 * digit_bits) {
    if (shift + digit_bits >= top) {
      SortByDigit(run.words, run.spare, run.size, shift, digit_bits, ends.data());
      std::swap(run.words, run.spare);
      break;
    }
    CountTwo(run.words, run.size, shift, digit_bits, ends, next_ends);
    Scatter(run.words, run.spare, run.size, shift, digit_bits, ends.data());
    Scatter(run.spare, run.words, run.size, shift + digit_bits, digit_bits, next_ends.data());
  }
  run.GoHome();
  return top - bits;
}

// Whether five words are.
bool AreAscending(const uint64_t* words) {
  const I64x2 rises = (LoadVector<I64x2>(words) < LoadVector<I64x2>(words + 1)) &
                      (LoadVector<I64x2>(words + 2) < LoadVector<I64x2>(words + 3));
  return (rises[0] & rises[1]) != 0;
}

void FinishTies(Run run, int sorted_from, int index_bits) {
  const uint64_t* words = run.words;
  const uint64_t unsorted = LowBits(sorted_from);
  for (size_t i = 1; i < run.size; ++i) {
    while (i + 4 < run.size && AreAscending(words + i - 1)) i += 4;
    if (words[i - 1] < words[i]) continue;
    size_t begin = i - 1;
    while (begin > 0 && (words[begin - 1] ^ words[i]) <= unsorted) --begin;
    size_t end = i + 1;
    while (end < run.size && (words[end] ^ words[i]) <= unsorted) ++end;
    Sort(run.Part(begin, end), index_bits);
    i = end;
  }
}

void Sort(Run run, int index_bits) {
  if (run.size <= kMaxCountedWords) {
    run.GoHome();
    if (run.size > 1) SortByCounting(run.words, run.size);
    return;
  }
  uint64_t* const end = run.words + run.size;
  if (std::is_sorted(run.words, end)) return run.GoHome();
  if (std::is_sorted(run.words, end, std::greater<>())) {
    std::reverse(run.words, end);
    return run.GoHome();
  }

  const int top = DifferingBits({run.words, run.size});
  const int key_bits = top - index_bits;
  if (key_bits > kMaxDigitBits && key_bits <= kMaxCountedBits && run.size >> key_bits != 0) {
    return SortInOnePass(run, top, index_bits);
  }
  if (run.size > kMaxCachedWords && key_bits > 2 * kMaxDigitBits) {
    return Split(run, top, index_bits);
  }
  const int sorted_from = SortLeadingBits(run, top, index_bits);
  if (sorted_from > index_bits) FinishTies(run, sorted_from, index_bits);
}

}  // namespace

int DifferingBits(std::span<const uint64_t> words) {
  uint64_t differing = 0;
  for (const uint64_t word : words) differing |= word ^ words[0];
  return BitWidth(differing);
}

void SortWords(std::span<uint64_t> words, uint64_t* scratch, int index_bits) {
  Sort({words.data(), scratch, words.data(), words.size()}, index_bits);
}

}  // namespace orderby
