#include "keys/text_key.h"

#include <algorithm>

#include "parse/numeral.h"
#include "support/bits.h"
#include "support/simd.h"

namespace orderby {
namespace {

// A run starts with a digit that gives its length, so it keeps a digit's place among other
// characters. From this length on, that digit is '9' and four bytes of length follow.
constexpr size_t kLongRun = 9;

}  // namespace

void FoldAscii(std::span<uint8_t> text) {
  size_t i = 0;
  for (; i + sizeof(U8x16) <= text.size(); i += sizeof(U8x16)) {
    const auto bytes = LoadVector<U8x16>(&text[i]);
    const auto is_upper = BitCast<U8x16>(bytes - 'A' < 26);
    StoreVector(&text[i], bytes | (is_upper & 0x20));
  }
  for (; i < text.size(); ++i) {
    if (text[i] >= 'A' && text[i] <= 'Z') text[i] |= 0x20;
  }
}

Status AppendNaturalText(Slice text, TextMode mode, Arena& arena) {
  // Chunks take a byte before each run, and the characters move up to make room for it.
  const uint8_t chunked = mode == TextMode::kNatural ? 0 : 1;
  // Lone digits grow the most, and have a character between them.
  if (!arena.ReserveMore(uint64_t{2} * text.length + 1)) return Status::kOutOfMemory;
  const uint8_t* const begin = arena.data() + text.start;
  const uint8_t* in = begin;
  const uint8_t* const end = in + text.length;
  uint8_t* out = arena.data() + arena.size();
  while (in != end) {
    if (!IsDigit(*in)) {
      *out++ = *in++ + chunked;
      continue;
    }
    if (chunked != 0) *out++ = in == begin ? 0xFF : 0;
    while (in != end && *in == '0') ++in;
    const uint8_t* const run_end = std::find_if_not(in, end, IsDigit);
    const auto length = static_cast<size_t>(run_end - in);
    *out++ = '0' + std::min(length, kLongRun);
    if (length >= kLongRun) {
      for (int shift = 24; shift >= 0; shift -= 8) *out++ = length >> shift;
    }
    while (in != run_end) *out++ = *in++;
  }
  arena.set_size(out - arena.data());
  return Status::kOk;
}

}  // namespace orderby
