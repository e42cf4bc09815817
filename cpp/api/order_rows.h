#pragma once

#include <cstdint>

#include "api/sort_keys.h"
#include "orderby/order_status.h"
#include "sort/range.h"

namespace orderby {

// The one place where the library chooses a route. Writes the rows of the page, which must lie
// within the rows. There must be a key, and no more rows than a SortJob takes.
OrderStatus OrderRows(const SortKeys& keys, Range page, uint32_t* out);

// Only Arrow's buffers can be malformed.
OrderStatus AsOrderStatus(Status status);

}  // namespace orderby
