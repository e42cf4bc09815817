// Arbitrary types, slices, token streams, texts and rules must give an error or a permutation.

#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>
#include <string_view>
#include <vector>

#include "choices.h"
#include "sort/sort_job.h"

namespace orderby::test {
namespace {

void FillColumn(SortJob& job, Choices& choices) {
  const size_t arena_size = choices.Below(200);
  if (!job.arena().Reserve(arena_size)) std::abort();
  std::generate_n(job.arena().data(), arena_size, [&] { return choices.Byte(); });
  job.arena().set_size(arena_size);

  const TupleColumn column = job.column();
  for (size_t i = 0; i < column.size; ++i) {
    column.types[i] = choices.Byte();
    // Mostly near the arena, since wild slices are all refused alike.
    column.values[i] =
        choices.OneIn(8) ? choices.Bits() : Slice{choices.Byte(), choices.Byte()}.Pack();
  }
}

// Random bytes would rarely get past the first character of a number or a date.
void FillWithTexts(SortJob& job, Choices& choices) {
  using namespace std::string_view_literals;
  constexpr std::array kNotations = {"\0\0"sv, "gdmy\0.,\0,.\0$kr.\0$kr\0<\xc3\xa5\0\0"sv,
                                     "bym\0\0"sv, "omdy\0\0"sv};
  constexpr std::array kPieces = {"0", "1", "9",  "12",  "31", "2031", "999999999999",
                                  "-", "-", "+",  ".",   ",",  ":",    " ",
                                  "T", "W", "Z",  "e",   "(",  ")",    "[",
                                  "]", "$", "kr", "CHF", ">",  "\xc3", "\xa5"};
  std::string bytes(kNotations.at(choices.Below(kNotations.size())));
  const TupleColumn column = job.column();
  for (size_t i = 0; i < column.size; ++i) {
    const size_t start = bytes.size();
    for (size_t left = choices.Below(14); left > 0; --left)
      bytes += kPieces.at(choices.Below(kPieces.size()));
    column.types[i] = MakeType(1, Form::kText);
    column.values[i] = Slice::Between(start, bytes.size()).Pack();
  }
  if (!job.arena().Reserve(bytes.size())) std::abort();
  std::copy(bytes.begin(), bytes.end(), job.arena().data());
  job.arena().set_size(bytes.size());
}

void SortAnything(Choices& choices) {
  const size_t rows = choices.Below(40);
  SortJob job;
  if (job.Open(rows, {0, rows}, 2) != Status::kOk) std::abort();
  while (job.pending() != 0) {
    const KeyRules rules = KeyRules::Unpack(choices.Below(8192));
    (choices.OneIn(4) ? FillWithTexts : FillColumn)(job, choices);
    if (job.Refine(rules) != Status::kOk) return;
  }
  std::vector<bool> seen(rows);
  for (const uint32_t row : std::span(job.order(), rows)) {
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
