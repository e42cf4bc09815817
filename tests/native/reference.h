#pragma once

#include "model.h"

namespace orderby::test {

// The table's page, by std::stable_sort and a comparator that shares no code with the core.
Order ReferenceOrder(const Table& table);

}  // namespace orderby::test
