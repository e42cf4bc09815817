#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace orderby {

// Emscripten's emmalloc tests whether a block fits by adding its size to an address. Near 4 GiB the
// sum can wrap around: malloc then gives a block that is too small, and realloc corrupts the heap.
// The allocator without that fault would add 3 kB to every bundle.
inline bool MayWrap([[maybe_unused]] size_t bytes) {
#ifdef __wasm32__
  constexpr uint64_t kPageBytes = 1 << 16;
  // One more page covers the allocator's own bytes.
  return (__builtin_wasm_memory_size(0) + 1) * kPageBytes + bytes > UINT32_MAX;
#else
  return false;
#endif
}

// Holds on to each block that is too small, so that malloc must look elsewhere.
inline void* AllocateWithoutWrapping(size_t bytes) {
  constexpr size_t kMostPadding = 64;
  void* refused = nullptr;
  void* block = nullptr;
  while ((block = std::malloc(bytes)) != nullptr &&
         reinterpret_cast<uintptr_t>(block) > UINTPTR_MAX - bytes - kMostPadding) {
    *static_cast<void**>(block) = std::exchange(refused, block);
  }
  while (refused != nullptr) std::free(std::exchange(refused, *static_cast<void**>(refused)));
  return block;
}

// As realloc, for a block that grows.
[[gnu::noinline]] inline void* Reallocate(void* block, size_t old_bytes, size_t bytes) {
  if (!MayWrap(bytes)) return std::realloc(block, bytes);
  void* const moved = AllocateWithoutWrapping(bytes);
  if (moved != nullptr && block != nullptr) {
    std::memcpy(moved, block, old_bytes);
    std::free(block);
  }
  return moved;
}

}  // namespace orderby
