#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "api/sort_keys.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// The first key of consecutive rows: few enough to stay in a first-level cache.
struct Block {
  static constexpr size_t kRows = 1024;

  size_t first = 0;
  size_t size = 0;
  std::array<uint64_t, kRows> values;
  std::array<uint8_t, kRows> types;

  bool IsLast(const SortKeys& keys) const { return first + size == keys.rows(); }

  Status ReadNext(const SortKeys& keys, Arena& arena) {
    first += size;
    size = std::min(kRows, keys.rows() - first);
    return keys.Read(0, {nullptr, first}, {values.data(), types.data(), size}, arena);
  }

  bool HasNulls() const { return std::memchr(types.data(), kNullType, size) != nullptr; }
};

}  // namespace orderby
