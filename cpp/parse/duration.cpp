#include <array>
#include <cstdint>

#include "parse/date_field.h"
#include "parse/letters.h"
#include "parse/parse_number.h"
#include "parse/parse_quantity.h"

namespace orderby {
namespace {

enum Unit : uint8_t { kWeek, kDay, kHour, kMinute, kSecond, kMilli, kMicro, kNano, kNoUnit };

constexpr std::array<uint32_t, kSecond + 1> kSecondsOf = {604'800, 86'400, 3600, 60, 1};

// All but the first of each can take an s.
constexpr std::array<std::array<Letters, 3>, kNoUnit> kNamesOf = {{
    {LettersOf("w"), LettersOf("wk"), LettersOf("week")},
    {LettersOf("d"), LettersOf("day"), LettersOf("day")},
    {LettersOf("h"), LettersOf("hr"), LettersOf("hour")},
    {LettersOf("m"), LettersOf("min"), LettersOf("minute")},
    {LettersOf("s"), LettersOf("sec"), LettersOf("second")},
    {LettersOf("ms"), LettersOf("msec"), LettersOf("millisecond")},
    {LettersOf("us"), LettersOf("usec"), LettersOf("microsecond")},
    {LettersOf("ns"), LettersOf("nsec"), LettersOf("nanosecond")},
}};

Unit UnitOf(Letters name) {
  int unit = 0;
  for (; unit < kNoUnit; ++unit) {
    for (int i = 0; i < 3; ++i) {
      const Letters known = kNamesOf[unit][i];
      if (name == known || (i != 0 && name == WithLetter(known, 's'))) return Unit(unit);
    }
  }
  return kNoUnit;
}

struct Amount {
  uint64_t whole = 0;
  // In billionths.
  uint64_t fraction = 0;
};

// ISO 8601 prefers a decimal comma.
bool TakeAmount(Cursor& text, bool is_iso, Amount& amount) {
  constexpr int kMaxDigits = 18;
  amount = {};
  int digits = 0;
  for (; IsDigit(text.current()); ++digits) amount.whole = amount.whole * 10 + (text.Take() - '0');
  if (!text.Skip('.') && !(is_iso && text.Skip(','))) return digits != 0 && digits <= kMaxDigits;
  const Field fraction = TakeField(text);
  amount.fraction = fraction.Nanoseconds();
  return fraction.digits != 0 && digits <= kMaxDigits;
}

// The exact sum of terms, whose units must come from the largest down.
class Sum {
 public:
  explicit Sum(bool is_negative) : is_negative_(is_negative) {}

  bool is_empty() const { return next_unit_ == kWeek; }

  bool Add(Amount amount, int unit) {
    if (unit < next_unit_ || unit >= kNoUnit) return false;
    next_unit_ = unit + 1;
    if (unit > kSecond) {
      const int places = 3 * (unit - kSecond);
      seconds_ += amount.whole / kPowersOfTen[places];
      attoseconds_ += (amount.whole % kPowersOfTen[places] * kBillion + amount.fraction) *
                      kPowersOfTen[kMaxFieldDigits - places];
      return true;
    }
    const uint64_t nanoseconds = amount.fraction * kSecondsOf[unit];
    seconds_ += amount.whole * kSecondsOf[unit] + nanoseconds / kBillion;
    attoseconds_ += nanoseconds % kBillion * kBillion;
    // So many weeks are still far from overflowing.
    return amount.whole < kBillion * 10'000;
  }

  // Gives the terms that follow this sign. The total stays as it is.
  void TurnTo(bool is_negative) {
    seconds_ += attoseconds_ / kPowersOfTen[kPlaces];
    attoseconds_ %= kPowersOfTen[kPlaces];
    if (is_negative == is_negative_) return;
    is_negative_ = is_negative;
    seconds_ = 0 - seconds_ - (attoseconds_ != 0 ? 1 : 0);
    if (attoseconds_ != 0) attoseconds_ = kPowersOfTen[kPlaces] - attoseconds_;
  }

