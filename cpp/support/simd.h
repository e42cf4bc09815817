#pragma once

#include <cstdint>
#include <cstring>

namespace orderby {

// GCC and Clang lower these to WebAssembly SIMD, SSE or NEON, so the native tests run the same
// code.
using U8x16 = uint8_t __attribute__((vector_size(16)));
using I64x2 = int64_t __attribute__((vector_size(16)));
using U64x2 = uint64_t __attribute__((vector_size(16)));
using F64x2 = double __attribute__((vector_size(16)));

template <typename Vector>
Vector LoadVector(const void* from) {
  Vector vector;
  std::memcpy(&vector, from, sizeof vector);
  return vector;
}

template <typename Vector>
void StoreVector(void* to, Vector vector) {
  std::memcpy(to, &vector, sizeof vector);
}

}  // namespace orderby
