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

}  // namespace

OrderStatus ColumnKey::Open(const Column& column) {
  column_ = &column;
  rules_ = RulesFor(column.direction, column.nulls);
  return std::visit([this](const auto& values) { return this->OpenValues(values); }, column.values);
}

template <typename Value>
OrderStatus ColumnKey::OpenValues(std::span<const Value> values) {
  if constexpr (std::is_arithmetic_v<Value>) {
    chunk_ = ChunkOf(values);
    chunk_.validity = column_->validity.empty() ? nullptr : column_->validity.data();
    chunk_.first_bit = column_->validity_offset.value_or(0);
    return OpenChunks({&chunk_, 1});
  }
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
  const bool has_text = !chunks.empty() && FormOf(chunks.front().type) == Form::kText;
  text_mode_ = has_text ? rules_.text : TextMode::kExact;
  rules_ = reader_.rules();
  rules_.text = TextMode::kExact;
  return AsOrderStatus(status);
}

Status ColumnKey::Read(Picks rows, TupleColumn out, Arena& arena) const {
  if (const auto* strings = std::get_if<std::span<const std::string>>(&column_->values)) {
    return ReadStrings(*strings, rows, out, arena);
  }
  if (const auto* views = std::get_if<std::span<const std::string_view>>(&column_->values)) {
    return ReadStrings(*views, rows, out, arena);
  }
  const size_t start = arena.size();
  const Status status = rows.rows == nullptr ? reader_.ReadBlock(rows.start, out, arena)
                                             : reader_.ReadRows(rows.rows, out, arena);
  if (status != Status::kOk || text_mode_ == TextMode::kExact) return status;
  return Collate(text_mode_, out, arena, start);
}

template <typename String>
Status ColumnKey::ReadStrings(std::span<const String> strings, Picks rows, TupleColumn out,
                              Arena& arena) const {
  // A null's value is never read, since a caller may have left it unset.
  const auto is_null = [validity = column_->validity,
                        offset = column_->validity_offset.value_or(0)](size_t row) {
    return !validity.empty() && (validity[(offset + row) / 8] >> (offset + row) % 8 & 1) == 0;
  };
  detail::TextWriter text(column_->collation, arena);
  uint64_t room = 0;
  for (size_t i = 0; i < out.size; ++i) room += is_null(rows[i]) ? 0 : text.RoomFor(strings[rows[i]]);
  if (!arena.ReserveMore(room)) return Status::kOutOfMemory;
  for (size_t i = 0; i < out.size; ++i) {
    const bool is_text = !is_null(rows[i]);
    out.types[i] = is_text ? MakeType(kValueRank, Form::kText) : kNullType;
    out.values[i] = is_text ? text.Write(strings[rows[i]]) : 0;
  }
  return text.Finish();
}

}  // namespace orderby
