#include <algorithm>

#include "api/order_rows.h"
#include "api/sort_keys.h"
#include "api/text_writer.h"
#include "columns/chunk.h"
#include "orderby/detail/row_key.h"
#include "sort/sort_job.h"

namespace orderby::detail {
namespace {

static_assert(kMaxRows == SortJob::kMaxRows);
static_assert(kNullType == 0, "KeyRequest::SetNull writes it");

// A guess at the text of a row, so that a short list's arena is allocated only once.
constexpr size_t kUsualTextBytes = 32;

Form FormOfKind(KeyKind kind) {
  if (kind == KeyKind::kSigned) return Form::kInt64;
  if (kind == KeyKind::kUnsigned) return Form::kUint64;
  return kind == KeyKind::kDouble ? Form::kFloat64 : Form::kText;
}

// A projection's text may be a temporary, so it is never looked at in place.
KeyShape ShapeOf(KeyKind kind) {
  if (kind == KeyKind::kText) return KeyShape::kOther;
  return kind == KeyKind::kDouble ? KeyShape::kDoubles : KeyShape::kIntegers;
}

class RowKeys final : public SortKeys {
 public:
  RowKeys(std::span<const RowKey> keys, size_t rows)
      : SortKeys(keys.size(), rows, ShapeOf(keys.front().kind)), keys_(keys) {}

  KeyRules RulesOf(size_t key) const override {
    return RulesFor(keys_[key].options.direction, keys_[key].options.nulls);
  }

  Status Read(size_t key, Picks rows, TupleColumn out, Arena& arena) const override {
    const auto& [kind, options, context, read] = keys_[key];
    // If there is not so much memory, there may still be enough.
    if (kind == KeyKind::kText) static_cast<void>(arena.ReserveMore(out.size * kUsualTextBytes));
    std::fill_n(out.types, out.size, MakeType(kValueRank, FormOfKind(kind)));
    TextWriter text(options.collation, arena);
    read(context, {out.size, rows.rows, rows.start, out.values, out.types, &text});
    return text.Finish();
  }

 private:
  std::span<const RowKey> keys_;
};

}  // namespace

void KeyRequest::SetText(size_t i, std::string_view value) const { values[i] = text->Write(value); }

OrderStatus OrderByRowKeys(std::span<const RowKey> keys, std::span<uint32_t> order) {
  return OrderRows(RowKeys(keys, order.size()), {0, order.size()}, order.data());
}

}  // namespace orderby::detail
