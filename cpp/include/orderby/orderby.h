#pragma once

// The whole library: Sort for a range of rows, and OrderBy for columns. docs/cpp.md is its manual.

#include "orderby/order_by.h"  // IWYU pragma: export
#include "orderby/sort.h"      // IWYU pragma: export
