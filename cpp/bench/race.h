#pragma once

#include <benchmark/benchmark.h>

#include <cstddef>
#include <cstdlib>
#include <memory>
#include <optional>
#include <string>

namespace orderby {

// A function that gives what `make` gives. That is made at the first call, so a benchmark that is
// not run costs nothing, and copies of the function share it.
template <typename Make>
auto Once(Make make) {
  return [ make, made = std::make_shared<std::optional<decltype(make())>>() ]() -> const auto& {
    if (!made->has_value()) made->emplace(make());
    return **made;
  };
}

// Registers kernel/size/contestant. Only run(prepare()) is timed, and is_right must hold for what
// it gives, every time.
template <typename Prepare, typename Run, typename IsRight>
void Enter(const std::string& kernel, size_t size, const std::string& contestant, Prepare prepare,
           Run run, IsRight is_right) {
  const auto measure = [=](benchmark::State& state) {
    while (state.KeepRunning()) {
      state.PauseTiming();
      {
        auto&& input = prepare();
        state.ResumeTiming();
        const auto& result = run(input);
        state.PauseTiming();
        if (!is_right(result)) std::abort();
      }
      state.ResumeTiming();
    }
  };
  const std::string name = kernel + "/" + std::to_string(size) + "/" + contestant;
  benchmark::RegisterBenchmark(name.c_str(), measure)->Unit(benchmark::kMicrosecond);
}

}  // namespace orderby
