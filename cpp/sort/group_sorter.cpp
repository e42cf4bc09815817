#include "sort/group_sorter.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <span>
#include <utility>

#include "keys/number_key.h"
#include "sort/sort_words.h"
#include "support/bits.h"
#include "support/simd.h"

namespace orderby {
namespace {

// A chunk of a byte string is its next bytes, zero-padded, then how many bytes were left (capped at
// one more than fit). The count is what puts "a" before "a\0".
constexpr int kLeftBits = 3;
constexpr int kMaxChunkBytes = (1 << kLeftBits) - 2;

constexpr uint32_t kFirstPrefixWindow = 64;

constexpr size_t kPrefetchWindow = 256;

constexpr size_t kMinVectorisedGroup = 64;

// The lowest and the highest of at least four integers.
std::pair<uint64_t, uint64_t> BoundsOf(std::span<const uint64_t> integers) {
  // WebAssembly compares 64-bit lanes as signed only.
  const auto at = [&](size_t i) {
    return BitCast<I64x2>(LoadVector<U64x2>(&integers[i]) ^ kSignBit);
  };
  const auto select = [](I64x2 mask, I64x2 yes, I64x2 no) { return (yes & mask) | (no & ~mask); };
  I64x2 low = at(0);
  I64x2 high = low;
  for (size_t i = 0; i < integers.size(); i += 4) {
    const size_t first = std::min(i, integers.size() - 4);
    const I64x2 left = at(first);
    const I64x2 right = at(first + 2);
    const I64x2 rises = left < right;
    const I64x2 lower = select(rises, left, right);
    const I64x2 higher = select(rises, right, left);
    low = select(lower < low, lower, low);
    high = select(high < higher, higher, high);
  }
  return {std::min(low[0], low[1]) ^ kSignBit, std::max(high[0], high[1]) ^ kSignBit};
}

// Fits a range of integers into the key bits of words, by dropping the lowest bits that do not fit.
struct IntegerLoader {
  uint64_t flip;
  uint64_t lowest;
  int dropped;
  int index_bits;

  // `low` and `high` are the bounds of the payloads as they are stored.
  IntegerLoader(uint64_t low, uint64_t high, uint64_t key_flip, int key_bits, int bits_of_index)
      : flip(key_flip),
        lowest(key_flip == 0 ? low : ~high),
        dropped(std::max(BitWidth(high - low) - key_bits, 0)),
        index_bits(bits_of_index) {}

