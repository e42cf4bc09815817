#include <algorithm>
#include <array>
#include <span>

#include "parse/calendar.h"
#include "parse/date_parts.h"
#include "parse/letters.h"
#include "parse/parse_date.h"
#include "parse/word.h"

namespace orderby {
namespace {

// Years of two digits lie from 1950 to 2049, as for Date.parse.
constexpr int kFirstShortYear = 1950;
constexpr int kBuddhistYearsAhead = 543;
// No other calendar that is accepted has more months, or longer ones.
constexpr int kMostMonths = 13;
constexpr int kMostDays = 31;

using Numbers = std::span<const DateParts::Number>;

// The start of a layout; see parse_date.h.
struct Conventions {
  char calendar;
  char clock;
  char after_hour;
};

bool ReadTime(Numbers numbers, std::optional<int> period, Conventions own, TimeOfDay& time) {
  const size_t first = own.clock == 'm' ? 1 : 0;
  std::array<Field, 4> fields;
  if (first + numbers.size() > fields.size()) return false;
  if (numbers.size() == 1 && !period && own.after_hour != '!') return false;
  for (size_t i = 0; i < numbers.size(); ++i) {
    // A dash would start an offset or a range.
    if (i != 0 && numbers[i].separator == '-') return false;
    fields[first + i] = numbers[i];
  }
  time = {fields[0].value, fields[1].value, fields[2].value, fields[3].Nanoseconds()};
  if (period) {
    if (time.hour > 12) return false;
    time.hour = (*period + (time.hour + 24 - *period) % 12) % 24;
  }
  if (own.clock == 'k' && time.hour == 24) time.hour = 0;
  return time.IsValid();
}

bool ReadDays(Numbers numbers, int month, std::string_view order, char calendar, int& days,
              uint8_t& hints) {
  // A leap year, for a layout that has none.
  Field year{2000, 4};
  int day = 1;
  const DateParts::Number* number = numbers.data();
  for (const char name : order) {
    if (name == 'M') continue;
    if (number->digits > (name == 'y' ? 4 : 2)) return false;
    if (number != numbers.data() && number->separator == ':') return false;
    if (name == 'y') year = *number;
    if (name == 'm') month = number->value;
    if (name == 'd') day = number->value;
    ++number;
  }
  if (calendar == 'o') {
    days = (year.value * kMostMonths + month) * kMostDays + day;
    return month >= 1 && month <= kMostMonths && day >= 1 && day <= kMostDays;
  }
  const bool has_year = PlaceAmong(order, 'y') != 0;
  int gregorian = year.value - (calendar == 'b' && has_year ? kBuddhistYearsAhead : 0);
  if (year.digits <= 2) gregorian = kFirstShortYear + (gregorian + 10'000 - kFirstShortYear) % 100;
  hints = year.digits <= 2 ? kAmbiguous | kTelling : 0;
  days = DaysSince1970(gregorian, month, day);
  return IsValidDate(gregorian, month, day);
}

int OffsetAt(int64_t minute, int changed_zone, Cursor offsets) {
  while (true) {
    std::array<int, 3> numbers{};
    for (int& number : numbers) {
      number = TakeField(offsets).value;
      offsets.SkipSpaces();
    }
    const auto [zone, start, offset] = numbers;
    if (zone == 0) return 0;
    if (zone == changed_zone && (start <= minute || start == 0))
      return (static_cast<uint8_t>(offset) - kWordValueBias) * kZoneStepSeconds;
  }
}

bool ReadInOrder(const DateParts& parts, Conventions own, std::string_view order, Cursor offsets,
                 Numeral& instant) {
  const size_t names = std::count(order.begin(), order.end(), 'M');
  const size_t date_count = order.size() - names;
  if ((names != 0) != (parts.month != 0) || parts.count < date_count) return false;
  const Numbers all(parts.numbers.data(), parts.count);
  const char second_separator = parts.count > 1 ? all[1].separator : '\0';
  const bool starts_with_time = second_separator == ':';
  // Without a date, only the separator tells 3.2.32 from a time.
  const bool is_no_time =
      parts.count > 1 && !starts_with_time && second_separator != own.after_hour;
  if (order.empty() && (parts.count == 0 || is_no_time)) return false;

  const size_t time_count = parts.count - date_count;
  const size_t time_end = starts_with_time ? time_count : parts.count;
  const bool is_period = time_count != 0 && (parts.doubtful_places >> time_end & 1) != 0;
  int days = 0;
  TimeOfDay time;
  if (!ReadDays(starts_with_time ? all.last(date_count) : all.first(date_count),
                names != 0 ? parts.month : 1, order, own.calendar, days, instant.hints) ||
      !ReadTime(starts_with_time ? all.first(time_count) : all.last(time_count),
                is_period ? parts.doubtful_period : parts.period, own, time) ||
      (starts_with_time && time_count < 2)) {
    return false;
  }
  const int64_t minute = (int64_t{days} * 24 + time.hour) * 60 + time.minute;
  time.second -= parts.changed_zone != 0 ? OffsetAt(minute, parts.changed_zone, offsets)
                                         : parts.offset_seconds;
  SetInstant(days, time, instant);
  return true;
}

}  // namespace

bool ParseLocalDate(Cursor text, std::string_view layout, Numeral& instant) {
  if (layout.size() < sizeof(Conventions)) return false;
  const Conventions own{layout[0], layout[1], layout[2]};
  // A zero byte follows the layout.
  const Cursor offsets(layout.data() + (layout.rfind(';') + 1));
  if (DateParts parts; SplitDate(text, parts)) {
    for (size_t start = sizeof own, end = start; end < layout.size(); ++end) {
      if (layout[end] != ';') continue;
      if (ReadInOrder(parts, own, {&layout[start], end - start}, offsets, instant)) return true;
      start = end + 1;
    }
  }
  // A whole ISO date means the same everywhere, and exported tables often mix the two.
  instant.hints = 0;
  Cursor start = text;
  const bool looks_iso = TakeField(start).digits == 4 && start.current() == '-';
  return looks_iso && own.calendar != 'o' && ParseIsoDate(text, IsoStrictness::kAny, instant);
}

}  // namespace orderby
