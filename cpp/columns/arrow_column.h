#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "columns/chunk.h"
#include "orderby/arrow_arrays.h"
#include "support/buffer.h"

namespace orderby {

enum class ArrowStatus : uint8_t {
  kOk,
  kUnsupportedType,
  kMalformed,  // Released, or without the buffers that its type and length call for.
  kOutOfMemory,
};

// Finds the chunks in arrays of Arrow's C data interface. It borrows them, and releases nothing.
//
// That interface gives no size for most buffers, so an array's length and its first and last
// offsets are taken on trust. ColumnReader holds all other offsets, views and indices to those.
class ArrowColumn {
 public:
  ArrowStatus Open(const ArrowSchema& schema, std::span<const ArrowArray> arrays);

  // One for each array. They last as long as this does.
  std::span<const Chunk> chunks() const { return {chunks_.data(), array_count_}; }

 private:
  bool Describe(const ArrowSchema& schema, const ArrowArray& array, Chunk& chunk);
  bool FindExtents(const ArrowArray& array, Chunk& chunk);

  // The arrays' chunks, and then those of their dictionaries.
  Buffer<Chunk> chunks_;
  size_t array_count_ = 0;
  size_t chunk_count_ = 0;
  Buffer<Extent> extents_;
  size_t extent_count_ = 0;
};

}  // namespace orderby