  void WriteMilliseconds(Numeral& number) {
    const auto seconds = static_cast<int64_t>(seconds_ + attoseconds_ / kPowersOfTen[kPlaces]);
    TurnTo(is_negative_ != (seconds < 0));
    number.negative = is_negative_;
    number.Set(seconds_);
    number.exponent = 3;
    uint64_t rest = attoseconds_;
    if (rest != 0) number.Digits();
    for (; rest != 0; --number.exponent) {
      number.Push(static_cast<int>(rest / kPowersOfTen[kPlaces - 1]));
      rest = rest % kPowersOfTen[kPlaces - 1] * 10;
    }
  }

 private:
  static constexpr uint64_t kBillion = 1'000'000'000;
  static constexpr int kPlaces = 18;

  bool is_negative_;
  // In two's complement, since terms of the other sign count back.
  uint64_t seconds_ = 0;
  uint64_t attoseconds_ = 0;
  int next_unit_ = kWeek;
};

// At the first colon. After days, as in "2 days 03:04", two parts might not be minutes and seconds.
bool TakeClock(Cursor& text, Amount amount, Sum& sum) {
  int unit = kSecond;
  for (Cursor rest = text; rest.Skip(':'); TakeField(rest)) --unit;
  if (unit < kDay || (unit == kMinute && !sum.is_empty())) return false;
  for (; unit != kSecond; ++unit) {
    if (amount.fraction != 0 || !sum.Add(amount, unit) || !text.Skip(':')) return false;
    Cursor part = text;
    if (TakeField(part).digits != 2 || !TakeAmount(text, false, amount) || amount.whole >= 60) {
      return false;
    }
  }
  return sum.Add(amount, kSecond);
}

// After the word "day", a clock has a sign of its own: Python's "-1 day, 23:00:00", pandas'
// "-1 days +23:00:00" and PostgreSQL's "1 day -25:00:00" are all minus one hour.
void TakeSignOfClock(Cursor& text, Sum& sum) {
  Cursor clock = text;
  const bool is_negative = TakeSign(clock);
  Cursor rest = clock;
  TakeField(rest);
  if (rest.current() != ':') return;
  sum.TurnTo(is_negative);
  text = clock;
}

bool TakeTerms(Cursor& text, Sum& sum) {
  for (Amount amount; TakeAmount(text, false, amount);) {
    if (text.current() == ':') return TakeClock(text, amount, sum);
    text.SkipSpaces();
    // Only zero needs no unit.
    if (text.current() == Cursor::kEnd)
      return sum.is_empty() && amount.whole + amount.fraction == 0;
    const bool may_be_months = sum.is_empty() && text.current() == 'M' && !IsLetter(text.next());
    const Letters name = TakeLetters(text);
    const Unit unit = UnitOf(name);
    if (!sum.Add(amount, unit)) return false;
    text.Skip(',');
    text.SkipSpaces();
    if (text.current() == Cursor::kEnd) return !may_be_months;
    if (unit == kDay && name != kNamesOf[kDay][0]) TakeSignOfClock(text, sum);
  }
  return false;
}

// After the P. Years and months have no fixed length, so they must be zero.
bool TakeIsoTerms(Cursor& text, Sum& sum) {
  bool is_time = false;
  do {
    is_time = is_time || text.Skip('T') || text.Skip('t');
    Amount amount;
    if (!TakeAmount(text, true, amount) || !IsLetter(text.current())) return false;
    const Letters name = WithLetter(0, text.Take());
    const Unit unit = UnitOf(name);
    if (!is_time && (unit == kMinute || name == WithLetter(0, 'y'))) {
      if (amount.whole + amount.fraction != 0) return false;
    } else if (is_time != (unit >= kHour) || !sum.Add(amount, unit)) {
      return false;
    }
  } while (text.current() != Cursor::kEnd && text.current() != ' ');
  return true;
}

}  // namespace

bool ParseDuration(Cursor text, Numeral& milliseconds) {
  text.SkipSpaces();
  Sum sum(TakeSign(text));
  if (!(text.Skip('P') || text.Skip('p') ? TakeIsoTerms(text, sum) : TakeTerms(text, sum))) {
    return false;
  }
  sum.WriteMilliseconds(milliseconds);
  text.SkipSpaces();
  return text.current() == Cursor::kEnd;
}

}  // namespace orderby