  // For one word, or a vector of them.
  template <typename Words>
  Words Load(Words payloads, Words indices) const {
    return ((payloads ^ flip) - lowest) >> dropped << index_bits | indices;
  }
};

uint32_t CommonPrefix(const uint8_t* a, const uint8_t* b, uint32_t limit) {
  for (uint32_t i = 0; i < limit; i += sizeof(uint64_t)) {
    const uint64_t differing = LoadUnaligned<uint64_t>(a + i) ^ LoadUnaligned<uint64_t>(b + i);
    if (differing != 0) return std::min<uint32_t>(limit, i + std::countr_zero(differing) / 8);
  }
  return limit;
}

// Whether each of five words has other key bits than the one before.
bool AllDiffer(const uint64_t* words, uint64_t index_mask) {
  const auto differ = [&](size_t at) {
    return (LoadVector<I64x2>(words + at) ^ LoadVector<I64x2>(words + at + 1)) >
           static_cast<int64_t>(index_mask);
  };
  const I64x2 both = differ(0) & differ(2);
  return (both[0] & both[1]) != 0;
}

}  // namespace

Range NextTiedGroup(const uint8_t* ties, Range within) {
  const auto skip = [&](size_t at, uint8_t flag) {
    const uint64_t eight = flag * uint64_t{0x0101010101010101};
    while (at + sizeof eight <= within.end && LoadUnaligned<uint64_t>(ties + at) == eight) {
      at += sizeof eight;
    }
    while (at < within.end && ties[at] == flag) ++at;
    return at;
  };
  const size_t begin = skip(within.begin, 0);
  return {begin, begin == within.end ? begin : skip(begin, 1) + 1};
}

GroupSorter::GroupSorter(const EncodedKey& key, const Workspace& space)
    : key_(key),
      space_(space),
      index_mask_(LowBits(space.index_bits)),
      // The top bit stays clear, because WebAssembly compares 64-bit lanes as signed only.
      key_bits_(63 - space.index_bits),
      chunk_bytes_(std::min((key_bits_ - kLeftBits) / 8, kMaxChunkBytes)) {}

void GroupSorter::Sort(Range group) {
  if (space_.ties != nullptr) std::fill_n(space_.ties + group.begin, group.size(), 0);
  if (key_.bands == nullptr) return SortBand(group, key_.only_band);

  for (size_t i = group.begin; i < group.end; ++i) {
    const uint32_t index = IndexAt(i);
    space_.words[i] = uint64_t{key_.bands[index]} << space_.index_bits | index;
  }
  Range rest = SortLoaded(group);
  for (Range run; (run = TakeTiedRun(rest)).size() != 0;) {
    SortBand(run, key_.bands[IndexAt(run.begin)]);
  }
}

// The payloads are then in the order of the words, so a column of integers is loaded two at a time.
void GroupSorter::SortAll(size_t size) {
  const bool is_integers =
      key_.bands == nullptr && key_.payload_of_band[key_.only_band] == Payload::kInteger;
  if (!is_integers || size < kMinVectorisedGroup) return Sort({0, size});

  const uint64_t* const payloads = key_.payloads;
  const auto [low, high] = BoundsOf({payloads, size});
  if (low == high) return Sort({0, size});
  if (space_.ties != nullptr) std::fill_n(space_.ties, size, 0);

  const IntegerLoader loader(low, high, key_.flip, key_bits_, space_.index_bits);
  uint64_t* const words = space_.words;
  const auto load = [&](size_t at, U64x2 indices) {
    StoreVector(words + at, loader.Load(LoadVector<U64x2>(payloads + at), indices));
  };
  U64x2 indices = {0, 1};
  for (size_t i = 0; i + 2 < size; i += 2, indices += 2) load(i, indices);
  load(size - 2, U64x2{size - 2, size - 1});
  SortLoadedIntegers({0, size}, loader.dropped);
}

void GroupSorter::SortBand(Range group, uint8_t band) {
  switch (key_.payload_of_band[band]) {
    case Payload::kNone:
      return MarkTied(group);
    case Payload::kInteger:
      return SortIntegers(group);
    case Payload::kBytes:
      return SortBytes(group, SkipCommonPrefix(group, 0));
  }
}

// Recurses at most once: what did not fit in the first word fits in the second.
void GroupSorter::SortIntegers(Range group) {
  const std::span words(space_.words + group.begin, group.size());
  const uint64_t* const payloads = key_.payloads;
  const uint32_t index_mask = index_mask_;

  uint64_t low = ~uint64_t{0};
  uint64_t high = 0;
#pragma GCC unroll 2
  for (const uint64_t word : words) {
    const uint64_t payload = payloads[word & index_mask];
    low = std::min(low, payload);
    high = std::max(high, payload);
  }
  if (low == high) return MarkTied(group);

  const IntegerLoader loader(low, high, key_.flip, key_bits_, space_.index_bits);
#pragma GCC unroll 2
  for (uint64_t& word : words) {
    const uint32_t index = word & index_mask;
    word = loader.Load<uint64_t>(payloads[index], index);
  }
  SortLoadedIntegers(group, loader.dropped);
}

void GroupSorter::SortLoadedIntegers(Range group, int dropped) {
  Range rest = SortLoaded(group);
  if (dropped == 0 && space_.ties == nullptr) return;
  for (Range run; (run = TakeTiedRun(rest)).size() != 0;) {
    dropped == 0 ? MarkTied(run) : SortIntegers(run);
  }
}

// Loops on the largest run and recurses on the others, so the depth is logarithmic in the group
// however long the strings are.
void GroupSorter::SortBytes(Range group, uint32_t depth) {
  while (group.size() != 0) {
    const bool differ = LoadChunks(group, depth);
    depth += chunk_bytes_;
    if (!differ) {
      if (IsLastChunk(space_.words[group.begin])) return MarkTied(group);
      depth = SkipCommonPrefix(group, depth);
      continue;
    }
    Range rest = SortLoaded(group);
    size_t prefetched = rest.size() < kMinPrefetchedGroup ? rest.end : rest.begin;
    group = {};
    for (Range run; (run = TakeTiedRun(rest)).size() != 0;) {
      if (IsLastChunk(space_.words[run.begin])) {
        MarkTied(run);
        continue;
      }
      if (run.begin >= prefetched) {
        prefetched = std::min(run.begin + kPrefetchWindow, rest.end);
        PrefetchTied({run.begin, prefetched}, depth);
      }
      if (run.size() > group.size()) std::swap(run, group);
      if (run.size() != 0) SortBytes(run, depth);
    }
  }
}

// NOLINTNEXTLINE(readability-make-member-function-const): it writes to the workspace.
bool GroupSorter::LoadChunks(Range group, uint32_t depth) {
  const uint64_t* const payloads = key_.payloads;
  const uint8_t* const bytes = key_.bytes + depth;
  const uint32_t chunk_bytes = chunk_bytes_;
  const uint32_t index_mask = index_mask_;
  const int index_bits = space_.index_bits;
  const uint32_t chunk_bits = chunk_bytes * 8;
  const uint64_t flip = key_.flip & LowBits(static_cast<int>(chunk_bits) + kLeftBits);

  uint64_t any = 0;
  uint64_t all = ~uint64_t{0};
  for (uint64_t& word : std::span(space_.words + group.begin, group.size())) {
    const uint32_t index = word & index_mask;
    const Slice slice = Slice::Unpack(payloads[index]);
    const uint32_t left = std::min(slice.length - depth, chunk_bytes + 1);
    const uint64_t next = LoadUnaligned<uint64_t>(bytes + slice.start) & LowBits(left * 8);
    const uint64_t chunk =
        (__builtin_bswap64(next) >> (64 - chunk_bits) << kLeftBits | left) ^ flip;
    any |= chunk;
    all &= chunk;
    word = chunk << index_bits | index;
  }
  return any != all;
}

// Small runs of ties wait for memory one after another, and this loop waits for many at once.
// WebAssembly has no prefetch instruction, so it reads a byte of each string. For a string that
// has ended, `depth` is at most a chunk too far, which the arena's padding allows.
void GroupSorter::PrefetchTied(Range window, uint32_t depth) const {
  std::array<uint32_t, kPrefetchWindow> indices;
  size_t count = 0;
  bool ties_before = false;
  for (size_t i = window.begin; i + 1 < window.end; ++i) {
    const bool ties_after = (space_.words[i] ^ space_.words[i + 1]) <= index_mask_;
    indices[count] = IndexAt(i);
    count += ties_before || ties_after ? 1 : 0;
    ties_before = ties_after;
  }
  for (size_t i = 0; i < count; ++i) indices[i] = Slice::Unpack(key_.payloads[indices[i]]).start;
  uint8_t sum = 0;
  for (size_t i = 0; i < count; ++i) sum += key_.bytes[indices[i] + depth];
  [[maybe_unused]] const volatile uint8_t keeps_the_loads = sum;
}

bool GroupSorter::IsLastChunk(uint64_t word) const {
  return ((word >> space_.index_bits ^ key_.flip) & LowBits(kLeftBits)) <= chunk_bytes_;
}

// The window doubles, so that the bytes compared stay in proportion to the bytes skipped even when
// only the last string differs.
uint32_t GroupSorter::SkipCommonPrefix(Range group, uint32_t depth) const {
  const Slice first = Slice::Unpack(key_.payloads[IndexAt(group.begin)]);
  for (uint32_t window = kFirstPrefixWindow;; window *= 2) {
    uint32_t common = std::min(window, first.length - depth);
    for (size_t i = group.begin + 1; i < group.end && common != 0; ++i) {
      const Slice other = Slice::Unpack(key_.payloads[IndexAt(i)]);
      common = CommonPrefix(key_.bytes + first.start + depth, key_.bytes + other.start + depth,
                            std::min(common, other.length - depth));
    }
    depth += common;
    if (common < window) return depth;
  }
}

Range GroupSorter::SortLoaded(Range group) {
  if (space_.select_page != nullptr &&
      (group.begin < space_.page.begin || group.end > space_.page.end)) {
    group = space_.select_page(space_.words, space_.scratch, group, space_.page, space_.index_bits);
  }
  SortWords({space_.words + group.begin, group.size()}, space_.scratch, space_.index_bits);
  return group;
}

Range GroupSorter::TakeTiedRun(Range& rest) const {
  const uint64_t* const words = space_.words;
  const uint64_t index_mask = index_mask_;
  const size_t end = rest.end;
  for (size_t i = rest.begin + 1; i < end; ++i) {
    while (i + 4 < end && AllDiffer(words + i - 1, index_mask)) i += 4;
    if ((words[i - 1] ^ words[i]) > index_mask) continue;
    const size_t begin = i - 1;
    while (i < end && (words[begin] ^ words[i]) <= index_mask) ++i;
    if (Range{begin, i}.OverlapWith(space_.page) == 0) continue;
    rest.begin = i;
    return {begin, i};
  }
  return {};
}

// NOLINTNEXTLINE(readability-make-member-function-const): it writes to the workspace.
void GroupSorter::MarkTied(Range group) {
  if (space_.ties != nullptr) std::fill_n(space_.ties + group.begin, group.size() - 1, 1);
}

}  // namespace orderby
