#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace orderby {

// How a locale writes numbers or dates. The parsers know only ASCII, and this says what each of the
// locale's symbols stands for: nothing, a character, or a parse/word.h with its value. Other
// printable ASCII stands for itself.
//
// It is described by strings that each end with a zero byte: the layout of a date, then each symbol
// in UTF-8 and its meaning, and then an empty one. The longest symbol that matches is taken.
// Symbols are grouped by the last byte of their first character, since all of a script's letters,
// and most currency signs, share their first byte. They rise within a group. js/sort/notation/
// writes this.
//
// A description lies in an arena that may move, so this is only an index of it.
class Notation {
 public:
  // The description is at the start of `bytes`. Returns false if it is malformed.
  [[nodiscard]] bool Load(std::span<const uint8_t> bytes);

  std::string_view LayoutIn(const uint8_t* description) const {
    return {reinterpret_cast<const char*>(description), layout_size_};
  }

  // Writes the meaning of each symbol, '?' for one that has none, and then a zero byte. Returns the
  // end of that.
  char* Translate(const uint8_t* description, std::span<const uint8_t> text, char* out) const;

 private:
  struct Group {
    uint16_t start;
    uint16_t count;
  };

  size_t layout_size_ = 0;
  std::array<Group, 256> groups_{};
};

}  // namespace orderby
