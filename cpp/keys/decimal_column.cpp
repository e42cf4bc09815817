#include "keys/decimal_column.h"

#include <array>
#include <cmath>

#include "keys/exact_number_key.h"
#include "support/bits.h"

namespace orderby {
namespace {

// A packed numeral is its sign times (the count of digits before its point, biased, above its
// digits padded to 17). Packing all of a column so, or none, keeps it exact.
constexpr int kDigitBits = 57;
constexpr int64_t kMagnitudeBias = 32;

// It has a rank of its own, since a rank cannot hold both numbers and Form::kNone.
constexpr uint8_t kMissingType = MakeType(kRankCount - 1, Form::kNone);

bool Pack(const Numeral& number, uint64_t& packed) {
  const int64_t magnitude = number.magnitude() + kMagnitudeBias;
  if (number.is_infinite) return false;
  if (number.count == 0) {
    packed = 0;
    return true;
  }
  if (!number.is_short() || magnitude < 0 || magnitude >= 2 * kMagnitudeBias) return false;
  const uint64_t size = static_cast<uint64_t>(magnitude) << kDigitBits |
                        number.integer * kPowersOfTen[Numeral::kShortDigits - number.count];
  packed = number.negative ? 0 - size : size;
  return true;
}

void Unpack(uint64_t packed, Numeral& number) {
  number.negative = static_cast<int64_t>(packed) < 0;
  const uint64_t size = number.negative ? 0 - packed : packed;
  number.Set(size & LowBits(kDigitBits));
  number.exponent = static_cast<int64_t>(size >> kDigitBits) - kMagnitudeBias -
                    static_cast<int64_t>(Numeral::kShortDigits);
}

// Only for integers, since few other doubles have a short decimal.
bool ReadFixed(Form form, uint64_t value, Numeral& number) {
  if (form == Form::kFloat64) {
    const auto real = BitCast<double>(value);
    if (!(std::abs(real) < 0x1p62) || real != std::trunc(real)) return false;
    value = static_cast<int64_t>(real);
  }
  number.negative = form != Form::kUint64 && static_cast<int64_t>(value) < 0;
  number.Set(number.negative ? 0 - value : value);
  return true;
}

class DecimalSettler {
 public:
  DecimalSettler(TupleColumn column, const KeyRules& rules, TextParser& parser, Arena& arena)
      : column_(column), rules_(rules), parser_(parser), arena_(arena) {}

  Status Run() {
    for (size_t i = 0; i < column_.size; ++i) {
      const Form form = FormOf(column_.types[i]);
      Status status = Status::kOk;
      if (IsParsed(form, rules_)) {
        status = SettleSlice(i, form);
      } else if (form != Form::kNone && !IsSlice(form)) {
        status = SettleFixed(i, form);
      }
      if (status != Status::kOk) return status;
    }
    return Status::kOk;
  }

 private:
  void SetForm(size_t i, Form form) const {
    column_.types[i] = MakeType(RankOf(column_.types[i]), form);
  }

  bool TryPack(size_t i, const Numeral& number) const {
    if (!is_packing_ || !Pack(number, column_.values[i])) return false;
    SetForm(i, Form::kInt64);
    return true;
  }

  // Gives the tuple what has been appended to the arena since `start`.
  void SetBytes(size_t i, size_t start) const {
    column_.values[i] = Slice::Between(start, arena_.size()).Pack();
    SetForm(i, Form::kBytes);
  }

  Status SettleSlice(size_t i, Form form) {
    const Slice slice = Slice::Unpack(column_.values[i]);
    if (slice.end() > arena_.size()) return Status::kMalformed;
    Numeral number{};
    Status status = parser_.Parse(form, slice, number);
    if (status == Status::kMalformed && form == Form::kText) {
      column_.types[i] = kMissingType;
      return Status::kOk;
    }
    if (status != Status::kOk || TryPack(i, number)) return status;
    const size_t start = arena_.size();
    status = AppendExactNumeral(number, arena_);
    SetBytes(i, start);
    return status == Status::kOk ? StopPacking(i) : status;
  }

  Status SettleFixed(size_t i, Form form) {
    const uint64_t value = column_.values[i];
    if (form == Form::kFloat64 && std::isnan(BitCast<double>(value)) && rules_.PinsNan()) {
      column_.types[i] = kMissingType;
      return Status::kOk;
    }
    Numeral number{digits_.data()};
    if (ReadFixed(form, value, number) && TryPack(i, number)) return Status::kOk;
    const size_t start = arena_.size();
    const Status status = AppendExactNumber(form, value, rules_, arena_);
    SetBytes(i, start);
    return status == Status::kOk ? StopPacking(i) : status;
  }

  Status StopPacking(size_t packed) {
    for (size_t i = 0; is_packing_ && i < packed; ++i) {
      if (FormOf(column_.types[i]) != Form::kInt64) continue;
      Numeral number{digits_.data()};
      Unpack(column_.values[i], number);
      const size_t start = arena_.size();
      if (AppendExactNumeral(number, arena_) != Status::kOk) return Status::kOutOfMemory;
      SetBytes(i, start);
    }
    is_packing_ = false;
    return Status::kOk;
  }

  const TupleColumn column_;
  const KeyRules rules_;
  TextParser& parser_;
  Arena& arena_;
  std::array<char, 24> digits_{};
  // A packed zero has no sign.
  bool is_packing_ = !rules_.signed_zero;
};

}  // namespace

Status SettleDecimals(TupleColumn column, const KeyRules& rules, TextParser& parser, Arena& arena) {
  return DecimalSettler(column, rules, parser, arena).Run();
}

}  // namespace orderby
