#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>

#include "keys/key_rules.h"
#include "parse/numeral.h"
#include "support/bits.h"

namespace orderby {

// Lone digits grow the most, and have a character between them.
constexpr uint64_t MaxNaturalKeySize(uint64_t text_size) { return 2 * text_size + 1; }

// A run starts with a digit, so it keeps a digit's place among other characters. Up to '8', that
// digit counts the bytes of its value, which follow. After '9' come its length and its digits.
inline uint8_t* WriteRun(std::span<const uint8_t> digits, uint64_t value, uint8_t* out) {
  constexpr size_t kDigitsThatFit = 19;
  if (digits.size() > kDigitsThatFit) {
    *out++ = '9';
    StoreUnaligned(out, __builtin_bswap32(digits.size()));
    return std::copy(digits.begin(), digits.end(), out + sizeof(uint32_t));
  }
  const int size = (BitWidth(value) + 7) / 8;
  *out++ = '0' + size;
  StoreUnaligned(out, __builtin_bswap64(value << ((64 - 8 * size) & 63)));
  return out + size;
}

// Writes `text` with each run of ASCII digits rewritten so that byte order is numeric order, and
// gives the end. Runs of equal value, such as 7 and 007, become equal bytes. Other characters go
// through `fold`. It may write eight bytes past the end, which an arena's padding allows.
//
// Under kNatural a run has a digit's place among other characters. Under the modes with chunks,
// runs and the text between them are compared whole: a run ends the text before it, so it is below
// any character there, but a run at the start is above all text. Those modes need the bytes of
// UTF-8.
template <typename Fold = std::identity>
uint8_t* WriteNaturalKey(std::span<const uint8_t> text, TextMode mode, uint8_t* out,
                         Fold fold = {}) {
  // Chunks take a byte before each run, and the characters move up to make room for it.
  const uint8_t chunked = mode == TextMode::kNatural ? 0 : 1;
  const uint8_t* in = text.data();
  const uint8_t* const end = in + text.size();
  while (in != end) {
    if (!IsDigit(*in)) {
      *out++ = fold(*in++) + chunked;
      continue;
    }
    if (chunked != 0) *out++ = in == text.data() ? 0xFF : 0;
    while (in != end && *in == '0') ++in;
    const uint8_t* const run = in;
    uint64_t value = 0;
    for (; in != end && IsDigit(*in); ++in) value = value * 10 + (*in - '0');
    out = WriteRun({run, in}, value, out);
  }
  return out;
}

}  // namespace orderby
