#include "sort/word_indices.h"

#include <numeric>

#include "support/bits.h"

namespace orderby {

void NumberWords(std::span<uint64_t> words) { std::iota(words.begin(), words.end(), uint64_t{0}); }

void TakeIndices(std::span<const uint64_t> words, int index_bits, uint8_t* __restrict out) {
  const auto mask = static_cast<uint32_t>(LowBits(index_bits));
  for (size_t i = 0; i < words.size(); ++i) {
    StoreUnaligned(out + i * sizeof mask, static_cast<uint32_t>(words[i] & mask));
  }
}

}  // namespace orderby
