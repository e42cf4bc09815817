#include "parse/notation.h"

#include <algorithm>

namespace orderby {

bool Notation::Load(std::span<const uint8_t> bytes) {
  const size_t size = std::min(bytes.size(), kMaxBytes);
  for (size_t i = 0; i < size; ++i) {
    description_[i] = bytes[i];
    if (i == layout_size_ && bytes[i] != 0) ++layout_size_;
    if (i >= 1 && bytes[i - 1] == 0 && bytes[i] == 0) return true;
    if (i >= 2 && bytes[i - 2] == 0 && bytes[i] != 0 && first_of_byte_[bytes[i]] == 0) {
      first_of_byte_[bytes[i]] = i - 1;
    }
  }
  return false;
}

void Notation::Translate(std::span<const uint8_t> text, char* out) const {
  const uint8_t* const end = text.data() + text.size();
  for (const uint8_t* at = text.data(); at != end; ++at, ++out) {
    const uint8_t byte = *at;
    *out = byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '?';
    if (first_of_byte_[byte] == 0) continue;
    for (const uint8_t* symbol = &description_[first_of_byte_[byte]];
         symbol[0] != 0 && symbol[1] == byte;) {
      const auto meaning = static_cast<char>(*symbol++);
      size_t length = 1;
      while (symbol[length] != 0 && at + length != end && symbol[length] == at[length]) ++length;
      if (symbol[length] == 0) {
        *out = meaning;
        at += length - 1;
        break;
      }
      while (symbol[length] != 0) ++length;
      symbol += length + 1;
    }
  }
  *out = 0;
}

}  // namespace orderby
