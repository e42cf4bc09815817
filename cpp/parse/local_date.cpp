#include <array>
#include <span>

#include "parse/calendar.h"
#include "parse/date_field.h"
#include "parse/parse_date.h"

namespace orderby {
namespace {

// Years of two digits lie from 1950 to 2049, as for Date.parse.
constexpr int kFirstShortYear = 1950;
constexpr int kBuddhistYearsAhead = 543;
// No other calendar that is accepted has more months, or longer ones.
constexpr int kMostMonths = 13;
constexpr int kMostDays = 31;

// The numbers of a text. A date has up to three, and a time up to four.
struct Fields {
  std::array<Field, 7> all;
  size_t count = 0;
  bool starts_with_time = false;
  // '<', '>' or 0.
  char half_of_day = 0;
};

bool TakeFields(Cursor text, size_t date_fields, Fields& fields) {
  for (char symbol = 0; (symbol = text.current()) != Cursor::kEnd;) {
    if (IsDigit(symbol)) {
      if (fields.count == fields.all.size()) return false;
      fields.all[fields.count++] = TakeField(text);
      continue;
    }
    if (symbol == '<' || symbol == '>') {
      fields.half_of_day = symbol;
    } else if (symbol == ':') {
      fields.starts_with_time |= fields.count == 1;
    } else if (symbol == '-') {
      // Later it would start an offset.
      if (fields.count > date_fields && !fields.starts_with_time) return false;
    } else if (symbol != ' ' && symbol != '.' && symbol != '/' && symbol != ',') {
      return false;
    }
    text.Take();
  }
  return fields.count >= date_fields + (fields.starts_with_time ? 2 : 0);
}

bool ReadTime(std::span<const Field> fields, char half_of_day, TimeOfDay& time) {
  if (fields.size() > 4 || (fields.size() == 1 && half_of_day == 0)) return false;
  const auto at = [&](size_t i) { return i < fields.size() ? fields[i] : Field{}; };
  time = {at(0).value, at(1).value, at(2).value, at(3).Nanoseconds()};
  if (half_of_day != 0) {
    if (time.hour > 12) return false;
    time.hour = time.hour % 12 + (half_of_day == '>' ? 12 : 0);
  }
  return time.IsValid();
}

bool ReadDays(const Field* fields, char calendar, std::string_view order, int& days) {
  // A leap year, for a layout that has none.
  Field year{2000, 4};
  int month = 1;
  int day = 1;
  for (const char name : order) {
    const Field field = *fields++;
    if (field.digits > (name == 'y' ? 4 : 2)) return false;
    if (name == 'y') year = field;
    if (name == 'm') month = field.value;
    if (name == 'd') day = field.value;
  }
  if (calendar == 'o') {
    days = (year.value * kMostMonths + month) * kMostDays + day;
    return month >= 1 && month <= kMostMonths && day >= 1 && day <= kMostDays;
  }
  int gregorian = year.value - (calendar == 'b' ? kBuddhistYearsAhead : 0);
  if (year.digits <= 2) gregorian = kFirstShortYear + (gregorian + 10'000 - kFirstShortYear) % 100;
  days = DaysSince1970(gregorian, month, day);
  return IsValidDate(gregorian, month, day);
}

}  // namespace

bool ParseLocalDate(Cursor text, std::string_view layout, Numeral& instant) {
  if (layout.size() < 2 || layout.size() > 4) return false;
  const std::string_view order(layout.data() + 1, layout.size() - 1);
  Fields fields;
  if (TakeFields(text, order.size(), fields)) {
    const size_t time_fields = fields.count - order.size();
    const Field* first = fields.all.data();
    const bool time_first = fields.starts_with_time;
    int days = 0;
    TimeOfDay time;
    if (ReadDays(first + (time_first ? time_fields : 0), layout[0], order, days) &&
        ReadTime({first + (time_first ? 0 : order.size()), time_fields}, fields.half_of_day,
                 time)) {
      SetInstant(days, time, instant);
      return true;
    }
  }
  // A whole ISO date means the same everywhere, and exported tables often mix the two.
  Cursor start = text;
  const bool looks_iso = TakeField(start).digits == 4 && start.current() == '-';
  return looks_iso && layout[0] != 'o' && ParseIsoDate(text, IsoStrictness::kAny, instant);
}

}  // namespace orderby
