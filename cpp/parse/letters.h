#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "parse/cursor.h"

namespace orderby {

// From 1, or 0 if it is absent. string_view::find would link memchr, for a handful of letters.
constexpr int PlaceAmong(std::string_view letters, char letter) {
  for (size_t i = 0; i < letters.size(); ++i) {
    if (letters[i] == letter) return static_cast<int>(i) + 1;
  }
  return 0;
}

// A short run of letters without its case, as one integer that is quick to compare.
using Letters = uint64_t;

inline constexpr int kLetterBits = 5;
inline constexpr int kMaxLetters = 12;

constexpr bool IsLetter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr Letters WithLetter(Letters letters, char c) {
  return letters << kLetterBits | (c & 0x1F);
}

constexpr Letters LettersOf(const char* word) {
  Letters letters = 0;
  for (; *word != 0; ++word) letters = WithLetter(letters, *word);
  return letters;
}

// Gives 0 where there is no letter, and leaves those after the twelfth.
inline Letters TakeLetters(Cursor& text) {
  Letters letters = 0;
  for (int i = 0; i < kMaxLetters && IsLetter(text.current()); ++i) {
    letters = WithLetter(letters, text.Take());
  }
  return letters;
}

}  // namespace orderby
