#include "keys/encode_key.h"

#include <algorithm>
#include <array>
#include <bit>

#include "keys/bands.h"
#include "keys/exact_number_key.h"
#include "keys/number_key.h"
#include "keys/text_key.h"

namespace orderby {
namespace {

constexpr FormSet kFixedNumbers =
    SetOf(Form::kFloat64) | SetOf(Form::kInt64) | SetOf(Form::kUint64);
constexpr FormSet kNumbers = kFixedNumbers | SetOf(Form::kDecimal);
constexpr FormSet kSlicesBesidesText = SetOf(Form::kBytes) | SetOf(Form::kDecimal);

[[gnu::noinline]] bool HasOneType(const TupleColumn& column) {
  uint8_t differing = 0;
  for (size_t i = 0; i < column.size; ++i) differing |= column.types[i] ^ column.types[0];
  return differing == 0;
}

class KeyEncoder {
 public:
  KeyEncoder(TupleColumn column, const KeyRules& rules, Arena& arena, EncodedKey& key)
      : column_(column), rules_(rules), arena_(arena), key_(key), doubles_(rules) {}

  Status Run(bool one_type) {
    Status status = SurveyTypes(one_type ? 1 : column_.size);
    if (status == Status::kOk && Has(kSlicesBesidesText | SetOf(Form::kText))) {
      status = SurveySlices();
    }
    if (status != Status::kOk) return status;

    if (Has(SetOf(Form::kFloat64))) doubles_.FitTo(column_);
    if (Has(SetOf(Form::kText)) && FoldsCase(rules_.text)) FoldText();

    const uint8_t type = column_.types[0];
    const Form form = FormOf(type);
    key_.only_band = BandOf(type, rules_);
    if (one_type && form == Form::kFloat64) {
      EncodeDoubleColumn(type);
    } else if (NeedsMoreThanDoubles()) {
      status = EncodeEachTuple();
    } else if (!one_type) {
      EncodeDoublesAmongOthers();
    }
    key_.payloads = column_.values;
    key_.bytes = arena_.data();
    key_.flip = rules_.descending ? ~uint64_t{0} : 0;
    return status;
  }

 private:
  bool Has(FormSet forms) const { return (all_forms_ & forms) != 0; }

  bool NeedsMoreThanDoubles() const {
    const FormSet natural_text = ReadsNumbers(rules_.text) ? SetOf(Form::kText) : 0;
    return Has((kNumbers & ~SetOf(Form::kFloat64)) | natural_text);
  }

  bool NeedsSettling(Form form) const {
    return form == Form::kTokens || (form == Form::kText && rules_.format != TextFormat::kText);
  }

  bool IsOwnPayload(Form form) const {
    return form == Form::kText ? !ReadsNumbers(rules_.text) : form == Form::kBytes;
  }

  // Decides each band's payload from the forms that its rank holds.
  Status SurveyTypes(size_t count) {
    std::array<FormSet, kRankCount> forms_of_rank{};
    for (size_t i = 0; i < count; ++i) {
      const uint8_t type = column_.types[i];
      FormSet& forms = forms_of_rank[RankOf(type)];
      if ((forms & SetOf(FormOf(type))) != 0) continue;
      forms |= SetOf(FormOf(type));
      all_forms_ |= forms;
      bands_of_type_[type] = {BandOf(type, rules_), NanBand(type, rules_)};

      const bool mixed = std::popcount(forms) > 1;
      if (mixed && (forms & ~kNumbers) != 0) return Status::kMalformed;
      if (NeedsSettling(FormOf(type))) return Status::kMalformed;
      if (FormOf(type) == Form::kNone) continue;
      const bool fixed = !mixed && (forms & kFixedNumbers) != 0;
      key_.payload_of_band[BandOf(type, rules_)] = fixed ? Payload::kInteger : Payload::kBytes;
    }
    return Status::kOk;
  }

  Status SurveySlices() {
    for (size_t i = 0; i < column_.size; ++i) {
      if (!IsSlice(FormOf(column_.types[i]))) continue;
      if (Slice::Unpack(column_.values[i]).end() > arena_.size()) return Status::kMalformed;
    }
    // Empty slices still need padding to read from.
    return arena_.ReserveMore(0) ? Status::kOk : Status::kOutOfMemory;
  }

  void FoldText() {
    if (!Has(kSlicesBesidesText)) return FoldAscii({arena_.data(), arena_.size()});
    for (size_t i = 0; i < column_.size; ++i) {
      if (FormOf(column_.types[i]) != Form::kText) continue;
      const Slice slice = Slice::Unpack(column_.values[i]);
      FoldAscii({arena_.data() + slice.start, slice.length});
    }
  }

  void EncodeDoubleColumn(uint8_t type) {
    if (!doubles_.EncodeAll({column_.values, column_.size})) return;
    const uint8_t nan_band = NanBand(type, rules_);
    for (size_t i = 0; i < column_.size; ++i) {
      column_.types[i] = column_.values[i] == DoubleEncoder::kNan ? nan_band : key_.only_band;
    }
    key_.bands = column_.types;
  }

  // Types often alternate at random, as with nulls among numbers, so this loop has no branch.
  void EncodeDoublesAmongOthers() {
    const DoubleEncoder doubles = doubles_;
    const TupleColumn column = column_;
    for (size_t i = 0; i < column.size; ++i) {
      const uint8_t type = column.types[i];
      const uint64_t is_double = FormOf(type) == Form::kFloat64 ? 1 : 0;
      const uint64_t encoded = doubles.Encode(column.values[i]);
      column.values[i] ^= (column.values[i] ^ encoded) * is_double;
      column.types[i] = bands_of_type_[type][encoded == DoubleEncoder::kNan ? is_double : 0];
    }
    key_.bands = column.types;
  }

  Status EncodeEachTuple() {
    for (size_t i = 0; i < column_.size; ++i) {
      const uint8_t type = column_.types[i];
      const Form form = FormOf(type);
      uint64_t& value = column_.values[i];
      const auto number = BitCast<double>(value);
      const uint8_t band = bands_of_type_[type][form == Form::kFloat64 && number != number ? 1 : 0];
      column_.types[i] = band;
      if (band != key_.only_band) key_.bands = column_.types;

      const Payload payload = key_.payload_of_band[band];
      if (payload == Payload::kInteger) {
        if (form == Form::kFloat64) value = doubles_.Encode(value);
        if (form == Form::kInt64) value ^= kSignBit;
      } else if (payload == Payload::kBytes && !IsOwnPayload(form)) {
        const size_t start = arena_.size();
        if (const Status status = AppendBytes(form, value); status != Status::kOk) return status;
        value = Slice::Between(start, arena_.size()).Pack();
      }
    }
    return Status::kOk;
  }

  Status AppendBytes(Form form, uint64_t value) {
    const Slice slice = Slice::Unpack(value);
    if (form == Form::kText) return AppendNaturalText(slice, rules_.text, arena_);
    if (form == Form::kDecimal) return AppendExactInteger(slice, arena_);
    return AppendExactNumber(form, value, rules_, arena_);
  }

  const TupleColumn column_;
  const KeyRules rules_;
  Arena& arena_;
  EncodedKey& key_;
  DoubleEncoder doubles_;
  // For each type in the column: its band, and that of its NaN.
  std::array<std::array<uint8_t, 2>, 256> bands_of_type_;
  FormSet all_forms_ = 0;
};

}  // namespace

Status EncodeKey(TupleColumn column, const KeyRules& rules, Arena& arena, EncodedKey& key) {
  return KeyEncoder(column, rules, arena, key).Run(HasOneType(column));
}

}  // namespace orderby
