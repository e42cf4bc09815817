#pragma once

#include <cstdint>
#include <type_traits>

#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// In WebAssembly this is the type of the other integers that cross, since embind adds a description
// to the binary for each distinct signature.
using Address = std::conditional_t<sizeof(void*) == sizeof(uint32_t), uint32_t, uintptr_t>;

inline Address AddressOf(const void* pointer) { return reinterpret_cast<Address>(pointer); }

// A handle is an object's address.
template <typename T>
T& At(Address handle) {
  return *reinterpret_cast<T*>(handle);  // NOLINT(performance-no-int-to-ptr)
}

// What the wrapper needs to write a key's tuples, which it reads straight from memory. The handle
// of a sort or a view is that of its Exchange.
struct Exchange {
  Address values = 0;
  Address types = 0;
  Address pending_rows = 0;
  Address order = 0;
  uint32_t pending = 0;
  Address arena = 0;
  uint32_t arena_capacity = 0;
  Address report = 0;
  // For a sort: the two rows that could not be compared, and the places that a sieve has kept.
  Address incomparable_rows = 0;
  Address survivors = 0;
  // For a view: the bytes that the column would hold.
  uint32_t stored_bytes = 0;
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

inline bool ReserveArena(Address handle, uint32_t capacity) {
  auto& exchange = At<Exchange>(handle);
  const bool reserved = exchange.source->Reserve(capacity);
  exchange.PublishArena();
  return reserved;
}

}  // namespace orderby
