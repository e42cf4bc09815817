#include "play_window.h"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "columns/chunk.h"
#include "columns/coarsener.h"
#include "columns/set_text_aside.h"
#include "support/bits.h"

namespace orderby::test {
namespace {

constexpr auto kPieces = std::to_array<std::string_view>({"a",
                                                          "b",
                                                          "some common words",
                                                          {"\0", 1},
                                                          "\xC3\xA9",
                                                          "\xE0\xA0\x80",
                                                          "\xED\x9F\xBF",
                                                          "\xF0\x90\x80\x80",
                                                          "\xF4\x8F\xBF\xBF"});

// The UTF-16 units of valid UTF-8, by its definition.
std::optional<uint32_t> UnitsOf(std::string_view text) {
  constexpr std::array<uint32_t, 5> kLeastOfSize = {0, 0, 0x80, 0x800, 0x10000};
  uint32_t units = 0;
  while (!text.empty()) {
    const auto lead = static_cast<uint8_t>(text[0]);
    const size_t ones = std::countl_one(lead);
    const size_t size = std::max<size_t>(ones, 1);
    if (ones == 1 || ones > 4 || size > text.size()) return {};
    uint32_t point = lead & 0x7F >> ones;
    for (const char byte : text.substr(1, size - 1)) {
      if ((byte & 0xC0) != 0x80) return {};
      point = point << 6 | (byte & 0x3F);
    }
    if (point < kLeastOfSize[size] || point > 0x10FFFF || point >> 11 == 0xD800 >> 11) return {};
    units += point > 0xFFFF ? 2 : 1;
    text.remove_prefix(size);
  }
  return units;
}

std::vector<std::string> MakeTexts(Choices& choices) {
  const size_t kinds = 1 + choices.Below(kPieces.size());
  const std::string prefix(choices.OneIn(2) ? 0 : choices.Below(80), 'a');
  std::vector<std::string> texts(1 + choices.Below(20), prefix);
  for (std::string& text : texts) {
    if (choices.OneIn(8)) text.resize(choices.Below(prefix.size() + 1));
    for (size_t i = choices.Below(5); i > 0; --i) text += kPieces[choices.Below(kinds)];
    if (text.empty() || !choices.OneIn(6)) continue;
    char& byte = text[text.size() - 1 - choices.Below(std::min<size_t>(text.size(), 6))];
    byte = static_cast<char>(choices.OneIn(2) ? choices.Byte() : byte + choices.Below(3) - 1);
  }
  return texts;
}

std::string_view TextAt(const Arena& arena, uint64_t value) {
  const Slice slice = Slice::Unpack(value);
  return {reinterpret_cast<const char*>(arena.data()) + slice.start, slice.length};
}

bool KeepsOrder(TupleColumn tuples, const Arena& arena, const std::vector<std::string>& texts,
                size_t first_block) {
  Coarsener coarsener;
  coarsener.Start({tuples.values, tuples.types, first_block}, arena);
  coarsener.Coarsen(tuples, arena);
  for (size_t a = 0; a < tuples.size; ++a) {
    for (size_t b = 0; b < tuples.size; ++b) {
      if (tuples.types[a] == kNullType || tuples.types[b] == kNullType) continue;
      const bool is_not_after =
          BitCast<double>(tuples.values[a]) <= BitCast<double>(tuples.values[b]);
      if (texts[a] <= texts[b] && !is_not_after) return false;
    }
  }
  return true;
}

}  // namespace

bool PlayWindow(Choices& choices) {
  const std::vector<std::string> texts = MakeTexts(choices);
  std::vector<uint64_t> values;
  std::vector<uint8_t> types(texts.size(), MakeType(kValueRank, Form::kText));
  const std::string_view earlier = "\xFF earlier";
  Arena arena;
  if (!arena.Append(earlier.data(), earlier.size())) return false;
  for (const std::string& text : texts) {
    values.push_back(Slice::Between(arena.size(), arena.size() + text.size()).Pack());
    if (!arena.Append(text.data(), text.size())) return false;
  }
  const TupleColumn tuples{values.data(), types.data(), texts.size()};
  const AsideRules rules{choices.OneIn(2), choices.OneIn(2) ? 0 : 1U << choices.Below(32)};
  std::vector<AsideString> listed(texts.size());
  Aside aside;
  aside.strings = listed.data();
  if (!SetTextAside(tuples, arena, earlier.size(), rules, aside)) return false;

  size_t count = 0;
  size_t units_left = 0;
  size_t bytes_left = earlier.size();
  for (size_t i = 0; i < texts.size(); ++i) {
    const std::optional<uint32_t> units = UnitsOf(texts[i]);
    const bool goes = !units || (rules.outside_ascii && units != texts[i].size()) ||
                      rules.lengths == 1U << texts[i].size() % 32;
    if (TextAt(goes ? aside.text : arena, values[i]) != texts[i]) return false;
    if (goes) {
      const AsideString string = listed[count++];
      if (string.tuple != i || string.units != units.value_or(string.units)) return false;
      types[i] = kNullType;
    } else {
      units_left += units.value_or(0);
      bytes_left += texts[i].size();
    }
  }
  return count == aside.count && units_left == aside.units_left_behind &&
         bytes_left == arena.size() &&
         KeepsOrder(tuples, arena, texts, choices.Below(texts.size() + 1));
}

}  // namespace orderby::test
