#pragma once

#include "api/sort_keys.h"

namespace orderby {

// Whether the first key, which must be numbers, shows that the rows are in order already, as times
// often are. It stops at the first row that is not, and at one that cannot be read.
bool IsInOrder(const SortKeys& keys);

}  // namespace orderby
