#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace orderby {

// How a locale writes numbers or dates. The parsers know only ASCII, and this says which ASCII
// character each of the locale's symbols stands for. Other printable ASCII stands for itself.
//
// It is described by strings that each end with a zero byte: the layout of a date, one string for
// each symbol, and an empty one. A symbol's string is its meaning, then its UTF-8. Symbols with one
// first byte are adjacent, and the first that matches is taken. js/sort/notation/ writes this.
class Notation {
 public:
  Notation() { first_of_byte_.fill(0); }

  // The description is at the start of `bytes`. Returns false if it does not end in time.
  [[nodiscard]] bool Load(std::span<const uint8_t> bytes);

  std::string_view layout() const {
    return {reinterpret_cast<const char*>(description_.data()), layout_size_};
  }

  // Writes the meaning of each symbol, '?' for one that has none, and then a zero byte.
  void Translate(std::span<const uint8_t> text, char* out) const;

 private:
  static constexpr size_t kMaxBytes = 2048;

  std::array<uint8_t, kMaxBytes> description_;
  size_t layout_size_ = 0;
  // Where the first symbol with this first byte is described, or 0.
  std::array<uint16_t, 256> first_of_byte_;
};

}  // namespace orderby
