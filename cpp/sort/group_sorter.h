#pragma once

#include <cstddef>
#include <cstdint>

#include "keys/encoded_key.h"
#include "sort/range.h"
#include "sort/select_page.h"

namespace orderby {

// The arrays that a sort works in, each with one entry a position of the sorted order.
struct Workspace {
  // The low `index_bits` of a word say which tuple is at that position. The bits above are the
  // part of its key that is being sorted on.
  uint64_t* words;
  uint64_t* scratch;
  // 1 where a position ties with the next. Null when no later key could use that.
  uint8_t* ties;
  int index_bits;
  Range page;
  // Without it a page is as right, but a group that reaches beyond it is sorted whole.
  PageSelector select_page = nullptr;
};

// From this many strings their bytes are out of cache, and are fetched a window ahead.
inline constexpr size_t kMinPrefetchedGroup = 1 << 16;

// The first group of positions that `ties` joins, or an empty range.
Range NextTiedGroup(const uint8_t* ties, Range within);

// Orders groups of tuples by one key, a word's worth at a time, going further into the key only
// where tuples still tie and only within the page.
class GroupSorter {
 public:
  GroupSorter(const EncodedKey& key, const Workspace& space);

  // The group must overlap the page, and have its indices ascending.
  void Sort(Range group);
  // The same for all of the tuples, while each word is still its own position.
  void SortAll(size_t size);

 private:
  void SortBand(Range group, uint8_t band);
  void SortIntegers(Range group);
  // For words that hold their integers but for the `dropped` lowest bits.
  void SortLoadedIntegers(Range group, int dropped);
  void SortBytes(Range group, uint32_t depth);

  // Loads the bytes from `depth` on into the words. Returns whether they differ.
  bool LoadChunks(Range group, uint32_t depth);
  void PrefetchTied(Range window, uint32_t depth) const;
  bool IsLastChunk(uint64_t word) const;
  uint32_t SkipCommonPrefix(Range group, uint32_t depth) const;

  // Returns the part of the group that it sorted, which covers the page.
  Range SortLoaded(Range group);
  // The first run of two or more equal words in `rest` that overlaps the page, or an empty range.
  Range TakeTiedRun(Range& rest) const;
  void MarkTied(Range group);

  uint32_t IndexAt(size_t position) const {
    return static_cast<uint32_t>(space_.words[position]) & index_mask_;
  }

  const EncodedKey& key_;
  const Workspace space_;
  const uint32_t index_mask_;
  const int key_bits_;
  const uint32_t chunk_bytes_;
};

}  // namespace orderby
