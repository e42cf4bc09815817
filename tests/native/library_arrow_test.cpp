// OrderBy on arrays of Arrow's C data interface.

#include <gtest/gtest.h>
#include <orderby/orderby.h>

#include <array>
#include <deque>
#include <numeric>

#include "arrow_model.h"
#include "library_model.h"
#include "reference.h"

namespace orderby::test {
namespace {

Key ReferenceKey(const ArrowModel& model, KeyOptions options) {
  std::vector<Cell> sorted = model.cells();
  std::sort(sorted.begin(), sorted.end());
  Key key{ReferenceRules(options), {}};
  for (const Cell& cell : model.cells()) {
    const auto rank = std::lower_bound(sorted.begin(), sorted.end(), cell) - sorted.begin();
    if (!cell) {
      key.values.emplace_back();
    } else {
      key.values.push_back(model.is_text() ? ReferenceValue(cell->second) : ReferenceValue(rank));
    }
  }
  return key;
}

TEST(ArrowArrays, MatchStableSortOnEveryRoute) {
  for (uint64_t seed = 0; seed < 400; ++seed) {
    Choices choices(seed);
    const size_t rows = RandomSize(choices);
    Table table{rows, {}, RandomPage(choices, rows)};
    std::deque<ArrowModel> models;
    std::vector<Column> columns;
    for (size_t count = choices.OneIn(4) ? 2 : 1; count > 0; --count) {
      const ArrowModel& model = models.emplace_back(choices, rows);
      const KeyOptions options = RandomOptions(choices);
      columns.push_back({ArrowArrays(model.schema(), model.arrays()),
                         {},
                         options.direction,
                         options.nulls,
                         options.collation});
      table.keys.push_back(ReferenceKey(model, options));
    }
    const RowOrder order = OrderBy(columns, {table.page.begin, table.page.size()});
    ASSERT_EQ(order.status, OrderStatus::kOk) << seed;
    ASSERT_EQ(order.rows, ReferenceOrder(table)) << seed;
  }
}

// It borrows the buffers.
ArrowArray ArrayOf(size_t length, std::span<const void*> buffers) {
  ArrowArray array{};
  array.length = static_cast<int64_t>(length);
  array.n_buffers = std::ssize(buffers);
  array.buffers = buffers.data();
  array.release = [](ArrowArray*) {};
  return array;
}

ArrowSchema SchemaOf(const char* format) {
  ArrowSchema schema{};
  schema.format = format;
  schema.release = [](ArrowSchema*) {};
  return schema;
}

// The model's text has no digits.
TEST(ArrowArrays, CollateTextAsPlainStringsDo) {
  for (uint64_t seed = 0; seed < 60; ++seed) {
    Choices choices(seed);
    const std::vector<std::string> texts = RandomTexts(choices, RandomSize(choices));
    std::string bytes;
    std::vector<int32_t> offsets = {0};
    for (const std::string& text : texts)
      offsets.push_back(static_cast<int32_t>((bytes += text).size()));
    std::vector<int32_t> indices(texts.size());
    std::iota(indices.begin(), indices.end(), 0);

    std::array<const void*, 3> text_buffers = {nullptr, offsets.data(), bytes.data()};
    std::array<const void*, 2> index_buffers = {nullptr, indices.data()};
    ArrowSchema text_type = SchemaOf("u");
    ArrowArray text = ArrayOf(texts.size(), text_buffers);
    ArrowSchema encoded_type = SchemaOf("i");
    ArrowArray encoded = ArrayOf(texts.size(), index_buffers);
    encoded_type.dictionary = &text_type;
    encoded.dictionary = &text;

    const Range page = RandomPage(choices, texts.size());
    const auto collation = static_cast<Collation>(seed % 3);
    const auto order_of = [&](const auto& values) {
      return OrderBy({{.values = values, .collation = collation}}, {page.begin, page.size()}).rows;
    };
    ASSERT_EQ(order_of(ArrowArrays(text_type, text)), order_of(texts)) << seed;
    ASSERT_EQ(order_of(ArrowArrays(encoded_type, encoded)), order_of(texts)) << seed;
  }
}

TEST(ArrowArrays, AreRefusedOrSortedWhenDamaged) {
  int refused = 0;
  for (uint64_t seed = 0; seed < 300; ++seed) {
    Choices choices(seed);
    const size_t rows = 1 + RandomSize(choices);
    ArrowModel model(choices, rows);
    model.Damage();
    const Range page = RandomPage(choices, rows);
    const RowOrder order =
        OrderBy({{ArrowArrays(model.schema(), model.arrays())}}, {page.begin, page.size()});
    const bool is_refused = order.status == OrderStatus::kInvalidArrowArray;
    ASSERT_EQ(order.rows.size(), is_refused ? 0 : page.size()) << seed;
    refused += is_refused ? 1 : 0;
  }
  EXPECT_GT(refused, 20);
}

TEST(ArrowArrays, NameWhatIsWrong) {
  const std::array<int32_t, 2> values = {2, 1};
  std::array<const void*, 2> buffers = {nullptr, values.data()};
  ArrowSchema schema = SchemaOf("i");
  ArrowArray array = ArrayOf(2, buffers);
  array.release = nullptr;
  const Column column = {ArrowArrays(schema, array)};
  EXPECT_EQ(OrderBy({column}).status, OrderStatus::kInvalidArrowArray) << "released";
  array.release = [](ArrowArray*) {};
  EXPECT_EQ(OrderBy({column, {values}}).rows, (Order{1, 0}));

  const std::array<uint8_t, 1> validity = {0b01};
  EXPECT_EQ(OrderBy({{column.values, validity}}).status, OrderStatus::kWrongValidityLength);
  array.length = 1;
  EXPECT_EQ(OrderBy({column, {values}}).status, OrderStatus::kUnequalLengths);
  array.length = -1;
  EXPECT_EQ(OrderBy({column}).status, OrderStatus::kInvalidArrowArray);
  array.length = 2;
  schema.format = "+s";
  EXPECT_EQ(OrderBy({column}).status, OrderStatus::kUnsupportedArrowType);
}

}  // namespace
}  // namespace orderby::test
