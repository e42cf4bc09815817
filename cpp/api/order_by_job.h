#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "api/sort_keys.h"
#include "sort/range.h"
#include "support/status.h"

namespace orderby {

// The general route. Orders `rows`, which ascend, or else all rows, by the first `key_count` keys,
// and writes the rows of the page.
Status OrderByJob(const SortKeys& keys, size_t key_count, std::span<const uint32_t> rows,
                  Range page, uint32_t* out);

}  // namespace orderby
