// Each kernel of the core beside std::stable_sort and pdqsort doing the same work, natively.

#include <benchmark/benchmark.h>
#include <pdqsort.h>

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <string>
#include <utility>

#include "bench/patterns.h"
#include "sort/sort_job.h"
#include "sort/sort_words.h"
#include "support/bits.h"

namespace orderby {
namespace {

using Result = std::vector<uint64_t>;
using Contestant = std::function<Result()>;

// Small inputs would let the branch predictor learn the one input that is repeated.
constexpr std::array<size_t, 2> kSizes = {20'000, 500'000};
constexpr size_t kPageRows = 50;

void Register(const std::string& name, size_t size, const Contestant& run,
              const Contestant& reference) {
  const auto measure = [=](benchmark::State& state) {
    const Result expected = reference();
    while (state.KeepRunning()) {
      const Result result = run();
      state.PauseTiming();
      if (result != expected) std::abort();
      state.ResumeTiming();
    }
    state.SetItemsProcessed(state.iterations() * static_cast<int64_t>(size));
  };
  benchmark::RegisterBenchmark(name.c_str(), measure)->Unit(benchmark::kMicrosecond);
}

// `by_peer` does the kernel's work with the sort that it is given.
template <typename ByPeer>
void Race(const std::string& kernel, size_t size, const Contestant& ours, const ByPeer& by_peer) {
  const Contestant stable = [=] {
    return by_peer([](auto& items) { std::stable_sort(items.begin(), items.end()); });
  };
  const Contestant pdq = [=] {
    return by_peer([](auto& items) { pdqsort(items.begin(), items.end()); });
  };
  const std::string name = kernel + "/" + std::to_string(size);
  Register(name + "/core", size, ours, stable);
  Register(name + "/stable_sort", size, stable, stable);
  Register(name + "/pdqsort", size, pdq, stable);
}

void RaceWords(std::string_view pattern, size_t size) {
  const Result input = PatternWords(pattern, size);
  const auto by = [=](const auto& sort) {
    Result words = input;
    sort(words);
    return words;
  };
  const auto radix = [](Result& words) {
    Buffer<uint64_t> scratch;
    if (!scratch.Reserve(words.size())) std::abort();
    SortWords(words, scratch.data(), kPatternIndexBits);
  };
  Race(
      "words/" + std::string(pattern), size, [=] { return by(radix); }, by);
}

uint64_t WriteTuple(double number, Arena& /*arena*/) { return BitCast<uint64_t>(number); }

uint64_t WriteTuple(const std::string& text, Arena& arena) {
  const size_t start = arena.size();
  if (!arena.ReserveMore(text.size())) std::abort();
  std::copy(text.begin(), text.end(), arena.data() + start);
  arena.set_size(start + text.size());
  return Slice::Between(start, arena.size()).Pack();
}

// The peers sort pairs of `peer_key(value)` and an index, which makes pdqsort stable too.
template <typename Value, typename PeerKey>
void RaceJob(const std::string& kernel, const std::vector<Value>& values, Form form, TextMode mode,
             size_t page_rows, PeerKey peer_key) {
  const auto ours = [=] {
    SortJob job;
    if (job.Open(values.size(), {0, page_rows}, 1) != Status::kOk) std::abort();
    for (size_t i = 0; i < values.size(); ++i) {
      job.column().types[i] = MakeType(1, form);
      job.column().values[i] = WriteTuple(values[i], job.arena());
    }
    if (job.Refine({.text = mode}) != Status::kOk) std::abort();
    return Result(job.order(), job.order() + page_rows);
  };
  Race(kernel, values.size(), ours, [=](const auto& sort) {
    std::vector<std::pair<decltype(peer_key(values[0])), uint32_t>> pairs;
    pairs.reserve(values.size());
    for (const Value& value : values) pairs.emplace_back(peer_key(value), pairs.size());
    sort(pairs);
    Result order(page_rows);
    for (size_t i = 0; i < page_rows; ++i) order[i] = pairs[i].second;
    return order;
  });
}

void RaceNumbers(size_t size) {
  std::vector<double> integers;
  std::vector<double> fractions;
  for (const uint64_t key : PatternKeys("random", size)) {
    integers.push_back(static_cast<double>(key >> 10));
    fractions.push_back(static_cast<double>(key) / 1e12);
  }
  const auto same = [](double number) { return number; };
  RaceJob("integers", integers, Form::kFloat64, TextMode::kExact, size, same);
  RaceJob("doubles", fractions, Form::kFloat64, TextMode::kExact, size, same);
  RaceJob("page", fractions, Form::kFloat64, TextMode::kExact, kPageRows, same);
}

void RaceTexts(size_t size) {
  std::vector<std::string> words;
  std::vector<std::string> prefixed;
  std::vector<std::string> numbered;
  for (const uint64_t key : PatternKeys("random", size)) {
    std::string word;
    for (uint64_t rest = key; rest != 0; rest /= 52) {
      word += static_cast<char>((rest % 2 == 0 ? 'a' : 'A') + rest % 52 / 2);
    }
    words.push_back(word);
    prefixed.push_back(std::string(90, '/') + word);
    numbered.push_back("file" + std::to_string(key >> key % 32));
  }
  const auto view = [](const std::string& text) { return std::string_view(text); };
  const auto lowered = [](std::string text) {
    for (char& letter : text) letter |= 0x20;
    return text;
  };
  const auto number = [](const std::string& text) { return std::stoull(text.substr(4)); };
  RaceJob("text", words, Form::kText, TextMode::kExact, size, view);
  RaceJob("long_prefix", prefixed, Form::kText, TextMode::kExact, size, view);
  RaceJob("caseless", words, Form::kText, TextMode::kCaseless, size, lowered);
  RaceJob("natural", numbered, Form::kText, TextMode::kNatural, size, number);
}

}  // namespace
}  // namespace orderby

int main(int argc, char** argv) {
  for (const size_t size : orderby::kSizes) {
    for (const std::string_view pattern : orderby::kPatterns) orderby::RaceWords(pattern, size);
    orderby::RaceNumbers(size);
    orderby::RaceTexts(size);
  }
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
