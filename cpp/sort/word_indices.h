#pragma once

// The first and the last pass of a job over its words. They are not inlined, since the WebAssembly
// builds the job for size, and these two gain from being vectorised.

#include <cstdint>
#include <span>

namespace orderby {

// Makes each word its own position.
[[gnu::noinline]] void NumberWords(std::span<uint64_t> words);

// Writes the index in each word as 32 bits.
[[gnu::noinline]] void TakeIndices(std::span<const uint64_t> words, int index_bits,
                                   uint8_t* __restrict out);

}  // namespace orderby
