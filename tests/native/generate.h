#pragma once

#include "choices.h"
#include "model.h"

namespace orderby::test {

// A well-formed table of up to three keys, with any rules and any page.
Table GenerateTable(size_t rows, Choices& choices);

}  // namespace orderby::test
