#pragma once

#include <cstdint>
#include <optional>

#include "api/sort_keys.h"
#include "support/status.h"

namespace orderby {

// A counting sort of all rows, for one key of integers that lie close together: flags, enums, years
// or the ranks of a dictionary. Gives nothing as soon as it finds that the key is not like that.
std::optional<Status> OrderByCounting(const SortKeys& keys, uint32_t* out);

}  // namespace orderby
