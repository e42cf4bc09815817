#include <gtest/gtest.h>

#include <string>

#include "boundary/reader_calls.h"
#include "write_tuples.h"

namespace orderby::test {
namespace {

// The text as sign, digits and magnitude, or "refused".
std::string Spelled(TextFormat format, const std::string& text) {
  static const Address kReader = extras::reader_calls::Open();
  if (kReader == 0) return "out of memory";
  const uint32_t status = extras::reader_calls::Parse(kReader, static_cast<uint32_t>(format),
                                                      WriteArena(kReader, text));
  if (static_cast<Status>(status) != Status::kOk) return "refused";
  const auto& spelling = At<extras::reader_calls::Spelling>(extras::reader_calls::Spell(kReader));
  return std::to_string(spelling.sign) + " " +
         std::string(ArrayAt<char>(spelling.digits), spelling.digit_count) + " " +
         std::to_string(spelling.magnitude);
}

TEST(Reader, SpellsEachNumberInOneWay) {
  EXPECT_EQ(Spelled(TextFormat::kSqlNumber, "-0012.500"), "-1 125 2");
  EXPECT_EQ(Spelled(TextFormat::kSqlNumber, "+.000125E6"), "1 125 3");
  EXPECT_EQ(Spelled(TextFormat::kSqlNumber, "-0e99999999999999999999"), "0  0");
  EXPECT_EQ(Spelled(TextFormat::kSqlNumber, "1" + std::string(30, '0')), "1 1 31");
}

TEST(Reader, RefusesWhatADatabaseWouldNotWrite) {
  EXPECT_EQ(Spelled(TextFormat::kSqlNumber, "1e199999"), "1 1 200000");
  for (const char* text : {"", ".", " 1", "1 ", "1e", "1e200000", "1e-99999999999999999999"}) {
    EXPECT_EQ(Spelled(TextFormat::kSqlNumber, text), "refused") << text;
  }
}

TEST(Reader, RefusesADateWithALongRunOfDigitsInAnyPlace) {
  for (const std::string date : {"2031-W14-6T06:07:08+02:00", "2031-095", "+002031-04-05"}) {
    for (size_t at = 0; at <= date.size(); ++at) {
      const std::string text = std::string(date).insert(at, "999999999");
      EXPECT_EQ(Spelled(TextFormat::kIsoDate, text), "refused") << text;
    }
  }
}

TEST(Reader, KeepsEveryDigitOfAnInstant) {
  const std::string nines(300, '9');
  EXPECT_EQ(Spelled(TextFormat::kRfc3339Date, "1970-01-01T00:00:00." + nines + "Z"),
            "1 " + nines + " 3");
  EXPECT_EQ(Spelled(TextFormat::kSqlDate, "1969-12-31 23:59:59." + nines), "-1 1 -296");
}

}  // namespace
}  // namespace orderby::test
