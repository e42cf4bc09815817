#include "keys/text_key.h"

#include "keys/natural_key.h"
#include "support/bits.h"
#include "support/simd.h"

namespace orderby {

[[gnu::noinline]] void FoldAscii(std::span<uint8_t> text) {
  size_t i = 0;
  for (; i + sizeof(U8x16) <= text.size(); i += sizeof(U8x16)) {
    const auto bytes = LoadVector<U8x16>(&text[i]);
    const auto is_upper = BitCast<U8x16>(bytes - 'A' < 26);
    StoreVector(&text[i], bytes | (is_upper & 0x20));
  }
  for (; i < text.size(); ++i) text[i] = FoldAsciiByte(text[i]);
}

Status AppendNaturalText(Slice text, TextMode mode, Arena& arena) {
  if (!arena.ReserveMore(MaxNaturalKeySize(text.length))) return Status::kOutOfMemory;
  uint8_t* const bytes = arena.data();
  arena.set_size(WriteNaturalKey({bytes + text.start, text.length}, mode, bytes + arena.size()) -
                 bytes);
  return Status::kOk;
}

}  // namespace orderby
