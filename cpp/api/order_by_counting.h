#pragma once

#include <cstdint>
#include <optional>

#include "api/sort_keys.h"
#include "support/status.h"

namespace orderby {

// A counting sort of all rows, for one key of KeyShape::kIntegers. It suits flags, enums, years
// and the ranks of a dictionary, and gives nothing as soon as it finds values that lie far apart.
std::optional<Status> OrderByCounting(const SortKeys& keys, uint32_t* out);

}  // namespace orderby
