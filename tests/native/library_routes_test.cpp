// That the special routes take what they are for, and hand the rest on.

#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "api/is_in_order.h"
#include "api/order_by_counting.h"
#include "api/order_page.h"
#include "api/order_rows.h"
#include "bench/patterns.h"
#include "model.h"

namespace orderby::test {
namespace {

constexpr size_t kRows = 20'000;

// One key of signed integers. It notes the lists of rows that it is asked for.
class Integers final : public SortKeys {
 public:
  explicit Integers(std::vector<int64_t> values)
      : SortKeys(1, values.size(), KeyShape::kIntegers), values_(std::move(values)) {}

  KeyRules RulesOf(size_t /*key*/) const override { return RulesFor({}, {}); }
  Status Read(size_t /*key*/, Picks rows, TupleColumn out, Arena& /*arena*/) const override {
    if (rows.rows != nullptr) lists.emplace_back(rows.rows, rows.rows + out.size);
    for (size_t i = 0; i < out.size; ++i) {
      out.types[i] = MakeType(kValueRank, Form::kInt64);
      out.values[i] = values_[rows[i]];
    }
    return Status::kOk;
  }

  Order Expected(size_t size) const {
    Order order(rows());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](auto a, auto b) { return values_[a] < values_[b]; });
    order.resize(size);
    return order;
  }

  mutable std::vector<Order> lists;

 private:
  std::vector<int64_t> values_;
};

TEST(OrderPage, SortsFewRowsWhateverThePattern) {
  for (const std::string_view pattern : kPatterns) {
    const std::vector<uint64_t> values = PatternKeys(pattern, kRows);
    const Integers keys({values.begin(), values.end()});
    Order page(50);
    ASSERT_EQ(OrderPage(keys, {0, page.size()}, page.data()), Status::kOk) << pattern;
    EXPECT_EQ(page, keys.Expected(page.size())) << pattern;
    EXPECT_LT(keys.lists.back().size(), kRows / 10) << pattern;
  }
}

TEST(OrderPage, GivesWayWhenTheSampleHasAllTheFirstRows) {
  Order page(50);
  const Integers alike(std::vector<int64_t>(kRows, 1));
  ASSERT_EQ(OrderPage(alike, {0, page.size()}, page.data()), Status::kOk);
  std::vector<int64_t> values(kRows, 1);
  for (const uint32_t row : alike.lists.front()) values[row] = -int64_t{row};

  const Integers keys(values);
  EXPECT_EQ(OrderPage(keys, {0, page.size()}, page.data()), std::nullopt);
  EXPECT_EQ(OrderRows(keys, {0, page.size()}, page.data()), OrderStatus::kOk);
  EXPECT_EQ(page, keys.Expected(page.size()));
}

TEST(OrderByCounting, TakesAny4096Neighbours) {
  for (const int64_t lowest : {INT64_MIN, int64_t{-4095}, int64_t{-7}, INT64_MAX - 4095}) {
    for (const size_t start : {0, 4095}) {
      std::vector<int64_t> values(kRows);
      for (size_t i = 0; i < kRows; ++i)
        values[i] = lowest + static_cast<int64_t>((start + i * 7) % 4096);
      const Integers keys(values);
      Order order(kRows);
      ASSERT_EQ(OrderByCounting(keys, order.data()), Status::kOk) << lowest;
      EXPECT_EQ(order, keys.Expected(kRows)) << lowest;
    }
  }
}

TEST(OrderByCounting, DoesNotTakeTheExtremesForNeighbours) {
  for (const auto& [first, last] : {std::pair(INT64_MAX, INT64_MIN), {INT64_MIN, INT64_MAX}}) {
    std::vector<int64_t> values(kRows, first);
    values.back() = last;
    Order order(kRows);
    EXPECT_EQ(OrderByCounting(Integers(values), order.data()), std::nullopt);
  }
}

TEST(IsInOrder, SeesOneRowOutOfPlaceAnywhere) {
  std::vector<int64_t> sorted(kRows);
  for (size_t i = 0; i < kRows; ++i) sorted[i] = static_cast<int64_t>(i / 2 * 1000);
  EXPECT_TRUE(IsInOrder(Integers(sorted)));
  for (const size_t row : {size_t{1}, size_t{1023}, size_t{1024}, kRows - 1}) {
    std::vector<int64_t> values = sorted;
    values[row] = values[row - 1] - 1;
    EXPECT_FALSE(IsInOrder(Integers(values))) << row;
  }
}

}  // namespace
}  // namespace orderby::test
