// Arbitrary types, slices, token streams, texts and rules must give an error or a permutation.

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include "choices.h"
#include "run_job.h"
#include "write_tuples.h"

namespace orderby::test {
namespace {

// Both give the bytes for the arena.
std::string FillColumn(TupleColumn column, Choices& choices) {
  std::string bytes(choices.Below(200), 0);
  std::generate(bytes.begin(), bytes.end(), [&] { return choices.Byte(); });
  for (size_t i = 0; i < column.size; ++i) {
    column.types[i] = choices.Byte();
    // Mostly near the arena, since wild slices are all refused alike.
    column.values[i] =
        choices.OneIn(8) ? choices.Bits() : Slice{choices.Byte(), choices.Byte()}.Pack();
  }
  return bytes;
}

// Random bytes would rarely get past the first character of a number or a date.
std::string FillWithTexts(TupleColumn column, Choices& choices) {
  using namespace std::string_view_literals;
  constexpr std::array kNotations = {
      "\0\0"sv, "gh:dmy;\0,\0.\0.\0,\0kr\0$\0kr.\0$\0\xc3\xa5\0\x08L\0\0"sv,
      "bk.Md;;\0k\0\x06\x7f\0M\0\x07\x01\0Z\0\x09\x7f\0\0"sv,
      "om!y;mdy;\0k\0\x02\x7f\0M\0\x05\x01\0Z\0\x01@\0h\0\x08\0P\0\0\0"sv};
  constexpr std::array kPieces = {"0",
                                  "1",
                                  "9",
                                  "12",
                                  "31",
                                  "2031",
                                  "999999999999",
                                  "-",
                                  "-",
                                  "+",
                                  ".",
                                  ",",
                                  ":",
                                  " ",
                                  "T",
                                  "W",
                                  "Z",
                                  "e",
                                  "(",
                                  ")",
                                  "[",
                                  "]",
                                  "$",
                                  "kr",
                                  "M",
                                  "h",
                                  "P",
                                  "Ki",
                                  "ns",
                                  "/",
                                  "\xc3",
                                  "\xa5",
                                  "1969-12-31T23:59:59."};
  std::string bytes(kNotations.at(choices.Below(kNotations.size())));
  for (size_t i = 0; i < column.size; ++i) {
    const size_t start = bytes.size();
    for (size_t left = choices.Below(14); left > 0; --left)
      bytes += kPieces.at(choices.Below(kPieces.size()));
    column.types[i] = MakeType(1, Form::kText);
    column.values[i] = Slice::Between(start, bytes.size()).Pack();
  }
  return bytes;
}

void SortAnything(Choices& choices) {
  const size_t rows = choices.Below(40);
  const OpenJob job(rows, {0, rows}, 2);
  while (job.column().size != 0) {
    const uint32_t rules = choices.Below(1 << 15);
    const auto fill = choices.OneIn(4) ? FillWithTexts : FillColumn;
    const uint32_t arena_size = WriteArena(job.handle(), fill(job.column(), choices));
    const bool is_lean = choices.OneIn(4);
    if (is_lean ? job_calls::Refine(job.handle(), rules, arena_size) != 0
                : job.Refine(rules, arena_size) != Status::kOk)
      return;
  }
  std::vector<bool> seen(rows);
  for (const uint32_t row : job.order(rows)) {
    if (row >= rows || seen[row]) std::abort();
    seen[row] = true;
  }
}

}  // namespace
}  // namespace orderby::test

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  orderby::test::Choices choices(size, {data, size});
  orderby::test::SortAnything(choices);
  return 0;
}
