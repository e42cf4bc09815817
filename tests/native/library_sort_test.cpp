// Sort, on ranges of rows.

#include <gtest/gtest.h>
#include <orderby/orderby.h>

#include <array>
#include <cmath>
#include <deque>
#include <memory>
#include <numeric>
#include <optional>
#include <stdexcept>

#include "library_model.h"
#include "reference.h"
#include "zip.h"

namespace orderby::test {
namespace {

constexpr KeyOptions kDescending = {.direction = Direction::kDescending};
// More than one walk takes, and than any route but the general one is limited to.
constexpr uint32_t kManyRows = 5000;

// The order that Sort puts the indices of `items` in.
template <typename Items>
Order OrderOf(const Items& items, KeyOptions options = {}) {
  Order rows(std::size(items));
  std::iota(rows.begin(), rows.end(), 0);
  EXPECT_EQ(Sort(rows, By(
                           [&](uint32_t row) -> auto& { return items[row]; }, options)),
            OrderStatus::kOk);
  return rows;
}

template <typename Item>
std::vector<std::optional<Item>> AddKey(Table& table, KeyOptions options, Choices& choices) {
  std::vector<std::optional<Item>> items;
  if constexpr (std::is_arithmetic_v<Item>) {
    for (const uint64_t bits : RandomBits(choices, table.rows, sizeof(Item)))
      items.push_back(NumberOf<Item>(bits));
  } else {
    for (const std::string& text : RandomTexts(choices, table.rows)) items.push_back(text);
  }
  Key& key = table.keys.emplace_back(Key{ReferenceRules(options), {}});
  const std::vector<bool> are_null = RandomNulls(choices, table.rows);
  for (size_t row = 0; row < table.rows; ++row) {
    if (are_null[row]) items[row].reset();
    key.values.push_back(are_null[row] ? Value{} : ReferenceValue(*items[row]));
  }
  return items;
}

// The keys are temporaries here.
template <typename... Items>
void ExpectStableSort() {
  for (uint64_t seed = 0; seed < 50; ++seed) {
    Choices choices(seed);
    const size_t size = RandomSize(choices);
    Table table{size, {}, {0, size}};
    const auto key_of = [&]<typename Item>(Item /*type*/) {
      const KeyOptions options = RandomOptions(choices);
      return By(
          [items = AddKey<Item>(table, options, choices)](uint32_t row) { return items[row]; },
          options);
    };
    const std::tuple keys{key_of(Items{})...};
    Order rows(size);
    std::iota(rows.begin(), rows.end(), 0);
    ASSERT_EQ(std::apply([&](const auto&... key) { return Sort(rows, key...); }, keys),
              OrderStatus::kOk);
    ASSERT_EQ(rows, ReferenceOrder(table)) << seed;
  }
}

TEST(Sort, MatchesStableSortOnEveryRoute) {
  ExpectStableSort<int16_t>();
  ExpectStableSort<uint64_t>();
  ExpectStableSort<float>();
  ExpectStableSort<double>();
  ExpectStableSort<std::string>();
  ExpectStableSort<bool, std::string, double>();
}

TEST(Sort, TakesMembersAndFunctions) {
  struct Row {
    std::string name;
    int score;
    size_t length() const { return name.size(); }
    bool operator==(const Row&) const = default;
  };
  std::vector<Row> rows = {{"b", 1}, {"aa", 1}, {"b", 2}};
  EXPECT_EQ(Sort(rows, &Row::name, By(&Row::score, kDescending)), OrderStatus::kOk);
  EXPECT_EQ(rows, (std::vector<Row>{{"aa", 1}, {"b", 2}, {"b", 1}}));
  EXPECT_EQ(Sort(std::span(rows).first(2), &Row::length), OrderStatus::kOk);
  EXPECT_EQ(rows, (std::vector<Row>{{"b", 2}, {"aa", 1}, {"b", 1}}));
}

TEST(Sort, TakesEnumsCharactersAndCStrings) {
  enum class Level : int8_t { kLow = -1, kHigh = 1 };
  enum Wide : uint64_t { kOne = 1, kTop = UINT64_MAX };
  EXPECT_EQ(OrderOf(std::array{Level::kHigh, Level::kLow}), (Order{1, 0}));
  EXPECT_EQ(OrderOf(std::array{kTop, kOne}), (Order{1, 0}));
  EXPECT_EQ(OrderOf(std::array{'b', 'C', 'a'}), (Order{1, 2, 0}));
  EXPECT_EQ(OrderOf(std::array<const char*, 3>{nullptr, "b", "a"}), (Order{2, 1, 0}));
  // NOLINTNEXTLINE(modernize-avoid-c-arrays)
  const char codes[][2] = {{'a', 'b'}, {'a', 'b'}, {'\0', 'z'}, {'\0', 'a'}, {'a', 'a'}};
  EXPECT_EQ(OrderOf(codes), (Order{2, 3, 4, 0, 1}));
}

TEST(Sort, MovesRowsThatCanOnlyBeMoved) {
  struct Large {
    explicit Large(uint32_t number) : value(std::make_unique<uint32_t>(number)) {}
    std::unique_ptr<uint32_t> value;
    std::array<char, 1500> padding{};
  };
  for (const uint32_t size : {10U, kManyRows}) {
    std::deque<Large> rows;
    for (uint32_t i = 0; i < size; ++i) rows.emplace_back(i * 7 % size);
    EXPECT_EQ(Sort(rows, [](const Large& row) { return *row.value; }), OrderStatus::kOk);
    for (uint32_t i = 0; i < size; ++i) ASSERT_EQ(*rows[i].value, i);
  }
}

TEST(Sort, FollowsCyclesOfAnyLength) {
  for (const uint32_t cycle : {1U, 2U, 3U, 40U, kManyRows}) {
    for (const bool is_shuffled : {false, true}) {
      Order rows(kManyRows);
      std::iota(rows.begin(), rows.end(), 0);
      const Order sorted = rows;
      std::mt19937 random(cycle);
      for (auto at = rows.begin(); rows.end() - at >= cycle; at += cycle) {
        is_shuffled ? std::shuffle(at, at + cycle, random)
                    : void(std::rotate(at, at + 1, at + cycle));
      }
      EXPECT_EQ(Sort(rows), OrderStatus::kOk);
      ASSERT_EQ(rows, sorted) << cycle;
    }
  }
}

TEST(Sort, MovesRowsThroughProxies) {
  for (const uint32_t size : {10U, kManyRows}) {
    Order numbers;
    std::vector<std::string> texts;
    for (uint32_t i = 0; i < size; ++i) {
      texts.push_back(std::to_string(numbers.emplace_back(i * 7 % size)));
    }
    const auto text = [](const Zip::Proxy& row) -> std::string& { return *row.text; };
    EXPECT_EQ(Sort(Zip{numbers, texts}, By(text, {.collation = Collation::kNatural})),
              OrderStatus::kOk);
    for (uint32_t i = 0; i < size; ++i) {
      ASSERT_EQ(numbers[i], i);
      ASSERT_EQ(texts[i], std::to_string(i));
    }
  }
}

TEST(Sort, LeavesTheRowsAloneWhenAProjectionThrows) {
  for (const uint32_t size : {10U, kManyRows}) {
    std::vector<std::string> rows;
    for (uint32_t i = 0; i < size; ++i)
      rows.push_back(std::string(30, 'a') + std::to_string(size - i));
    const std::vector<std::string> before = rows;
    const auto failing = [calls = 0U, size](const std::string& row) mutable {
      if (++calls == size / 2) throw std::runtime_error("no key");
      return row;
    };
    EXPECT_THROW(static_cast<void>(Sort(rows, &std::string::size, failing)), std::runtime_error);
    EXPECT_EQ(rows, before);
  }
}

TEST(Sort, LeavesTheRowsAloneAfterAFailure) {
  // Never read, so it takes no real memory.
  constexpr size_t kGibibyte = size_t{1} << 30;
  const std::unique_ptr<char, decltype(&std::free)> huge(static_cast<char*>(std::malloc(kGibibyte)),
                                                         std::free);
  ASSERT_NE(huge, nullptr);
  Order rows = {2, 1, 0};
  const auto text = [&](uint32_t row) {
    return std::string_view(huge.get(), row == 1 ? kGibibyte : 0);
  };
  EXPECT_EQ(Sort(rows, By(text, {.collation = Collation::kNatural})), OrderStatus::kOutOfMemory);
  EXPECT_EQ(rows, (Order{2, 1, 0}));
  EXPECT_EQ(Sort(std::span(huge.get(), (size_t{1} << 27) + 1)), OrderStatus::kTooManyRows);
}

TEST(Sort, KeepsEveryRowWhenAProjectionContradictsItself) {
  for (const uint32_t size : {20U, kManyRows}) {
    Order rows(size);
    std::iota(rows.begin(), rows.end(), 0);
    const Order before = rows;
    Choices choices(size);
    EXPECT_EQ(Sort(rows, [&](uint32_t /*row*/) { return choices.Byte(); }), OrderStatus::kOk);
    std::sort(rows.begin(), rows.end());
    EXPECT_EQ(rows, before);
  }
}

}  // namespace
}  // namespace orderby::test
