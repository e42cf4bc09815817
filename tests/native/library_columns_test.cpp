// OrderBy on plain arrays of each type.

#include <gtest/gtest.h>
#include <orderby/orderby.h>

#include <array>
#include <cmath>
#include <memory>
#include <numeric>
#include <utility>
#include <variant>

#include "library_model.h"
#include "reference.h"

namespace orderby::test {
namespace {

// Owns what its columns point at.
struct RandomTable {
  Table model;
  std::vector<Column> columns{};
  std::vector<std::shared_ptr<void>> kept{};

  template <typename Item>
  std::vector<Item>& Keep(std::vector<Item> items) {
    const auto owner = std::make_shared<std::vector<Item>>(std::move(items));
    kept.push_back(owner);
    return *owner;
  }

  template <typename Item>
  void AddValues(Choices& choices) {
    std::vector<Item>& items = Keep(std::vector<Item>());
    if constexpr (std::is_arithmetic_v<Item>) {
      for (const uint64_t bits : RandomBits(choices, model.rows, sizeof(Item))) {
        items.push_back(NumberOf<Item>(bits));
      }
    } else {
      const std::vector<std::string>& texts = Keep(RandomTexts(choices, model.rows));
      items.assign(texts.begin(), texts.end());
    }
    for (const Item& item : std::as_const(items))
      model.keys.back().values.push_back(ReferenceValue(item));
    columns.back().values = items;
  }

  template <typename... Items>
  void AddValuesOfOne(Choices& choices) {
    constexpr std::array kAdders = {&RandomTable::AddValues<Items>...};
    (this->*kAdders.at(choices.Below(kAdders.size())))(choices);
  }

  void AddColumn(Choices& choices) {
    const auto [direction, nulls, collation] = RandomOptions(choices);
    Column& column = columns.emplace_back(Column{{}, {}, direction, nulls, collation});
    Key& key = model.keys.emplace_back(Key{ReferenceRules({direction, nulls, collation}), {}});
    AddValuesOfOne<int8_t, uint16_t, int32_t, int64_t, uint64_t, bool, float, double, double,
                   std::string, std::string_view>(choices);
    if (choices.OneIn(3)) return;

    if (choices.OneIn(2)) column.validity_offset = choices.Below(30);
    const size_t offset = column.validity_offset.value_or(0);
    const size_t spare = column.validity_offset ? choices.Below(2) : 0;
    auto& validity = Keep(std::vector<uint8_t>((offset + model.rows + 7) / 8 + spare, 0xFF));
    const std::vector<bool> are_null = RandomNulls(choices, model.rows);
    for (size_t row = 0; row < model.rows; ++row) {
      if (!are_null[row]) continue;
      validity[(offset + row) / 8] ^= 1 << (offset + row) % 8;
      key.values[row] = {};
    }
    column.validity = validity;
  }
};

TEST(Columns, MatchStableSortOnEveryRoute) {
  for (uint64_t seed = 0; seed < 900; ++seed) {
    Choices choices(seed);
    const size_t rows = RandomSize(choices);
    RandomTable table{{rows, {}, RandomPage(choices, rows)}};
    for (size_t count = choices.OneIn(3) ? 2 + choices.Below(2) : 1; count > 0; --count) {
      table.AddColumn(choices);
    }
    const RowOrder order =
        OrderBy(table.columns, {table.model.page.begin, table.model.page.size()});
    ASSERT_EQ(order.status, OrderStatus::kOk) << seed;
    ASSERT_EQ(order.rows, ReferenceOrder(table.model)) << seed;
  }
}

template <typename... Numbers>
void ExpectExtremesInOrder() {
  const auto expect = []<typename Number>(Number one) {
    using Limits = std::numeric_limits<Number>;
    const std::array<Number, 4> numbers = {Limits::max(), one, Limits::lowest(), Number{}};
    EXPECT_EQ(OrderBy({{numbers}}).rows, (Order{2, 3, 1, 0})) << sizeof one;
  };
  (expect(Numbers{1}), ...);
}

TEST(Columns, HoldEveryStandardNumber) {
  ExpectExtremesInOrder<signed char, short, int, long, long long, unsigned char, unsigned short,
                        unsigned, unsigned long, unsigned long long, float>();
  const std::array flags = {true, false, true};
  EXPECT_EQ(OrderBy({{flags}}).rows, (Order{1, 0, 2}));
}

TEST(Columns, ThatAreInOrderLeaveTiesToTheNext) {
  std::vector<double> rising(3000);
  std::iota(rising.begin(), rising.end(), 0);
  std::vector<double> with_tie = rising;
  with_tie[2001] = with_tie[2000];
  const Column falling = {.values = rising, .direction = Direction::kDescending};
  EXPECT_EQ(OrderBy({{rising}, falling}, {1999, 3}).rows, (Order{1999, 2000, 2001}));
  EXPECT_EQ(OrderBy({{with_tie}, falling}, {1999, 3}).rows, (Order{1999, 2001, 2000}));
  EXPECT_EQ(OrderBy({falling}, {1999, 3}).rows, (Order{1000, 999, 998}));
}

TEST(Columns, KeepRareNansForAPageThatStartsWithNulls) {
  std::vector<double> values(3000);
  std::iota(values.begin(), values.end(), 0);
  values[1000] = NAN;
  values[2000] = -NAN;
  const auto page = [&](Direction direction) {
    return OrderBy({{values, {}, direction, Nulls::kFirst}}, {.limit = 3}).rows;
  };
  EXPECT_EQ(page(Direction::kAscending), (Order{1000, 2000, 0}));
  EXPECT_EQ(page(Direction::kDescending), (Order{1000, 2000, 2999}));
}

TEST(Columns, TakeASliceOfABitmap) {
  const std::vector<int32_t> values = {0, 0, 0, 5, 4, 3, 0, 0, 0};
  const std::vector<uint8_t> validity = {0b11011111, 0b1};
  const auto slice = [&](size_t offset) {
    return OrderBy({{.values = std::span(values).subspan(3, 3),
                     .validity = validity,
                     .validity_offset = offset}});
  };
  EXPECT_EQ(slice(3).rows, (Order{1, 0, 2}));
  EXPECT_EQ(slice(0).rows, (Order{2, 1, 0}));
  EXPECT_EQ(slice(13).status, OrderStatus::kOk);
  EXPECT_EQ(slice(14).status, OrderStatus::kWrongValidityLength);
  EXPECT_EQ(slice(SIZE_MAX).status, OrderStatus::kWrongValidityLength);
}

TEST(Columns, HaveValuesThatAreAVariant) {
  const std::vector<int64_t> integers = {2, 1};
  Column column = {integers};
  EXPECT_EQ(column.values.index(), 1);
  EXPECT_EQ(std::get<std::span<const int64_t>>(column.values).data(), integers.data());
  EXPECT_EQ(std::visit([](auto values) { return values.size(); }, column.values), 2);

  const std::variant<std::span<const double>, std::span<const int64_t>,
                     std::span<const std::string_view>, std::span<const std::string>>
      of_four = integers;
  column.values = {};
  column.values = of_four;
  EXPECT_EQ(OrderBy({column, {of_four}}).rows, (Order{1, 0}));
}

}  // namespace
}  // namespace orderby::test
