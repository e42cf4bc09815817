#pragma once

#include <cstdint>
#include <string_view>

#include "parse/numeral.h"

namespace orderby {

struct TimeOfDay {
  int hour = 0;
  int minute = 0;
  int second = 0;
  int nanosecond = 0;
  // The digits of the fraction after those, without trailing zeros.
  std::string_view finest{};

  // 24:00 ends a day, and a leap second ties with the next.
  bool IsValid() const {
    return hour < 24 ? minute < 60 && second <= 60
                     : hour == 24 && (minute | second | nanosecond) == 0;
  }
};

// All in the Gregorian calendar, however far back.
inline bool IsLeapYear(int year) { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }

inline bool IsValidDate(int year, int month, int day) {
  if (month < 1 || month > 12 || day < 1) return false;
  if (month == 2) return day <= (IsLeapYear(year) ? 29 : 28);
  // Long and short months alternate, starting again in August.
  return day <= 30 + ((month + month / 8) & 1);
}

// For years of up to six digits.
inline int DaysSince1970(int year, int month, int day) {
  // Years here start in March, so that a leap day ends one, and are moved by whole cycles of 400 to
  // be positive.
  constexpr int kCycles = 2500;
  constexpr int kDaysOfCycle = 146'097;
  constexpr int kDaysBefore1970 = 719'468;
  const auto years = static_cast<uint32_t>(year + 400 * kCycles - (month <= 2 ? 1 : 0));
  const auto months = static_cast<uint32_t>(month + (month <= 2 ? 9 : -3));
  const uint32_t days =
      years * 365 + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5;
  return static_cast<int>(days) + day - 1 - kCycles * kDaysOfCycle - kDaysBefore1970;
}

// Milliseconds since 1970, as a Date holds them, with any fraction of one.
inline void SetInstant(int days, TimeOfDay time, Numeral& instant) {
  constexpr int kFinerDigits = 6;
  constexpr int kPerMillisecond = 1'000'000;
  const int seconds = (time.hour * 60 + time.minute) * 60 + time.second;
  int64_t milliseconds =
      (int64_t{days} * 86'400 + seconds) * 1000 + time.nanosecond / kPerMillisecond;
  int finer = time.nanosecond % kPerMillisecond;
  const bool has_fraction = finer != 0 || !time.finest.empty();
  instant.negative = milliseconds < 0;
  // Before 1970 the digits count back from the next millisecond.
  if (instant.negative && has_fraction) {
    ++milliseconds;
    finer = kPerMillisecond - finer - (time.finest.empty() ? 0 : 1);
  }
  instant.Set(instant.negative ? -milliseconds : milliseconds);
  if (!has_fraction) return;
  instant.Digits();
  for (int place = kPerMillisecond / 10; place != 0; place /= 10) instant.Push(finer / place % 10);
  for (size_t i = 0; i < time.finest.size(); ++i) {
    const int digit = time.finest[i] - '0';
    instant.Push(instant.negative ? (i + 1 == time.finest.size() ? 10 : 9) - digit : digit);
  }
  instant.exponent = -kFinerDigits - static_cast<int64_t>(time.finest.size());
}

}  // namespace orderby
