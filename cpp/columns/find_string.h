#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "columns/chunk.h"
#include "support/bits.h"

namespace orderby {

// A view is a length, and then either the bytes or a prefix, an extent's number and an offset.
inline constexpr uint32_t kMaxInlineBytes = 12;

// Points `string` at the bytes of a row that is not null, or gives false if they are not within
// their extent. Each number is loaded once, so what is checked is what is used. A negative one
// fails as a large one.
inline bool FindString(const Chunk& chunk, size_t row, std::span<const uint8_t>& string) {
  const uint8_t* const item = chunk.values + row * chunk.width;
  const auto word = [item](size_t at) -> uint64_t { return LoadUnaligned<int32_t>(item + 4 * at); };
  uint64_t extent_number = 0;
  uint64_t begin = 0;
  uint64_t size = 0;
  if (chunk.layout == Layout::kFixed) {
    string = {item, chunk.width};
    return true;
  }
  if (chunk.layout == Layout::kViews) {
    size = word(0);
    if (size <= kMaxInlineBytes) {
      string = {item + sizeof(uint32_t), static_cast<size_t>(size)};
      return true;
    }
    extent_number = word(2);
    begin = word(3);
  } else if (chunk.width == sizeof(uint32_t)) {
    begin = word(0);
    size = word(1) - begin;
  } else {
    begin = LoadUnaligned<uint64_t>(item);
    size = LoadUnaligned<uint64_t>(item + sizeof begin) - begin;
  }
  if (extent_number >= chunk.extent_count) return false;
  const Extent& extent = chunk.extents[extent_number];
  begin -= extent.begin;
  if (begin > extent.size || size > extent.size - begin) return false;
  string = {extent.data + begin, static_cast<size_t>(size)};
  return true;
}

}  // namespace orderby
