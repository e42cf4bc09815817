#include "orderby/orderby.h"

#include <algorithm>
#include <type_traits>
#include <utility>

#include "columns/doubles_as_integers.h"
#include "keys/natural_key.h"
#include "keys/text_key.h"
#include "sort/sort_job.h"
#include "support/bits.h"

namespace orderby {
namespace {

constexpr uint8_t kNullType = MakeType(0, Form::kNone);

size_t LengthOf(const Column& column) {
  return std::visit([](auto values) { return values.size(); }, column.values);
}

OrderStatus Check(const std::vector<Column>& columns) {
  if (columns.empty()) return OrderStatus::kNoColumns;
  const size_t rows = LengthOf(columns.front());
  for (const Column& column : columns) {
    if (LengthOf(column) != rows) return OrderStatus::kUnequalLengths;
    if (!column.validity.empty() && column.validity.size() != (rows + 7) / 8) {
      return OrderStatus::kWrongValidityLength;
    }
  }
  return rows > SortJob::kMaxRows ? OrderStatus::kTooManyRows : OrderStatus::kOk;
}

KeyRules RulesOf(const Column& column) {
  const bool descending = column.direction == Direction::kDescending;
  const bool nulls_lead = column.nulls == Nulls::kFirst ||
                          column.nulls == (descending ? Nulls::kHighest : Nulls::kLowest);
  return {.descending = descending,
          .text = column.collation == Collation::kCaseless ? TextMode::kCaseless : TextMode::kExact,
          .missing = nulls_lead ? MissingPlace::kFirst : MissingPlace::kLast};
}

// Natural keys are made straight from the caller's text, which saves copying it first. The job then
// compares them as they are.
uint8_t* WriteText(std::string_view text, bool is_natural, uint8_t* out) {
  const std::span bytes(reinterpret_cast<const uint8_t*>(text.data()), text.size());
  const auto fold = [](uint8_t byte) { return FoldAsciiByte(byte); };
  return is_natural ? WriteNaturalKey(bytes, TextMode::kNatural, out, fold)
                    : std::copy(bytes.begin(), bytes.end(), out);
}

// Writes the tuples of the job's pending rows. False when memory runs out.
template <typename Value>
bool WriteTuples(std::span<const Value> values, const Column& column, SortJob& job) {
  const std::span validity = column.validity;
  const TupleColumn tuples = job.column();
  const uint32_t* const rows = tuples.size == values.size() ? nullptr : job.pending_rows();
  // A null's value is never read, since a caller may have left it unset.
  const auto for_each_value = [&](auto use) {
    for (size_t i = 0; i < tuples.size; ++i) {
      const size_t row = rows == nullptr ? i : rows[i];
      if (validity.empty() || (validity[row / 8] >> row % 8 & 1) != 0) use(i, values[row]);
    }
  };
  if (!validity.empty()) {
    std::fill_n(tuples.types, tuples.size, kNullType);
    std::fill_n(tuples.values, tuples.size, 0);
  }

  if constexpr (std::is_arithmetic_v<Value>) {
    for_each_value([=](size_t i, const Value& number) {
      tuples.types[i] = MakeType(1, Form::kInt64);
      tuples.values[i] = LoadUnaligned<uint64_t>(reinterpret_cast<const uint8_t*>(&number));
    });
    if constexpr (std::is_floating_point_v<Value>) DoublesAsIntegers(tuples, kNullType);
  } else {
    const bool is_natural = column.collation == Collation::kNatural;
    uint64_t room = 0;
    for_each_value([&](size_t /*i*/, std::string_view text) {
      room += is_natural ? MaxNaturalKeySize(text.size()) : text.size();
    });
    if (!job.arena().Reserve(room)) return false;
    uint8_t* const bytes = job.arena().data();
    size_t size = 0;
    for_each_value([&](size_t i, std::string_view text) {
      const size_t end = WriteText(text, is_natural, bytes + size) - bytes;
      tuples.types[i] = MakeType(1, Form::kText);
      tuples.values[i] = Slice::Between(std::exchange(size, end), end).Pack();
    });
    job.arena().set_size(size);
  }
  return true;
}

}  // namespace

RowOrder OrderBy(const std::vector<Column>& columns, Page page) {
  if (const OrderStatus status = Check(columns); status != OrderStatus::kOk) return {status};
  const size_t rows = LengthOf(columns.front());
  const size_t begin = std::min(page.offset, rows);
  const size_t size = std::min(page.limit, rows - begin);

  // The input has been checked, so only memory can fail from here on.
  SortJob job;
  bool has_memory = job.Open(rows, {begin, begin + size}, columns.size()) == Status::kOk;
  for (auto column = columns.begin(); has_memory && job.pending() != 0; ++column) {
    const auto write = [&](auto values) { return WriteTuples(values, *column, job); };
    has_memory = std::visit(write, column->values) &&
                 job.Refine(RulesOf(*column), {.select_page = SelectPage}) == Status::kOk;
  }
  if (!has_memory) return {OrderStatus::kOutOfMemory};
  return {OrderStatus::kOk, {job.order(), job.order() + size}};
}

std::string_view Describe(OrderStatus status) {
  switch (status) {
    case OrderStatus::kOk:
      return "no error";
    case OrderStatus::kNoColumns:
      return "there is no column to order by";
    case OrderStatus::kUnequalLengths:
      return "the columns have unequal lengths";
    case OrderStatus::kWrongValidityLength:
      return "a validity bitmap does not have (rows + 7) / 8 bytes";
    case OrderStatus::kTooManyRows:
      return "there are more than 2^27 rows";
    case OrderStatus::kOutOfMemory:
      return "there is not enough memory, or too much text in one column";
  }
  return "unknown status";
}

}  // namespace orderby
