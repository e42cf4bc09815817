#pragma once

#include <optional>

#include "model.h"

namespace orderby::test {

// The table's page, by feeding a SortJob as the wrapper does. Nothing if the job reports an error.
std::optional<Order> CoreOrder(const Table& table);

}  // namespace orderby::test
