#include "sort/page_sieve.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "generate.h"
#include "reference.h"
#include "support/bits.h"

namespace orderby::test {
namespace {

constexpr size_t kBlock = 100;

// Bytes stand in for units, since they are in the same order.
uint64_t LeadOf(const std::string& text) {
  uint64_t lead = 0;
  for (size_t i = 0; i < PageSieve::kLeadUnits; ++i) {
    lead = lead << 16 | (i < text.size() ? static_cast<uint8_t>(text[i]) : 0);
  }
  return lead;
}

Order KeptRows(const Key& key, size_t wanted) {
  std::vector<uint64_t> values;
  std::vector<uint8_t> types;
  for (const Value& value : key.values) {
    values.push_back(value.form == Form::kText ? LeadOf(value.bytes) : value.bits);
    types.push_back(MakeType(value.rank, value.form));
  }
  PageSieve sieve;
  EXPECT_TRUE(sieve.Open(wanted, key.rules));
  Order kept;
  for (size_t first = 0; first < values.size(); first += kBlock) {
    Order places(std::min(kBlock, values.size() - first));
    places.resize(sieve.Sift({&values[first], &types[first], places.size()}, places.data()));
    for (const uint32_t place : places) kept.push_back(first + place);
  }
  return kept;
}

TEST(PageSieve, KeepsEveryRowOfThePage) {
  constexpr size_t kRows = 950;
  size_t dropped = 0;
  for (uint64_t seed = 0; seed < 300; ++seed) {
    Choices choices(seed);
    Table table = GenerateTable(kRows, choices);
    if (table.keys.empty()) continue;
    table.page = {0, 1 + seed % 20};
    const Order kept = KeptRows(table.keys[0], table.page.end);
    dropped += kRows - kept.size();
    for (const uint32_t row : ReferenceOrder(table)) {
      ASSERT_TRUE(std::binary_search(kept.begin(), kept.end(), row)) << "seed " << seed;
    }
  }
  EXPECT_GT(dropped, 50 * kRows);
}

TEST(PageSieve, KeepsFewNumbersInRandomOrder) {
  Key key;
  for (uint32_t i = 0; i < 20'000; ++i) {
    const double scattered = i * 0x9E3779B1U;
    key.values.push_back({kDouble, Form::kFloat64, BitCast<uint64_t>(scattered)});
  }
  for (const bool descending : {false, true}) {
    key.rules.descending = descending;
    EXPECT_LT(KeptRows(key, 10).size(), 200);
  }
}

}  // namespace
}  // namespace orderby::test
