#pragma once

// What the wrapper does to hand a key to the core. A handle is that of a sort or of a view.

#include <functional>
#include <string_view>

#include "boundary/exchange.h"
#include "model.h"

namespace orderby::test {

template <typename T>
T* ArrayAt(Address address) {
  return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr)
}

uint32_t PackRules(const KeyRules& rules);

// Where the tuples of the pending rows go.
TupleColumn ColumnAt(Address handle);

// Both give the size of the arena.
uint32_t WriteArena(Address handle, std::string_view bytes);
uint32_t WriteTuples(Address handle, const std::function<Value(size_t)>& value_at);

}  // namespace orderby::test
