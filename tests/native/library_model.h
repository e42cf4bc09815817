#pragma once

// Random input for the library that reaches each of its routes, and the same in the terms of the
// reference order.

#include <orderby/orderby.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <string>
#include <type_traits>
#include <vector>

#include "choices.h"
#include "model.h"
#include "support/bits.h"

namespace orderby::test {

// Few rows, a job, a page by a sample, counting, and the last block of each being short or full.
inline size_t RandomSize(Choices& choices) {
  constexpr std::array<size_t, 8> kNear = {1, 10, 24, 24, 70, 2048, 2049, 2200};
  return kNear.at(choices.Below(kNear.size())) + choices.Below(3) - 1;
}

inline Range RandomPage(Choices& choices, size_t rows) {
  if (choices.OneIn(2)) return {0, rows};
  const size_t end = choices.Below((choices.OneIn(4) || rows < 100 ? rows : rows / 32) + 1);
  return {choices.Below(end + 1) / (1 + choices.Below(4)), end};
}

inline KeyOptions RandomOptions(Choices& choices) {
  return {static_cast<Direction>(choices.Below(2)), static_cast<Nulls>(choices.Below(4)),
          static_cast<Collation>(choices.OneIn(2) ? 0 : choices.Below(3))};
}

inline KeyRules ReferenceRules(KeyOptions options) {
  constexpr std::array kModes = {TextMode::kExact, TextMode::kCaseless, TextMode::kNatural};
  const bool descends = options.direction == Direction::kDescending;
  const std::array nulls_lead = {false, true, descends, !descends};
  return {descends, kModes.at(static_cast<size_t>(options.collation)), NanPlace::kMissing,
          nulls_lead.at(static_cast<size_t>(options.nulls)) ? MissingPlace::kFirst
                                                            : MissingPlace::kLast};
}

// For each row, whether it is null: none, some, most, or all of the first ones.
inline std::vector<bool> RandomNulls(Choices& choices, size_t rows) {
  const size_t in_64 = std::array{0, 0, 1, 16, 63}.at(choices.Below(5));
  const size_t leading = choices.OneIn(6) ? choices.Below(2 * rows + 1) : 0;
  std::vector<bool> nulls(rows);
  for (size_t row = 0; row < rows; ++row) nulls[row] = row < leading || choices.Below(64) < in_64;
  return nulls;
}

// Bit patterns around a place where the order of some type wraps around or ends: both zeros, the
// extremes of integers, and the infinities with NaN beyond them. Now and then one is far away.
inline std::vector<uint64_t> RandomBits(Choices& choices, size_t rows, size_t width) {
  const uint64_t sign = uint64_t{1} << (8 * width - 1);
  const uint64_t infinity = width == sizeof(float) ? 0x7F800000 : uint64_t{0x7FF} << 52;
  const uint64_t middle =
      std::array{uint64_t{0}, sign, infinity, choices.Bits()}.at(choices.Below(4));
  const size_t spread = std::array<size_t, 5>{2, 100, 4096, 8300, SIZE_MAX}.at(choices.Below(5));
  const uint64_t flipped = choices.OneIn(3) ? sign : 0;
  std::vector<uint64_t> all(rows);
  for (uint64_t& bits : all) {
    bits = (middle + choices.Below(spread) - spread / 2) ^ (choices.OneIn(2) ? flipped : 0);
  }
  if (rows != 0 && choices.OneIn(4)) all[choices.Below(rows)] = choices.Bits();
  if (choices.OneIn(6)) std::sort(all.begin(), all.end());
  return all;
}

template <typename Number>
Number NumberOf(uint64_t bits) {
  if constexpr (std::is_same_v<Number, bool>) return bits % 2 != 0;
  return LoadUnaligned<Number>(reinterpret_cast<const uint8_t*>(&bits));
}

inline std::vector<std::string> RandomTexts(Choices& choices, size_t rows) {
  using std::string_view_literals::operator""sv;
  constexpr std::array kPieces = {"a"sv, "A"sv, "b"sv, "0"sv, "7"sv, "10"sv, "\0"sv, "é"sv};
  const std::string prefix(std::array{0, 0, 7, 20}.at(choices.Below(4)), '/');
  const size_t longest = 1 + choices.Below(6);
  std::vector<std::string> texts(rows, prefix);
  for (std::string& text : texts) {
    for (size_t count = choices.Below(longest + 1); count > 0; --count) {
      text += kPieces.at(choices.Below(kPieces.size()));
    }
  }
  return texts;
}

template <typename Item>
Value ReferenceValue(const Item& item) {
  if constexpr (std::is_floating_point_v<Item>) {
    return {1, Form::kFloat64, BitCast<uint64_t>(double{item})};
  } else if constexpr (std::is_integral_v<Item>) {
    return {1, std::is_signed_v<Item> ? Form::kInt64 : Form::kUint64, static_cast<uint64_t>(item)};
  } else {
    return {1, Form::kText, 0, std::string(item)};
  }
}

}  // namespace orderby::test
