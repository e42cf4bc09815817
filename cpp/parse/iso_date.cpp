#include <optional>

#include "parse/calendar.h"
#include "parse/date_field.h"
#include "parse/parse_date.h"
#include "parse/word.h"

namespace orderby {
namespace {

std::optional<int> DaysOfDate(int year, int month, int day) {
  if (!IsValidDate(year, month, day)) return std::nullopt;
  return DaysSince1970(year, month, day);
}

std::optional<int> DaysOfOrdinal(int year, int day) {
  if (day < 1 || day > (IsLeapYear(year) ? 366 : 365)) return std::nullopt;
  return DaysSince1970(year, 1, day);
}

// After the W. A week belongs to the year that its Thursday is in.
std::optional<int> TakeWeekDate(Cursor& text, int year) {
  Field week = TakeField(text);
  Field day = week.digits == 2 && text.Skip('-') ? TakeField(text) : Field{1, 1};
  if (week.digits == 3) {
    day.value = week.value % 10;
    week = {week.value / 10, 2};
  }
  if (week.digits != 2 || day.digits != 1 || day.value < 1 || day.value > 7) return std::nullopt;
  // 1 January 1970 was a Thursday.
  const int new_year = DaysSince1970(year, 1, 1);
  const int thursday = new_year + (7 - new_year % 7) % 7 + (week.value - 1) * 7;
  if (!DaysOfOrdinal(year, thursday - new_year + 1)) return std::nullopt;
  return thursday + day.value - 4;
}

std::optional<int> TakeIsoDays(Cursor& text) {
  const bool is_negative = text.Skip('-');
  const bool is_signed = is_negative || text.Skip('+');
  const Field first = TakeField(text);
  if (!is_signed && first.digits == 8) {
    return DaysOfDate(first.value / 10'000, first.value / 100 % 100, first.value % 100);
  }
  if (!is_signed && first.digits == 7) return DaysOfOrdinal(first.value / 1000, first.value % 1000);
  if (first.digits != (is_signed ? 6 : 4)) return std::nullopt;

  const int year = is_negative ? -first.value : first.value;
  const char separator = text.current() == '/' ? '/' : '-';
  const bool goes_on = text.Skip(separator);
  const bool is_iso = separator == '-';
  if (is_iso && text.Skip('W')) return TakeWeekDate(text, year);
  const Field month = goes_on ? TakeField(text) : Field{1, 2};
  if (is_iso && month.digits == 3) return DaysOfOrdinal(year, month.value);
  const bool has_day = goes_on && text.Skip(separator);
  const Field day = has_day ? TakeField(text) : Field{1, 2};
  const bool is_whole = has_day || (is_iso && month.digits == 2);
  if (!is_whole || month.digits > 2 || day.digits > 2) return std::nullopt;
  return DaysOfDate(year, month.value, day.value);
}

// Takes hh, hhmm or hhmmss, with or without colons. Returns how many of the three, or 0.
int TakeClock(Cursor& text, bool allows_short_hour, TimeOfDay& time) {
  Field all = TakeField(text);
  if (allows_short_hour && all.digits == 1 && text.current() == ':') all.digits = 2;
  while (all.digits <= 4 && text.current() == ':' && IsDigit(text.next())) {
    text.Take();
    const Field next = TakeField(text);
    if (all.digits == 0 || next.digits != 2) return 0;
    all = {all.value * 100 + next.value, all.digits + 2};
  }
  if (all.digits > 6 || all.digits % 2 != 0) return 0;
  const int value = all.value * static_cast<int>(kPowersOfTen[6 - all.digits]);
  time = {value / 10'000, value / 100 % 100, value % 100};
  return all.digits / 2;
}

// Moves the time to UTC, which may take it out of its day.
bool TakeOffset(Cursor& text, TimeOfDay& time) {
  int quarters = 0;
  const int sign = text.Skip('-') ? -1 : 1;
  if (sign < 0 || text.Skip('+')) {
    TimeOfDay offset;
    if (TakeClock(text, false, offset) == 0 || offset.hour > 23 || !offset.IsValid()) return false;
    time.second -= sign * ((offset.hour * 60 + offset.minute) * 60 + offset.second);
    // Go writes "+0000 UTC".
    text.SkipSpaces();
    TakeWord(text, Word::kZone, quarters);
  } else if (TakeWord(text, Word::kZone, quarters)) {
    time.second -= quarters * kZoneStepSeconds;
  } else if (!text.Skip('Z') && !text.Skip('z')) {
    return true;
  }
  // With an offset, an annotation such as [Europe/Oslo] says nothing more about the instant.
  while (text.Skip('[')) {
    for (; !text.Skip(']'); text.Take()) {
      if (text.current() == Cursor::kEnd) return false;
    }
  }
  return true;
}

bool TakeIsoTime(Cursor& text, bool is_strict, bool follows_space, TimeOfDay& time) {
  const int parts = TakeClock(text, follows_space, time);
  if (parts == 3 && (text.Skip('.') || text.Skip(','))) {
    const char* const digits = text.position();
    const Field fraction = TakeField(text);
    if (fraction.digits == 0) return false;
    time.nanosecond = fraction.Nanoseconds();
    if (is_strict && fraction.digits > kMaxFieldDigits) {
      time.finest = std::string_view(digits + kMaxFieldDigits, fraction.digits - kMaxFieldDigits);
      while (time.finest.ends_with('0')) time.finest.remove_suffix(1);
    }
  }
  text.SkipSpaces();
  return parts != 0 && time.IsValid() && (!is_strict || time.hour < 24) && TakeOffset(text, time);
}

}  // namespace

bool ParseIsoDate(Cursor text, IsoStrictness rule, Numeral& instant) {
  if (!HasShape(text, rule)) return false;
  const bool is_strict = rule != IsoStrictness::kAny;
  text.SkipSpaces();
  const std::optional<int> days = TakeIsoDays(text);
  TimeOfDay time;
  const bool has_letter = text.Skip('T') || text.Skip('t');
  const bool has_time = has_letter || (text.Skip(' ') && IsDigit(text.current()));
  if (!days || (has_time && !TakeIsoTime(text, is_strict, !has_letter, time))) return false;
  if (int quarters = 0; !has_time && TakeWord(text, Word::kZone, quarters)) {
    time.second -= quarters * kZoneStepSeconds;
  }
  text.SkipSpaces();
  SetInstant(*days, time, instant);
  // A strict shape has been checked to its end, where it may have the colon of +02:.
  return is_strict || text.current() == Cursor::kEnd;
}

}  // namespace orderby
