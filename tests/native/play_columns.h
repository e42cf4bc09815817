#pragma once

#include <cstddef>
#include <cstdint>

#include "choices.h"

namespace orderby::test {

enum class Outcome : uint8_t { kRight, kRefused, kWrong };

// Sorts random Arrow columns through the reader, and compares that with std::stable_sort. Damaged
// ones may be refused, and otherwise any order of theirs is right.
Outcome PlayColumns(Choices& choices, size_t max_rows, bool is_damaged);

}  // namespace orderby::test
