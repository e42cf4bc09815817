#pragma once

#include <functional>

#include "model.h"
#include "tuples/arena.h"

namespace orderby::test {

// Fills a column as the wrapper does. False when memory runs out.
bool WriteTuples(TupleColumn column, Arena& arena, const std::function<Value(size_t)>& value_at);

}  // namespace orderby::test
