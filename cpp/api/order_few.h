#pragma once

#include <cstddef>
#include <cstdint>

#include "api/sort_keys.h"
#include "sort/range.h"
#include "support/status.h"

namespace orderby {

// Up to here, comparing rows takes less time than setting a SortJob up.
inline constexpr size_t kMaxFewRows = 24;

// Writes the rows of the page, which is not empty. It allocates only for text.
Status OrderFew(const SortKeys& keys, Range page, uint32_t* out);

}  // namespace orderby
