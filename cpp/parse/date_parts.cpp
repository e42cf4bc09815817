#include "parse/date_parts.h"

#include "parse/word.h"

namespace orderby {
namespace {

// Takes +5, -3:30, +5.30, -0330 or -4:56:02, or else nothing.
bool TakeOffset(Cursor& text, int& seconds) {
  Cursor rest = text;
  const int sign = rest.Skip('-') ? -1 : 1;
  if (sign > 0 && !rest.Skip('+')) return false;
  Field all = TakeField(rest);
  while (all.digits <= 4 && (rest.current() == ':' || rest.current() == '.') &&
         IsDigit(rest.next())) {
    rest.Take();
    const Field next = TakeField(rest);
    if (next.digits != 2) return false;
    all = {all.value * 100 + next.value, all.digits + 2};
  }
  if (all.digits == 0 || all.digits > 6) return false;
  const int value = all.value * static_cast<int>(kPowersOfTen[(6 - all.digits) & ~1]);
  if (value / 10'000 > 23) return false;
  seconds = sign * (value / 10'000 * 3600 + value / 100 % 100 * 60 + value % 100);
  text = rest;
  return true;
}

// A name, with an offset on either side of it. A sign straight after a digit is part of a date.
bool TakeZone(Cursor& text, bool follows_digit, int& seconds) {
  Cursor rest = text;
  int offset = 0;
  const bool has_offset = !follows_digit && TakeOffset(rest, offset);
  if (has_offset) rest.SkipSpaces();
  int quarters = 0;
  if (!TakeWord(rest, Word::kZone, quarters)) return false;
  rest.SkipSpaces();
  const bool is_offset_given = has_offset || TakeOffset(rest, offset);
  seconds = is_offset_given ? offset : quarters * kZoneStepSeconds;
  text = rest;
  return true;
}

}  // namespace

bool SplitDate(Cursor text, DateParts& parts) {
  int value = 0;
  int doubtful_month = 0;
  char separator = 0;
  for (bool follows_digit = false; text.current() != Cursor::kEnd;) {
    const char symbol = text.current();
    if (IsDigit(symbol)) {
      if (parts.count == parts.numbers.size()) return false;
      parts.numbers[parts.count++] = {TakeField(text), separator};
      separator = 0;
    } else if (symbol == ' ' || symbol == ',') {
      text.Take();
    } else if (symbol != '.' && symbol != ':' &&
               (TakeZone(text, follows_digit, parts.offset_seconds) ||
                TakeWord(text, Word::kChangedZone, parts.changed_zone))) {
      separator = 0;
    } else if (symbol == '.' || symbol == '/' || symbol == ':' || symbol == '-') {
      separator = text.Take();
    } else if (parts.month == 0 && TakeWord(text, Word::kMonth, value)) {
      parts.month = value;
    } else if (TakeWord(text, Word::kMonthOrWeekday, value)) {
      doubtful_month = value;
    } else if (TakeWord(text, Word::kPeriod, value)) {
      parts.period = value;
    } else if (TakeWord(text, Word::kEraOrPeriod, parts.doubtful_period)) {
      parts.doubtful_places |= 1U << parts.count;
    } else {
      return false;
    }
    follows_digit = IsDigit(symbol);
  }
  if (parts.month == 0) parts.month = doubtful_month;
  return true;
}

}  // namespace orderby
