#include <string_view>

#include "parse/letters.h"
#include "parse/parse_number.h"
#include "parse/parse_quantity.h"

namespace orderby {
namespace {

constexpr std::string_view kPrefixes = "kmgtpezy";

}  // namespace

bool ParseByteSize(Cursor text, Numeral& bytes) {
  text.SkipSpaces();
  bytes.negative = TakeSign(text);
  if (!TakeMagnitude(text, bytes, true)) return false;
  text.SkipSpaces();
  const char prefix = text.current();
  const int power = PlaceAmong(kPrefixes, static_cast<char>(prefix | 0x20));
  if (power != 0) text.Take();
  // Java and Docker write a lone m for mega, and Kubernetes for milli, beside plain numbers.
  if (!IsLetter(text.current()))
    bytes.hints = prefix == 'm' ? kAmbiguous : power == 0 ? kTelling : 0;
  if (power != 0 && (text.Skip('i') || text.Skip('I'))) {
    MultiplyByPowerOf1024(power, bytes);
  } else {
    bytes.exponent += int64_t{3} * power;
  }
  constexpr Letters kB = LettersOf("b");
  constexpr Letters kByte = LettersOf("byte");
  constexpr Letters kBytes = LettersOf("bytes");
  const Letters unit = TakeLetters(text);
  text.SkipSpaces();
  return (unit == 0 || unit == kB || unit == kByte || unit == kBytes) &&
         text.current() == Cursor::kEnd;
}

}  // namespace orderby
