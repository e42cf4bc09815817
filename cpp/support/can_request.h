#pragma once

#include <cstddef>
#include <cstdint>

namespace orderby {

// Whether the allocator may be asked for so large a block. Emscripten's emmalloc tests whether one
// fits by adding its size to an address, and grants it if the sum wraps around. The allocator that
// has no such fault would add 3 kB to every bundle.
//
// The memory ends 256 MiB short of 4 GiB, so a smaller block can always be asked for.
inline bool CanRequest([[maybe_unused]] size_t bytes) {
#ifdef __wasm32__
  constexpr uint64_t kPageBytes = 1 << 16;
  // One more page covers the allocator's own bytes.
  return (__builtin_wasm_memory_size(0) + 1) * kPageBytes + bytes <= UINT32_MAX;
#else
  return true;
#endif
}

}  // namespace orderby
