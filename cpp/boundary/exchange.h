#pragma once

#include <cstdint>

#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

inline uint32_t AddressOf(const void* pointer) { return reinterpret_cast<uintptr_t>(pointer); }

// A handle is an object's address.
template <typename T>
T& At(uint32_t handle) {
  return *reinterpret_cast<T*>(handle);  // NOLINT(performance-no-int-to-ptr)
}

// What the wrapper needs to write a key's tuples, which it reads straight from memory. The handle
// of a sort or a view is that of its Exchange.
struct Exchange {
  uint32_t values = 0;
  uint32_t types = 0;
  uint32_t pending_rows = 0;
  uint32_t order = 0;
  uint32_t pending = 0;
  uint32_t arena = 0;
  uint32_t arena_capacity = 0;
  Arena* source = nullptr;

  void Publish(TupleColumn column, const uint32_t* rows, Arena& text) {
    values = AddressOf(column.values);
    types = AddressOf(column.types);
    pending_rows = AddressOf(rows);
    pending = column.size;
    source = &text;
    PublishArena();
  }

  void PublishArena() {
    arena = AddressOf(source->data());
    arena_capacity = source->capacity();
  }
};

inline bool ReserveArena(uint32_t handle, uint32_t capacity) {
  auto& exchange = At<Exchange>(handle);
  const bool reserved = exchange.source->Reserve(capacity);
  exchange.PublishArena();
  return reserved;
}

}  // namespace orderby
