#include "columns/column_reader.h"

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <limits>
#include <vector>

#include "columns/arrow_column.h"
#include "play_columns.h"
#include "support/bits.h"

namespace orderby::test {
namespace {

constexpr KeyRules kNullsLast{.missing = MissingPlace::kLast};

template <typename Number>
std::vector<uint32_t> OrderOf(std::span<const Number> numbers) {
  const Chunk chunk = ChunkOf(numbers);
  ColumnReader reader;
  SortJob job;
  EXPECT_EQ(reader.Open({&chunk, 1}, kNullsLast), Status::kOk);
  EXPECT_EQ(job.Open(numbers.size(), {0, numbers.size()}, 1), Status::kOk);
  EXPECT_EQ(reader.Refine(job), Status::kOk);
  return {job.order(), job.order() + numbers.size()};
}

template <typename... Numbers>
void ExpectEdgesInOrder() {
  const auto expect = []<typename Number>(Number one) {
    using Limits = std::numeric_limits<Number>;
    const std::array<Number, 4> numbers = {Limits::max(), one, Limits::lowest(), Number{}};
    EXPECT_EQ(OrderOf<Number>(numbers), (std::vector<uint32_t>{2, 3, 1, 0}));
  };
  (expect(Numbers{1}), ...);
}

ArrowStatus StatusOf(const char* format, ArrowArray array) {
  ArrowSchema schema{};
  schema.format = format;
  schema.release = [](ArrowSchema*) {};
  return ArrowColumn().Open(schema, {&array, 1});
}

TEST(ColumnReader, AgreesWithAStableSort) {
  for (uint64_t seed = 0; seed < 3000; ++seed) {
    Choices choices(seed);
    ASSERT_EQ(PlayColumns(choices, seed % 20 == 0 ? 1500 : 60, false), Outcome::kRight) << seed;
  }
}

TEST(ColumnReader, StaysWithinDamagedBuffers) {
  int refused = 0;
  for (uint64_t seed = 0; seed < 3000; ++seed) {
    Choices choices(seed);
    const Outcome outcome = PlayColumns(choices, 30, true);
    ASSERT_NE(outcome, Outcome::kWrong) << seed;
    refused += outcome == Outcome::kRefused ? 1 : 0;
  }
  EXPECT_GT(refused, 300);
}

TEST(ColumnReader, TakesPlainNumbers) {
  ExpectEdgesInOrder<int8_t, uint8_t, int16_t, uint16_t, int32_t, uint32_t, int64_t, uint64_t,
                     float, double>();
  EXPECT_EQ(OrderOf<bool>(std::array{true, false, true}), (std::vector<uint32_t>{1, 0, 2}));
}

TEST(ReadChunk, WidensFloatsExactly) {
  std::vector<float> floats = {0.0F, -0.0F, INFINITY, -INFINITY};
  for (int shift = 0; shift < 32; ++shift) floats.push_back(BitCast<float>(1U << shift));
  for (uint32_t bits = 1; bits < 0x7F800000; bits += 99991) floats.push_back(-BitCast<float>(bits));
  std::vector<uint64_t> values(floats.size());
  std::vector<uint8_t> types(floats.size());
  Arena arena;
  ASSERT_EQ(
      ReadChunk(ChunkOf<float>(floats), {}, {values.data(), types.data(), types.size()}, arena),
      Status::kOk);
  for (size_t i = 0; i < floats.size(); ++i) {
    ASSERT_EQ(values[i], BitCast<uint64_t>(double{floats[i]})) << floats[i];
  }
}

TEST(ArrowColumn, RefusesWhatItCannotRead) {
  const std::array<int32_t, 2> falling = {1, 0};
  std::array<const void*, 3> buffers = {nullptr, falling.data(), "a"};
  ArrowArray array{};
  array.length = 1;
  array.n_buffers = 2;
  array.buffers = buffers.data();
  EXPECT_EQ(StatusOf("i", array), ArrowStatus::kMalformed) << "released";
  array.release = [](ArrowArray*) {};
  EXPECT_EQ(StatusOf("i", array), ArrowStatus::kOk);
  for (const char* format : {"", "+l", "+s", "+r", "tiM", "w:", "w:-1", "d:5,2,48", "ii"}) {
    EXPECT_EQ(StatusOf(format, array), ArrowStatus::kUnsupportedType) << format;
  }
  EXPECT_EQ(StatusOf("u", array), ArrowStatus::kMalformed) << "too few buffers";
  array.null_count = 1;
  EXPECT_EQ(StatusOf("i", array), ArrowStatus::kMalformed) << "nulls without a bitmap";
  array.null_count = 0;
  array.n_buffers = 3;
  EXPECT_EQ(StatusOf("u", array), ArrowStatus::kMalformed) << "offsets that fall";
}

}  // namespace
}  // namespace orderby::test
