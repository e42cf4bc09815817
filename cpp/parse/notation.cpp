#include "parse/notation.h"

#include <algorithm>
#include <limits>

namespace orderby {
namespace {

// The last byte of the first character.
uint8_t GroupOf(const uint8_t* text, const uint8_t* end) {
  const size_t more = (*text >= 0xC0 ? 1 : 0) + (*text >= 0xE0 ? 1 : 0) + (*text >= 0xF0 ? 1 : 0);
  return more < static_cast<size_t>(end - text) ? text[more] : *text;
}

struct Match {
  size_t length = 0;
  const uint8_t* meaning = nullptr;
};

// The longest of a group's symbols that the text starts with, if any.
Match LongestMatch(const uint8_t* symbol, size_t count, const uint8_t* text, const uint8_t* end) {
  Match found;
  while (true) {
    size_t same = 0;
    while (symbol[same] != 0 && text + same != end && symbol[same] == text[same]) ++same;
    symbol += same;
    if (*symbol == 0) {
      found = {same, symbol + 1};
    } else if (text + same == end || *symbol > text[same]) {
      return found;
    }
    if (--count == 0) return found;
    // Past the rest of the symbol, and its meaning.
    while (*symbol != 0) ++symbol;
    for (++symbol; *symbol != 0;) ++symbol;
    ++symbol;
  }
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
    } else if (Group& group = groups_[GroupOf(&bytes[start], &bytes[end])]; group.count++ == 0) {
      group.start = start;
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
    const bool is_printable = byte >= ' ' && byte <= '~';
    const Group group = groups_[is_printable ? byte : GroupOf(at, end)];
    if (group.count != 0) {
      if (Match match = LongestMatch(description + group.start, group.count, at, end);
          match.length != 0) {
        while (*match.meaning != 0) *out++ = static_cast<char>(*match.meaning++);
        at += match.length;
        continue;
      }
    }
    *out++ = is_printable ? static_cast<char>(byte) : '?';
    ++at;
  }
  *out = 0;
  return out + 1;
}

}  // namespace orderby
