#pragma once

#include <cstdint>

#include "api/sort_keys.h"
#include "sort/range.h"
#include "support/status.h"

namespace orderby {

// For a page that ends early. The page's end is found in a sample of the rows, and since the sample
// alone has enough rows up to that boundary, no row behind it can be on the page. One pass drops
// those, and the rest are sorted. Unlike a heap of the best so far, this is as quick when each row
// is better than the last.
Status OrderPage(const SortKeys& keys, Range page, uint32_t* out);

}  // namespace orderby
