#pragma once

// The one place where a column's buffers are read. It does no floating-point arithmetic; see
// columns/doubles_as_integers.h.

#include <cstddef>
#include <cstdint>

#include "columns/chunk.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Which of a chunk's rows each tuple is for. All must be in the chunk.
struct Picks {
  // Rows of the whole column. Without them, the tuples are for consecutive rows.
  const uint32_t* rows = nullptr;
  // With `rows`, the column's row that the chunk starts at. Without, the chunk's first row to read.
  size_t start = 0;

  size_t operator[](size_t tuple) const {
    return rows == nullptr ? start + tuple : rows[tuple] - start;
  }
};

// Fills `out`, and appends its strings to the arena in the order of the tuples. A null is a
// kNullType with the value 0, any float has the bits of the equal double, and a dictionary is not
// looked at. Gives kMalformed for a string that is not within its extent.
Status ReadChunk(const Chunk& chunk, Picks picks, TupleColumn out, Arena& arena);

}  // namespace orderby
