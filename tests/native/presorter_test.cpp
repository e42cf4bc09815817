#include "collate/presorter.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "choices.h"
#include "run_job.h"
#include "write_tuples.h"

namespace orderby::test {
namespace {

using Texts = std::vector<std::u16string>;

void AppendUnits(const std::u16string& text, std::string& bytes) {
  const auto push = [&](int byte) { bytes += static_cast<char>(byte); };
  for (const char16_t unit : text) {
    if (unit >= 0x800) push(0xE0 | unit >> 12);
    if (unit >= 0x80) push((unit >= 0x800 ? 0x80 : 0xC0) | (unit >> 6 & 0x3F));
    push(unit >= 0x80 ? 0x80 | (unit & 0x3F) : unit);
  }
}

// Capitals are variants above their small letters, and a hyphen is skipped.
uint32_t WeightsOf(uint32_t unit) {
  const bool is_capital = unit >= 'A' && unit <= 'Z';
  return unit == '-' ? 0 : (is_capital ? unit | 0x20 : unit) | (is_capital ? 2 : 1) << 16;
}

// The distinct strings in order. Checks that each row is given the place of its own string.
Texts Presorted(const Texts& texts, bool numeric) {
  const OpenJob job(texts.size(), {0, texts.size()}, 1);
  std::string bytes;
  for (size_t i = 0; i < texts.size(); ++i) {
    const size_t start = bytes.size();
    AppendUnits(texts[i], bytes);
    job.column().values[i] = Slice::Between(start, bytes.size()).Pack();
  }
  const auto& found =
      At<job_calls::Presorted>(job_calls::Survey(job.handle(), WriteArena(job.handle(), bytes)));
  for (const uint32_t unit : std::span(ArrayAt<uint32_t>(found.units), found.unit_count)) {
    ArrayAt<uint32_t>(found.weights)[unit] = WeightsOf(unit);
  }
  EXPECT_TRUE(job_calls::Presort(job.handle(), numeric));

  Texts sorted;
  for (size_t i = 0; i < found.distinct_count; ++i) {
    sorted.push_back(texts[ArrayAt<uint32_t>(found.distinct_rows)[i]]);
  }
  for (size_t i = 0; i < texts.size(); ++i) {
    EXPECT_EQ(sorted.at(ArrayAt<uint32_t>(found.places)[i]), texts[i]);
  }
  return sorted;
}

TEST(Presorter, OrdersByLetterAndThenByVariant) {
  EXPECT_EQ(Presorted({u"b", u"Ab", u"", u"a-c", u"ab", u"b", u"東", u"é"}, false),
            (Texts{u"", u"ab", u"Ab", u"a-c", u"b", u"é", u"東"}));
  EXPECT_EQ(Presorted({u""}, false), Texts{u""});
}

TEST(Presorter, ReadsNumbers) {
  const Texts texts = {u"a10", u"a009", u"a2b", u"a"};
  EXPECT_EQ(Presorted(texts, true), (Texts{u"a", u"a2b", u"a009", u"a10"}));
  EXPECT_EQ(Presorted(texts, false), (Texts{u"a", u"a009", u"a10", u"a2b"}));
}

TEST(Presorter, KeepsTextsApartThatMayHaveBeenCut) {
  EXPECT_EQ(Presorted(Texts(3, std::u16string(Presorter::kCutLength, u'a')), false).size(), 3);
  EXPECT_EQ(Presorted(Texts(3, std::u16string(Presorter::kCutLength - 1, u'a')), false).size(), 1);
}

TEST(Presorter, SortsRandomTextsAndDropsNearlyAllRepeats) {
  const std::u16string alphabet = {u'a', u'b', u'é', u'東', 0xD800, 0xFFFF};
  Choices choices(1);
  for (const size_t rows : {2, 50, 3000, 70'000}) {
    Texts texts(rows);
    for (std::u16string& text : texts) {
      for (size_t left = choices.Below(12); left > 0; --left) text += alphabet[choices.Below(6)];
    }
    const Texts sorted = Presorted(texts, false);
    EXPECT_TRUE(std::is_sorted(sorted.begin(), sorted.end()));
    EXPECT_LE(sorted.size(), std::set(texts.begin(), texts.end()).size() + rows / 100);
  }
}

}  // namespace
}  // namespace orderby::test
