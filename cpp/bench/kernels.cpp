// <orderby/orderby.h>, and the radix sort within it, beside other sorts doing the same work.

#include <benchmark/benchmark.h>
#include <orderby/orderby.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <compare>
#include <cstdlib>
#include <deque>
#include <functional>
#include <numeric>
#include <string>
#include <utility>

#include "bench/patterns.h"
#include "bench/peers.h"
#include "bench/race.h"
#include "keys/natural_key.h"
#include "sort/sort_words.h"
#include "support/buffer.h"

namespace orderby {
namespace {

using peers::Order;

// Small inputs would let the branch predictor learn the one input that is repeated.
constexpr std::array<size_t, 2> kSizes = {20'000, 500'000};
constexpr std::array<size_t, 2> kSizesForPages = {20'000, 1'000'000};
constexpr size_t kPageRows = 50;

constexpr auto kView = [](const std::string& text) { return std::string_view(text); };

template <typename Result>
using Contestants = std::vector<std::pair<std::string, std::function<Result()>>>;

// For as long as the benchmarks that refer to it.
template <typename Values>
Values& Kept(Values values) {
  static std::deque<Values> kept;
  return kept.emplace_back(std::move(values));
}

// Every run of every contestant must give what the last one gives.
template <typename Result>
void Race(const std::string& kernel, size_t size, const Contestants<Result>& contestants) {
  const auto expected = Once(contestants.back().second);
  for (const auto& [name, run] : contestants) {
    Enter(
        kernel, size, name, Once([run = run] { return run; }),
        [](const auto& sort) { return sort(); },
        [=](const Result& result) { return result == expected(); });
  }
}

void RaceWords(std::string_view pattern, size_t size) {
  using Words = std::vector<uint64_t>;
  const auto by = [&input = Kept(PatternWords(pattern, size))](auto sort) {
    return [&input, sort] {
      Words words = input;
      sort(words);
      return words;
    };
  };
  const auto radix = [](Words& words) {
    Buffer<uint64_t> scratch;
    if (!scratch.Reserve(words.size())) std::abort();
    SortWords(words, scratch.data(), kPatternIndexBits);
  };
  Race<Words>("words/" + std::string(pattern), size,
              {{"core", by(radix)},
               {"vqsort", by(peers::kVqsort)},
               {"pdqsort", by(peers::kPdqsort)},
               {"stable_sort", by(peers::kStableSort)}});
}

template <typename Values>
auto Ours(const Values& values, Collation collation, Page page = {}) {
  return [=, &values] { return OrderBy({{.values = values, .collation = collation}}, page).rows; };
}

// `key_of` gives an unsigned integer in the value's order.
template <typename Values, typename KeyOf>
void RaceByNumber(const std::string& kernel, const Values& values, KeyOf key_of) {
  const auto by_pairs = [](auto sort) {
    return [=](const auto& keys) { return peers::ByPairs(keys, std::identity(), sort); };
  };
  const auto by = [&](auto sort_words, auto sort_wide) {
    return [=, &values] { return peers::ByWords(values, key_of, sort_words, sort_wide); };
  };
  Race<Order>(kernel, values.size(),
              {{"core", Ours(values, Collation::kNatural)},
               {"vqsort", by(peers::kVqsort, peers::ByWideVqsort)},
               {"pdqsort", by(peers::kPdqsort, by_pairs(peers::kBranchlessPdqsort))},
               {"stable_sort", by(peers::kStableSort, by_pairs(peers::kStableSort))}});
}

// vqsort sorts no strings.
template <typename KeyOf>
void RaceByText(const std::string& kernel, const std::vector<std::string>& values,
                Collation collation, KeyOf key_of) {
  const auto by = [&](auto sort) {
    return [=, &values] { return peers::ByPairs(values, key_of, sort); };
  };
  Race<Order>(kernel, values.size(),
              {{"core", Ours(values, collation)},
               {"pdqsort", by(peers::kPdqsort)},
               {"stable_sort", by(peers::kStableSort)}});
}

// Which way of using std::partial_sort is quicker depends on the machine.
template <typename Values, typename KeyOf>
void RacePage(const std::string& kernel, const Values& values, KeyOf key_of) {
  const auto keep_first = [](auto& items, auto less) {
    std::partial_sort(items.begin(), items.begin() + kPageRows, items.end(), less);
    items.resize(kPageRows);
  };
  const auto by_pairs = [=, &values] {
    return peers::ByPairs(values, key_of, [=](auto& pairs) { keep_first(pairs, std::less()); });
  };
  const auto by_indices = [=, &values] {
    Order order(values.size());
    std::iota(order.begin(), order.end(), 0);
    keep_first(order, [&](uint32_t a, uint32_t b) {
      const auto side = values[a] <=> values[b];
      return std::is_lt(side) || (std::is_eq(side) && a < b);
    });
    return order;
  };
  Race<Order>(kernel, values.size(),
              {{"core", Ours(values, Collation::kBinary, {.limit = kPageRows})},
               {"partial_sort_of_indices", by_indices},
               {"partial_sort", by_pairs}});
}

std::vector<double> Fractions(size_t size) {
  std::vector<double> fractions;
  for (const uint64_t key : PatternKeys("random", size)) {
    fractions.push_back(static_cast<double>(key) / 1e12);
  }
  return fractions;
}

void RacePages(size_t size) {
  std::mt19937_64 random(size);
  std::vector<std::string> names(size);
  for (std::string& name : names) name = RandomName(random);
  RacePage("page", Kept(Fractions(size)), std::identity());
  RacePage("page_of_text", Kept(std::move(names)), kView);
}

void RaceNumbers(size_t size) {
  std::vector<int64_t> integers;
  for (const uint64_t key : PatternKeys("random", size)) {
    integers.push_back(static_cast<int64_t>(key >> 10));
  }
  // None is negative, so their bits are in order.
  const auto bits = [](auto number) { return BitCast<uint64_t>(number); };
  RaceByNumber("integers", Kept(std::move(integers)), bits);
  RaceByNumber("doubles", Kept(Fractions(size)), bits);
}

// The peers have no natural order, so they borrow the core's keys. These are short enough to need
// no allocation.
std::string NaturalKey(const std::string& text) {
  std::array<uint8_t, 128> key;
  const std::span bytes(reinterpret_cast<const uint8_t*>(text.data()), text.size());
  return {key.data(), WriteNaturalKey(bytes, TextMode::kNatural, key.data())};
}

void RaceTexts(size_t size) {
  auto& words = Kept(std::vector<std::string>());
  auto& prefixed = Kept(std::vector<std::string>());
  auto& numbered = Kept(std::vector<std::string>());
  for (const uint64_t key : PatternKeys("random", size)) {
    std::string word;
    for (uint64_t rest = key; rest != 0; rest /= 52) {
      word += static_cast<char>((rest % 2 == 0 ? 'a' : 'A') + rest % 52 / 2);
    }
    words.push_back(word);
    prefixed.push_back(std::string(90, '/') + word);
    numbered.push_back("file" + std::to_string(key >> key % 32));
  }
  const auto lowered = [](std::string text) {
    for (char& letter : text) letter |= 0x20;
    return text;
  };
  // Here the peers are told where the one number is, which the core has to find out.
  const auto number = [](const std::string& text) {
    uint64_t value = 0;
    std::from_chars(text.data() + 4, text.data() + text.size(), value);
    return value;
  };
  RaceByText("text", words, Collation::kBinary, kView);
  RaceByText("long_prefix", prefixed, Collation::kBinary, kView);
  RaceByText("caseless", words, Collation::kCaseless, lowered);
  RaceByText("natural", numbered, Collation::kNatural, NaturalKey);
  RaceByNumber("known_number", numbered, number);
}

}  // namespace
}  // namespace orderby

int main(int argc, char** argv) {
  for (const size_t size : orderby::kSizes) {
    for (const std::string_view pattern : orderby::kPatterns) orderby::RaceWords(pattern, size);
    orderby::RaceNumbers(size);
    orderby::RaceTexts(size);
  }
  for (const size_t size : orderby::kSizesForPages) orderby::RacePages(size);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
