#include "parse/reading_report.h"

#include <cstring>
#include <span>

namespace orderby {

void ReadingReport::AddExample(Slice text, bool has_digit, const Arena& arena) {
  if (example_count == kMaxExamples) {
    if (has_digit) examples.back() = text;
    return;
  }
  for (const Slice example : std::span(examples).first(example_count)) {
    if (example.length == text.length &&
        std::memcmp(arena.data() + example.start, arena.data() + text.start, text.length) == 0) {
      return;
    }
  }
  examples[example_count++] = text;
}

}  // namespace orderby
