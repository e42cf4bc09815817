#pragma once

#include "choices.h"

namespace orderby::test {

// Edits, reorders, compacts and reads a SortedView of about this many rows. Returns whether every
// read agreed with the reference order.
bool PlayView(size_t rows, size_t steps, Choices& choices);

}  // namespace orderby::test
