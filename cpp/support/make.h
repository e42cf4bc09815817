#pragma once

#include <cstdlib>
#include <new>

namespace orderby {

// Null when memory runs out. Without exceptions, even new (std::nothrow) aborts instead.
template <typename T, typename... Arguments>
T* Make(const Arguments&... arguments) {
  void* const memory = std::malloc(sizeof(T));
  return memory == nullptr ? nullptr : new (memory) T(arguments...);
}

template <typename T>
void Destroy(T* made) {
  made->~T();
  std::free(made);
}

}  // namespace orderby
