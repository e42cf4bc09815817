#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <type_traits>

#include "tuples/tuple.h"

namespace orderby {

// How a chunk holds its values. Mirrored, with Chunk and Extent, by js/sort/arrow/protocol.ts.
enum class Layout : uint8_t {
  kNulls,
  kBits,
  kSigned,    // Of 1, 2, 4 or 8 bytes, or a decimal's 16 or 32.
  kUnsigned,  // Of 1, 2, 4 or 8 bytes.
  kFloat,     // IEEE 754, of 2, 4 or 8 bytes.
  // The rest are strings.
  kFixed,    // The bytes themselves.
  kOffsets,  // Of 4 or 8 bytes, into the one extent. There is one more than there are rows.
  kViews,    // Arrow's views of 16 bytes, into any of the extents.
};

// The part of a buffer that strings may lie in. `data` is the buffer's byte number `begin`.
struct Extent {
  uint64_t begin = 0;
  size_t size = 0;
  const uint8_t* data = nullptr;
};

// The ranks on either side are for decimals that 64 bits do not hold, so null has neither.
inline constexpr int kValueRank = 2;
inline constexpr uint8_t kNullType = MakeType(0, Form::kNone);

// Consecutive rows of a column, in memory that it only points at. Nothing need be aligned. Whoever
// makes one vouches that `values` and `validity` cover its rows. What those hold is not trusted.
struct Chunk {
  Layout layout = Layout::kNulls;
  // For the tuple of a value. Its form is kUint64 for eight unsigned bytes, kInt64 for bits and
  // other integers, kFloat64 for any float, and kText or kBytes for strings.
  uint8_t type = kNullType;
  // The bytes that a row takes in `values`.
  uint32_t width = 0;
  size_t length = 0;
  const uint8_t* values = nullptr;
  // A row is null unless its bit is set. Without a bitmap none is.
  const uint8_t* validity = nullptr;
  // The first row's bit in `validity`, and under kBits in `values`.
  size_t first_bit = 0;
  const Extent* extents = nullptr;
  size_t extent_count = 0;
  // If present, the values are integers that stand for its rows.
  const Chunk* dictionary = nullptr;
};

constexpr Chunk ChunkOfNumbers(Layout layout, uint32_t width) {
  const bool is_uint64 = layout == Layout::kUnsigned && width == sizeof(uint64_t);
  const Form integer = is_uint64 ? Form::kUint64 : Form::kInt64;
  return {.layout = layout,
          .type = MakeType(kValueRank, layout == Layout::kFloat ? Form::kFloat64 : integer),
          .width = width};
}

// For integers of up to 64 bits, bool, float and double.
template <typename Number>
requires(std::is_arithmetic_v<Number> && sizeof(Number) <= sizeof(uint64_t)) Chunk
    ChunkOf(std::span<const Number> numbers) {
  constexpr Layout kInteger = std::is_signed_v<Number> ? Layout::kSigned : Layout::kUnsigned;
  Chunk chunk =
      ChunkOfNumbers(std::is_floating_point_v<Number> ? Layout::kFloat : kInteger, sizeof(Number));
  chunk.length = numbers.size();
  chunk.values = reinterpret_cast<const uint8_t*>(numbers.data());
  return chunk;
}

}  // namespace orderby
