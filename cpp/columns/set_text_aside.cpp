#include "columns/set_text_aside.h"

#include <cstring>

#include "support/bits.h"

namespace orderby {
namespace {

// It reads up to seven bytes too many, which an arena's padding allows.
[[gnu::noinline]] bool IsAscii(const uint8_t* text, size_t size) {
  constexpr uint64_t kTopBits = 0x8080808080808080;
  uint64_t bits = 0;
  for (; size >= sizeof bits; size -= sizeof bits, text += sizeof bits) {
    bits |= LoadUnaligned<uint64_t>(text);
  }
  bits |= LoadUnaligned<uint64_t>(text) & LowBits(8 * static_cast<int>(size));
  return (bits & kTopBits) == 0;
}

struct Decoded {
  uint32_t units = 0;
  bool is_valid = true;
};

// A sequence that breaks off, and a byte that starts none, each become one U+FFFD.
Decoded MeasureUtf8(const uint8_t* text, size_t size) {
  Decoded decoded;
  for (const uint8_t* const end = text + size; text != end; ++decoded.units) {
    const uint8_t lead = *text++;
    if (lead < 0x80) continue;
    int missing = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    // The second byte rules out overlong forms, surrogates and what lies past U+10FFFF.
    uint8_t low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    uint8_t high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (lead < 0xC2 || lead > 0xF4) high = 0;
    for (; missing != 0 && text != end && *text >= low && *text <= high; --missing, ++text) {
      low = 0x80;
      high = 0xBF;
    }
    if (missing != 0) {
      decoded.is_valid = false;
    } else if (lead >= 0xF0) {
      ++decoded.units;
    }
  }
  return decoded;
}

}  // namespace

bool SetTextAside(TupleColumn tuples, Arena& arena, size_t start, AsideRules rules, Aside& aside) {
  aside.text.set_size(0);
  aside.count = 0;
  aside.units_left_behind = arena.size() - start;
  if (!arena.ReserveMore(0)) return false;
  uint8_t* const bytes = arena.data();
  if (rules.lengths == 0 && IsAscii(bytes + start, arena.size() - start)) return true;

  aside.units_left_behind = 0;
  size_t end = start;
  for (size_t i = 0; i < tuples.size; ++i) {
    if (FormOf(tuples.types[i]) != Form::kText) continue;
    Slice slice = Slice::Unpack(tuples.values[i]);
    const uint8_t* const text = bytes + slice.start;
    const bool is_ascii = IsAscii(text, slice.length);
    const Decoded decoded = is_ascii ? Decoded{slice.length} : MeasureUtf8(text, slice.length);
    if (!decoded.is_valid || (rules.outside_ascii && !is_ascii) ||
        (rules.lengths >> slice.length % 32 & 1) != 0) {
      slice.start = aside.text.size();
      // The arena's padding makes that byte readable.
      if (!aside.text.Append(text, slice.length + 1)) return false;
      aside.text.data()[slice.start + slice.length] = ' ';
      aside.strings[aside.count++] = {static_cast<uint32_t>(i), decoded.units};
    } else {
      if (slice.start != end) std::memmove(bytes + end, text, slice.length);
      slice.start = end;
      end += slice.length;
      aside.units_left_behind += decoded.units;
    }
    tuples.values[i] = slice.Pack();
  }
  arena.set_size(end);
  return true;
}

}  // namespace orderby
