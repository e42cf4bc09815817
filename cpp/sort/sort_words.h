#pragma once

#include <cstdint>
#include <span>

namespace orderby {

// Sorts distinct words below 2^63. A word is key bits above `index_bits` of index, and words with
// equal key bits must come in ascending order, so that the index never needs a radix pass.
// `scratch` is as long as `words`. Linear in the number of words.
void SortWords(std::span<uint64_t> words, uint64_t* scratch, int index_bits);

// The position just above the highest bit in which any two of the words differ.
int DifferingBits(std::span<const uint64_t> words);

}  // namespace orderby
