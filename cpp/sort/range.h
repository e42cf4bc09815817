#pragma once

#include <algorithm>
#include <cstddef>

namespace orderby {

// Positions in the sorted order, from `begin` up to but not including `end`.
struct Range {
  size_t begin = 0;
  size_t end = 0;

  size_t size() const { return end - begin; }

  size_t OverlapWith(Range other) const {
    const size_t from = std::max(begin, other.begin);
    const size_t to = std::min(end, other.end);
    return from < to ? to - from : 0;
  }
};

}  // namespace orderby
