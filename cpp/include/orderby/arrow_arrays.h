#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

// Arrow's C data interface. It is an ABI that every program declares for itself, under this macro,
// so Arrow's own headers may come before or after this one.
#ifndef ARROW_C_DATA_INTERFACE
#define ARROW_C_DATA_INTERFACE

#define ARROW_FLAG_DICTIONARY_ORDERED 1
#define ARROW_FLAG_NULLABLE 2
#define ARROW_FLAG_MAP_KEYS_SORTED 4

extern "C" {

struct ArrowSchema {
  const char* format;
  const char* name;
  const char* metadata;
  int64_t flags;
  int64_t n_children;
  struct ArrowSchema** children;
  struct ArrowSchema* dictionary;
  void (*release)(struct ArrowSchema*);
  void* private_data;
};

struct ArrowArray {
  int64_t length;
  int64_t null_count;
  int64_t offset;
  int64_t n_buffers;
  int64_t n_children;
  const void** buffers;
  struct ArrowArray** children;
  struct ArrowArray* dictionary;
  void (*release)(struct ArrowArray*);
  void* private_data;
};

}  // extern "C"

#endif  // ARROW_C_DATA_INTERFACE

namespace orderby {

// The values of a Column as Arrow arrays of one type, end to end. It borrows them: the caller keeps
// them alive during the call, and releases them.
//
//   orderby::OrderBy({{.values = orderby::ArrowArrays(schema, chunks)}});
class ArrowArrays {
 public:
  constexpr ArrowArrays(const ArrowSchema& schema, std::span<const ArrowArray> chunks)
      : schema_(&schema), chunks_(chunks) {}
  constexpr ArrowArrays(const ArrowSchema& schema, const ArrowArray& array)
      : schema_(&schema), chunks_(&array, 1) {}

  const ArrowSchema& schema() const { return *schema_; }
  std::span<const ArrowArray> chunks() const { return chunks_; }

  // The number of rows.
  size_t size() const {
    size_t rows = 0;
    for (const ArrowArray& chunk : chunks_) rows += static_cast<size_t>(chunk.length);
    return rows;
  }

 private:
  const ArrowSchema* schema_;
  std::span<const ArrowArray> chunks_;
};

}  // namespace orderby
