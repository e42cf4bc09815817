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
// in UTF-8 and its meaning, and then an empty one. Symbols with one first byte are adjacent, and
// the first that matches is taken. js/sort/notation/ writes this.
//
// A description lies in an arena that may move, so this is only an index of it.
class Notation {
 public:
  Notation() { first_of_byte_.fill(0); }

  // The description is at the start of `bytes`. Returns false if it is malformed.
  [[nodiscard]] bool Load(std::span<const uint8_t> bytes);

  std::string_view LayoutIn(const uint8_t* description) const {
    return {reinterpret_cast<const char*>(description), layout_size_};
  }

  // Writes the meaning of each symbol, '?' for one that has none, and then a zero byte. Returns the
  // end of that.
  char* Translate(const uint8_t* description, std::span<const uint8_t> text, char* out) const;

 private:
  size_t layout_size_ = 0;
  // Where the first symbol with this first byte is described, or 0.
  std::array<uint16_t, 256> first_of_byte_;
};

}  // namespace orderby
