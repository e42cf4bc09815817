#pragma once

#include <array>
#include <cstddef>
#include <optional>

#include "parse/cursor.h"
#include "parse/date_field.h"

namespace orderby {

// What a locale's date or time holds, before a layout says which number is which.
struct DateParts {
  struct Number : Field {
    // The last punctuation since the number before, or 0.
    char separator = 0;
  };

  // A date has up to three, and a time up to four.
  std::array<Number, 7> numbers;
  size_t count = 0;
  // Given by its name, or else 0.
  int month = 0;
  // The value of a Word::kPeriod.
  std::optional<int> period;
  // The value of a Word::kEraOrPeriod, and a bit for each count of numbers that one came after.
  int doubtful_period = 0;
  unsigned doubtful_places = 0;
  int offset_seconds = 0;
  // The value of a Word::kChangedZone, or else 0.
  int changed_zone = 0;
};

// Returns false if the text holds anything else, or too much.
bool SplitDate(Cursor text, DateParts& parts);

}  // namespace orderby
