#pragma once

#include <cstdint>
#include <optional>

#include "api/sort_keys.h"
#include "sort/range.h"
#include "support/status.h"

namespace orderby {

// For a page that ends early. A sample gives a row that is very likely beyond the page's end, one
// pass drops the rows behind that one, and the rest are sorted. Unlike a heap of the best so far,
// this is as quick when each row is better than the last. Gives nothing if the sample misled it, so
// that too few rows were left.
std::optional<Status> OrderPage(const SortKeys& keys, Range page, uint32_t* out);

}  // namespace orderby
