#include "api/column_key.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>

#include "api/order_rows.h"
#include "api/sort_keys.h"
#include "api/text_writer.h"
#include "keys/text_key.h"
#include "support/bits.h"

namespace orderby {
namespace {

TextMode ModeOf(Collation collation) {
  if (collation == Collation::kNatural) return TextMode::kNatural;
  return collation == Collation::kCaseless ? TextMode::kCaseless : TextMode::kExact;
}

// Turns text that has been copied to the arena, from `start` on, into bytes in a mode's order.
Status Collate(TextMode mode, TupleColumn tuples, Arena& arena, size_t start) {
  FoldAscii({arena.data() + start, arena.size() - start});
  for (size_t i = 0; ReadsNumbers(mode) && i < tuples.size; ++i) {
    if (tuples.types[i] == kNullType) continue;
    const size_t begin = arena.size();
    const Status status = AppendNaturalText(Slice::Unpack(tuples.values[i]), mode, arena);
    if (status != Status::kOk) return status;
    tuples.values[i] = Slice::Between(begin, arena.size()).Pack();
  }
  return Status::kOk;
}

template <typename StringAt>
Status WriteStrings(StringAt string_at, Collation collation, Picks rows, TupleColumn out,
                    Arena& arena) {
  detail::TextWriter text(collation, arena);
  uint64_t room = 0;
  for (size_t i = 0; i < out.size; ++i) room += text.RoomFor(string_at(rows[i]).value_or(""));
  if (!arena.ReserveMore(room)) return Status::kOutOfMemory;
  for (size_t i = 0; i < out.size; ++i) {
    const StringOrNull string = string_at(rows[i]);
    out.types[i] = string ? MakeType(kValueRank, Form::kText) : kNullType;
    out.values[i] = string ? text.Write(*string) : 0;
  }
  return text.Finish();
}

}  // namespace

OrderStatus ColumnKey::Open(const Column& column) {
  column_ = &column;
  rules_ = RulesFor(column.direction, column.nulls);
  return std::visit([this](const auto& values) { return this->OpenValues(values); }, column.values);
}

template <typename Value>
OrderStatus ColumnKey::OpenValues(std::span<const Value> values) {
  if constexpr (std::is_arithmetic_v<Value>) chunk_ = ChunkOf(values);
  chunk_.validity = column_->validity.empty() ? nullptr : column_->validity.data();
  chunk_.first_bit = column_->validity_offset.value_or(0);
  if constexpr (std::is_arithmetic_v<Value>) return OpenChunks({&chunk_, 1});
  if (column_->collation == Collation::kBinary) shape_ = KeyShape::kPlainStrings;
  return OrderStatus::kOk;
}

OrderStatus ColumnKey::OpenValues(const detail::BoolVector& values) {
  if (!bools_.Reserve(values.size())) return OrderStatus::kOutOfMemory;
  for (size_t row = 0; row < values.size(); ++row) bools_[row] = values[row];
  return OpenValues(std::span<const bool>(bools_.data(), values.size()));
}

OrderStatus ColumnKey::OpenValues(const ArrowArrays& arrays) {
  const ArrowStatus status = arrow_.Open(arrays.schema(), arrays.chunks());
  if (status == ArrowStatus::kOk) return OpenChunks(arrow_.chunks());
  if (status == ArrowStatus::kOutOfMemory) return OrderStatus::kOutOfMemory;
  return status == ArrowStatus::kUnsupportedType ? OrderStatus::kUnsupportedArrowType
                                                 : OrderStatus::kInvalidArrowArray;
}

OrderStatus ColumnKey::OpenChunks(std::span<const Chunk> chunks) {
  // The reader needs the collation to rank a dictionary.
  rules_.text = ModeOf(column_->collation);
  const Status status = reader_.Open(chunks, rules_);
  if (!chunks.empty()) {
    // The form of a dictionary's chunk is that of its indices, and ranks will stand for those.
    const Form form = FormOf(chunks.front().type);
    const bool is_wide = chunks.front().width > sizeof(uint64_t);
    if (form == Form::kText) text_mode_ = rules_.text;
    if (IsSlice(form) && text_mode_ == TextMode::kExact) shape_ = KeyShape::kPlainStrings;
    if (form == Form::kFloat64) shape_ = KeyShape::kDoubles;
    if ((form == Form::kInt64 || form == Form::kUint64) && !is_wide) shape_ = KeyShape::kIntegers;
  }
  rules_ = reader_.rules();
  rules_.text = TextMode::kExact;
  return AsOrderStatus(status);
}

template <typename Use>
bool ColumnKey::WithStrings(Use use) const {
  const auto with = [&](const auto* strings) {
    if (strings == nullptr) return false;
    // A null's value is never read, since a caller may have left it unset.
    use([values = *strings, chunk = chunk_](size_t row) {
      const bool is_null =
          chunk.validity != nullptr && !BitAt(chunk.validity, chunk.first_bit + row);
      return is_null ? std::nullopt : StringOrNull(values[row]);
    });
    return true;
  };
  return with(std::get_if<std::span<const std::string>>(&column_->values)) ||
         with(std::get_if<std::span<const std::string_view>>(&column_->values));
}

Status ColumnKey::Read(Picks rows, TupleColumn out, Arena& arena) const {
  Status status = Status::kOk;
  const auto write = [&](auto string_at) {
    status = WriteStrings(string_at, column_->collation, rows, out, arena);
  };
  if (WithStrings(write)) return status;

  const size_t start = arena.size();
  status = rows.rows == nullptr ? reader_.ReadBlock(rows.start, out, arena)
                                : reader_.ReadRows(rows.rows, out, arena);
  if (status != Status::kOk || text_mode_ == TextMode::kExact) return status;
  return Collate(text_mode_, out, arena, start);
}

Status ColumnKey::ViewStrings(size_t first, std::span<StringOrNull> out) const {
  const auto view = [=](auto string_at) {
    for (size_t i = 0; i < out.size(); ++i) out[i] = string_at(first + i);
  };
  return WithStrings(view) ? Status::kOk : reader_.ViewStrings(first, out);
}

}  // namespace orderby
