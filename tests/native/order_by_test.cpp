#include <gtest/gtest.h>
#include <orderby/orderby.h>

#include <array>
#include <cfenv>
#include <cmath>
#include <deque>

#include "choices.h"
#include "reference.h"
#include "support/bits.h"

namespace orderby::test {
namespace {

Order RowsOf(const std::vector<Column>& columns, Page page = {}) {
  RowOrder order = OrderBy(columns, page);
  EXPECT_EQ(order.status, OrderStatus::kOk);
  return std::move(order.rows);
}

TEST(OrderBy, KeepsTiesInPlaceInBothDirections) {
  const std::vector<double> values = {1, 0.0, 1, -0.0};
  EXPECT_EQ(RowsOf({{values}}), (Order{1, 3, 0, 2}));
  EXPECT_EQ(RowsOf({{.values = values, .direction = Direction::kDescending}}), (Order{0, 2, 1, 3}));
}

TEST(OrderBy, ComparesIntegersExactly) {
  const std::vector<int64_t> values = {INT64_MAX, INT64_MAX - 1, INT64_MIN, -1};
  EXPECT_EQ(RowsOf({{values}}), (Order{2, 3, 1, 0}));
}

TEST(OrderBy, TellsNeighbouringDoublesApart) {
  for (const double size : {0x1p-1074, 0.5, 1.0, 3.0, 0x1p51, 0x1p52 - 1, 0x1p52, 0x1p53, 0x1p63}) {
    const double above = std::nextafter(size, INFINITY);
    const std::vector<double> alone = {size, -NAN, 0, -size};
    const std::vector<double> with_neighbours = {above, size, -size, -above, 0};
    EXPECT_EQ(RowsOf({{alone}}), (Order{3, 2, 0, 1})) << size;
    EXPECT_EQ(RowsOf({{with_neighbours}}), (Order{3, 2, 4, 1, 0})) << size;
  }
  const std::vector<double> integers = {0x1p52, 0x1p52 - 1, 4, 3, 2, 1, -1, -2, -0x1p52};
  EXPECT_EQ(RowsOf({{integers}}), (Order{8, 7, 6, 5, 4, 3, 2, 1, 0}));
}

TEST(OrderBy, IgnoresTheRoundingMode) {
  const std::vector<double> values = {0.5, 0.0, -0.0};
  std::fesetround(FE_DOWNWARD);
  const Order rows = RowsOf({{values}});
  std::fesetround(FE_TONEAREST);
  EXPECT_EQ(rows, (Order{1, 2, 0}));
}

TEST(OrderBy, PutsNullsAndNanTogether) {
  const std::vector<double> values = {NAN, 2, 0, 1};
  const std::array<uint8_t, 1> validity = {0b1011};
  EXPECT_EQ(RowsOf({{values, validity}}), (Order{3, 1, 0, 2}));
  EXPECT_EQ(RowsOf({{values, validity, Direction::kDescending}}), (Order{1, 3, 0, 2}));
  EXPECT_EQ(RowsOf({{values, validity, Direction::kAscending, Nulls::kFirst}}),
            (Order{0, 2, 3, 1}));
}

TEST(OrderBy, LetsNullsFollowTheDirection) {
  const std::vector<double> values = {2, NAN, 1};
  EXPECT_EQ(RowsOf({{values, {}, Direction::kAscending, Nulls::kHighest}}), (Order{2, 0, 1}));
  EXPECT_EQ(RowsOf({{values, {}, Direction::kDescending, Nulls::kHighest}}), (Order{1, 0, 2}));
  EXPECT_EQ(RowsOf({{values, {}, Direction::kAscending, Nulls::kLowest}}), (Order{1, 2, 0}));
  EXPECT_EQ(RowsOf({{values, {}, Direction::kDescending, Nulls::kLowest}}), (Order{0, 2, 1}));
}

TEST(OrderBy, HasThreeCollations) {
  const std::vector<std::string_view> texts = {"a10", "é", "B", "a9", {}, "É", "A09"};
  const auto by = [&](Collation collation) {
    return RowsOf({{.values = texts, .collation = collation}});
  };
  EXPECT_EQ(by(Collation::kBinary), (Order{4, 6, 2, 0, 3, 5, 1}));
  EXPECT_EQ(by(Collation::kCaseless), (Order{4, 6, 0, 3, 2, 5, 1}));
  EXPECT_EQ(by(Collation::kNatural), (Order{4, 3, 6, 0, 2, 5, 1}));
}

TEST(OrderBy, CutsThePageShortWhereTheRowsEnd) {
  const std::vector<int64_t> values = {3, 2, 1};
  EXPECT_EQ(RowsOf({{values}}, {1, 1}), Order{1});
  EXPECT_EQ(RowsOf({{values}}, {.offset = 1}), (Order{1, 0}));
  EXPECT_EQ(RowsOf({{values}}, {.offset = SIZE_MAX}), Order{});
  EXPECT_EQ(RowsOf({{values}}, {.limit = 0}), Order{});
  EXPECT_EQ(RowsOf({{std::span<const std::string>()}}), Order{});
}

TEST(OrderBy, NamesWhatIsWrong) {
  const std::vector<double> two = {1, 2};
  const std::vector<int64_t> three = {1, 2, 3};
  const std::vector<uint8_t> byte_for_each_row = {1, 1};
  EXPECT_EQ(OrderBy({}).status, OrderStatus::kNoColumns);
  EXPECT_EQ(OrderBy({{two, byte_for_each_row}}).status, OrderStatus::kWrongValidityLength);
  const RowOrder unequal = OrderBy({{two}, {three}});
  EXPECT_EQ(Describe(unequal.status), "the columns have unequal lengths");
  EXPECT_EQ(unequal.rows, Order{});
}

TEST(OrderBy, RefusesMoreTextThanItCanHold) {
  const std::string mebibyte(1 << 20, 'a');
  const std::vector<std::string_view> texts(4097, mebibyte);
  EXPECT_EQ(OrderBy({{texts}}).status, OrderStatus::kOutOfMemory);
}

// One column in each of its types, of which a test uses one.
struct Storage {
  std::vector<double> doubles;
  std::vector<int64_t> integers;
  std::vector<std::string> texts;
  std::vector<uint8_t> validity;
};

Column AddColumn(Table& table, Storage& stored, Choices& choices) {
  constexpr std::array kForms = {Form::kFloat64, Form::kInt64, Form::kText};
  constexpr std::array kModes = {TextMode::kExact, TextMode::kCaseless, TextMode::kNatural};
  constexpr std::array kStems = {"", "a", "A0", "é"};
  const Form form = kForms.at(choices.Below(3));
  const size_t collation = choices.Below(3);
  const bool descends = choices.OneIn(2);
  const bool has_nulls = choices.OneIn(2);
  const bool nulls_lead = choices.OneIn(2);
  const size_t distinct = 1 + choices.Below(2 * table.rows + 1);

  Key& key = table.keys.emplace_back();
  key.rules = {descends, kModes.at(collation), NanPlace::kMissing,
               nulls_lead ? MissingPlace::kFirst : MissingPlace::kLast};
  stored.validity.resize(has_nulls ? (table.rows + 7) / 8 : 0);
  for (size_t row = 0; row < table.rows; ++row) {
    const int64_t number = static_cast<int64_t>(choices.Below(distinct)) - 3;
    stored.integers.push_back(number);
    stored.doubles.push_back(number == 0 ? NAN : static_cast<double>(number) / 3);
    stored.texts.push_back(kStems.at(choices.Below(4)) + std::to_string(number));
    const bool is_null = has_nulls && choices.OneIn(4);
    if (has_nulls && !is_null) stored.validity[row / 8] |= 1 << row % 8;
    const uint64_t bits = form == Form::kInt64 ? number : BitCast<uint64_t>(stored.doubles.back());
    key.values.push_back(is_null ? Value{} : Value{1, form, bits, stored.texts.back()});
  }

  Column column = {stored.texts, stored.validity,
                   descends ? Direction::kDescending : Direction::kAscending,
                   nulls_lead ? Nulls::kFirst : Nulls::kLast, static_cast<Collation>(collation)};
  if (form == Form::kFloat64) column.values = stored.doubles;
  if (form == Form::kInt64) column.values = stored.integers;
  return column;
}

TEST(OrderBy, MatchesStableSortOnGeneratedTables) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    Choices choices(seed);
    const size_t rows = choices.Below(seed % 20 == 0 ? 2000 : 70);
    const size_t offset = choices.OneIn(2) ? 0 : choices.Below(rows + 1);
    Table table{rows, {}, {offset, offset + choices.Below(rows - offset + 1)}};
    std::deque<Storage> storage(1 + choices.Below(3));
    std::vector<Column> columns;
    columns.reserve(storage.size());
    for (Storage& stored : storage) columns.push_back(AddColumn(table, stored, choices));
    ASSERT_EQ(RowsOf(columns, {offset, table.page.size()}), ReferenceOrder(table)) << seed;
  }
}

}  // namespace
}  // namespace orderby::test
