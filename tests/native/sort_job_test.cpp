#include "sort/sort_job.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <string>

#include "generate.h"
#include "reference.h"
#include "run_job.h"
#include "sort/group_sorter.h"
#include "write_tuples.h"

namespace orderby::test {
namespace {

class GeneratedTables : public testing::TestWithParam<size_t> {};

TEST_P(GeneratedTables, MatchStableSort) {
  const size_t rows = GetParam();
  for (uint64_t seed = 0; seed < std::clamp<size_t>(20'000 / (rows + 1), 2, 400); ++seed) {
    Choices choices(seed * 100'000 + rows);
    const Table table = GenerateTable(rows, choices);
    ASSERT_EQ(CoreOrder(table), ReferenceOrder(table)) << "seed " << seed;
  }
}

INSTANTIATE_TEST_SUITE_P(Sizes, GeneratedTables,
                         testing::Values(0, 1, 2, 3, 9, 32, 33, 100, 511, 512, 513, 2049, 9000));

Table TableOf(Form form, const std::vector<std::string>& slices) {
  Key key;
  for (const std::string& bytes : slices) key.values.push_back({1, form, 0, bytes});
  return {slices.size(), {key}, {0, slices.size()}};
}

TEST(SortJob, LongSharedPrefixesCostNoStack) {
  std::vector<std::string> texts;
  for (size_t i = 0; i < 2000; ++i) texts.push_back(std::string(i * 7919 % 2000 * 6, 'a') + "b");
  const Table table = TableOf(Form::kBytes, texts);
  EXPECT_EQ(CoreOrder(table), ReferenceOrder(table));
}

// Short strings tie too, and the last ones end where the arena does.
TEST(SortJob, ManySmallTiesAroundThePrefetchThreshold) {
  for (const size_t rows :
       {kMinPrefetchedGroup - 1, kMinPrefetchedGroup, kMinPrefetchedGroup + 4465}) {
    std::vector<std::string> texts;
    for (size_t i = 0; i + 2 < rows; ++i) {
      const std::string stem = std::to_string(i * 7919 % 20'000);
      texts.push_back(i % 3 == 0 ? stem : stem + "/shared/" + std::to_string(i % 11));
    }
    texts.resize(rows, "5");
    const Table table = TableOf(Form::kBytes, texts);
    EXPECT_EQ(CoreOrder(table), ReferenceOrder(table)) << rows;
  }
}

TEST(SortJob, ReadsNumbersOfEveryLength) {
  std::vector<std::string> texts;
  for (size_t length = 1; length < 300; length += length < 24 ? 1 : 50) {
    for (const std::string& run : {std::string(length, '9'), "1" + std::string(length, '0')}) {
      texts.insert(texts.end(), {run, "a" + run, "a00" + run + "b", "a" + run + ".1"});
    }
  }
  for (int bits = 8; bits < 64; bits += 8) {
    for (const int step : {1, 0, -1}) texts.push_back("a" + std::to_string((1LL << bits) + step));
  }
  texts.insert(texts.end(), {"a18446744073709551616", "a18446744073709551615", "a0", "a/", "a:"});
  for (const TextMode mode : {TextMode::kNatural, TextMode::kChunks}) {
    Table table = TableOf(Form::kText, texts);
    table.keys[0].rules.text = mode;
    EXPECT_EQ(CoreOrder(table), ReferenceOrder(table));
  }
}

TEST(SortJob, DeepTokensCostNoStack) {
  const std::string opened(1'000'000, static_cast<char>(MakeType(1, Form::kTokens)));
  EXPECT_EQ(CoreOrder(TableOf(Form::kTokens, {opened + opened, opened})), (Order{1, 0}));
}

TEST(SortJob, RefusesTruncatedTokens) {
  for (const Form form : {Form::kFloat64, Form::kBytes}) {
    const std::string cut = static_cast<char>(MakeType(1, form)) + std::string("\x09\0\0\0", 4);
    EXPECT_EQ(CoreOrder(TableOf(Form::kTokens, {cut, ""})), std::nullopt);
  }
}

TEST(SortJob, RefusesTwoFormsInOneRank) {
  Table table = TableOf(Form::kBytes, {"a", "b"});
  table.keys[0].values[0].form = Form::kFloat64;
  EXPECT_EQ(CoreOrder(table), std::nullopt);
}

TEST(SortJob, RefusesASliceOutsideTheArena) {
  const OpenJob job(2, {0, 2}, 1);
  std::fill_n(job.column().types, 2, MakeType(1, Form::kText));
  std::fill_n(job.column().values, 2, Slice{0xFFFFFFFF, 2}.Pack());
  EXPECT_EQ(job.Refine(PackRules({}), 0), Status::kMalformed);
}

// The page, or nothing if the job refuses these values.
std::optional<Order> OrderWithoutExtras(Form form, const std::vector<std::string>& texts,
                                        KeyRules rules = {}) {
  const Table table = TableOf(Form::kBytes, texts);
  const OpenJob job(table.rows, table.page, 1);
  const uint32_t arena_size =
      WriteTuples(job.handle(), [&](size_t i) { return table.keys[0].values[i]; });
  std::fill_n(job.column().types, table.rows, MakeType(1, form));
  if (job_calls::Refine(job.handle(), PackRules(rules), arena_size) != 0) return std::nullopt;
  return job.order(table.rows);
}

TEST(SortJob, OrdersLongIntegersWithoutTheExtras) {
  const std::string large(30, '9');
  EXPECT_EQ(OrderWithoutExtras(Form::kDecimal, {large + "0", "-" + large, large, "0", "-7"}),
            (Order{1, 4, 3, 2, 0}));
}

TEST(SortJob, RefusesWhatOnlyTheExtrasCanRead) {
  for (const char* text : {"1.5", "1e3", "", "-", "+1"}) {
    EXPECT_EQ(OrderWithoutExtras(Form::kDecimal, {"1", text}), std::nullopt) << text;
  }
  EXPECT_EQ(OrderWithoutExtras(Form::kTokens, {"", ""}), std::nullopt);
  EXPECT_EQ(OrderWithoutExtras(Form::kText, {"10", "9"}, {.format = TextFormat::kPlainNumber}),
            std::nullopt);
}

TEST(SortJob, RefusesImpossibleSizes) {
  EXPECT_EQ(job_calls::Open(0, SortJob::kMaxRows + 1, 0, 0, 1), 0);
  EXPECT_EQ(job_calls::Open(0, 2, 1, 3, 1), 0);
}

TEST(SortJob, AsksForLaterKeysOnlyWhereRowsTie) {
  const std::vector<uint64_t> first = {5, 9, 1, 5, 7};
  const OpenJob job(first.size(), {0, first.size()}, 2);
  std::fill_n(job.column().types, first.size(), MakeType(1, Form::kUint64));
  std::copy(first.begin(), first.end(), job.column().values);
  ASSERT_EQ(job.Refine(PackRules({}), 0), Status::kOk);
  EXPECT_EQ(Order(job.pending_rows(), job.pending_rows() + job.column().size), (Order{0, 3}));
}

TEST(SortJob, StrictRulesNameTheIncomparableRows) {
  const std::vector types = {MakeType(1, Form::kUint64), MakeType(0, Form::kNone),
                             MakeType(2, Form::kUint64)};
  const OpenJob job(types.size(), {0, types.size()}, 1);
  std::copy(types.begin(), types.end(), job.column().types);
  std::fill_n(job.column().values, types.size(), 0);
  ASSERT_EQ(job.Refine(PackRules({.strict = true}), 0), Status::kIncomparable);
  const uint32_t* const rows = ArrayAt<uint32_t>(At<Exchange>(job.handle()).incomparable_rows);
  EXPECT_EQ(Order(rows, rows + 2), (Order{0, 2}));
}

}  // namespace
}  // namespace orderby::test
