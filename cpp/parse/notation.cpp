#include "parse/notation.h"

#include <algorithm>
#include <limits>

namespace orderby {
namespace {

const uint8_t* AfterString(const uint8_t* at) {
  while (*at != 0) ++at;
  return at + 1;
}

// The length of the symbol if the text starts with it, or else 0.
size_t Match(const uint8_t* symbol, const uint8_t* text, const uint8_t* end) {
  size_t length = 1;
  while (symbol[length] != 0 && text + length != end && symbol[length] == text[length]) ++length;
  return symbol[length] == 0 ? length : 0;
}

}  // namespace

bool Notation::Load(std::span<const uint8_t> bytes) {
  const size_t size = std::min<size_t>(bytes.size(), std::numeric_limits<uint16_t>::max());
  for (size_t end = 0, start = 0, count = 0; end < size; ++end) {
    if (bytes[end] != 0) continue;
    if (count == 0) {
      layout_size_ = end;
    } else if (count % 2 == 0) {
      const size_t longest = bytes[start] < ' ' ? 2 : 1;
      if (end - start > longest) return false;
    } else if (end == start) {
      return true;
    } else if (first_of_byte_[bytes[start]] == 0) {
      first_of_byte_[bytes[start]] = start;
    }
    start = end + 1;
    ++count;
  }
  return false;
}

char* Notation::Translate(const uint8_t* description, std::span<const uint8_t> text,
                          char* out) const {
  const uint8_t* const end = text.data() + text.size();
  for (const uint8_t* at = text.data(); at != end;) {
    const uint8_t byte = *at;
    size_t length = 0;
    if (first_of_byte_[byte] != 0) {
      const uint8_t* symbol = description + first_of_byte_[byte];
      while (*symbol == byte && (length = Match(symbol, at, end)) == 0) {
        symbol = AfterString(AfterString(symbol));
      }
      for (symbol += length + 1; length != 0 && *symbol != 0;) *out++ = static_cast<char>(*symbol++);
    }
    if (length == 0) *out++ = byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : '?';
    at += std::max<size_t>(length, 1);
  }
  *out = 0;
  return out + 1;
}

}  // namespace orderby
