#pragma once

#include <array>
#include <cstdint>
#include <random>
#include <string>
#include <string_view>
#include <vector>

namespace orderby {

// The shapes of input that sorts are known to differ on, for the benchmark and the tests.
inline constexpr std::array<std::string_view, 8> kPatterns = {
    "random", "few", "equal", "sorted", "reversed", "nearly_sorted", "organ_pipe", "skewed"};

// Keys below 2^40.
inline std::vector<uint64_t> PatternKeys(std::string_view pattern, size_t size) {
  std::mt19937_64 random(size);
  const auto key_at = [&](uint64_t i) -> uint64_t {
    const uint64_t any = random() >> 24;
    if (pattern == "few") return any % 8;
    if (pattern == "equal") return 7;
    if (pattern == "sorted") return i;
    if (pattern == "reversed") return size - i;
    if (pattern == "nearly_sorted") return random() % 50 == 0 ? any % size : i;
    if (pattern == "organ_pipe") return std::min<uint64_t>(i, size - i);
    return pattern == "skewed" ? any >> random() % 40 : any;
  };
  std::vector<uint64_t> keys(size);
  for (size_t i = 0; i < size; ++i) keys[i] = key_at(i);
  return keys;
}

inline constexpr int kPatternIndexBits = 23;

// The same keys, each above its index.
inline std::vector<uint64_t> PatternWords(std::string_view pattern, size_t size) {
  std::vector<uint64_t> words = PatternKeys(pattern, size);
  for (size_t i = 0; i < size; ++i) words[i] = words[i] << kPatternIndexBits | i;
  return words;
}

// Of 10 to 30 letters.
inline std::string RandomName(std::mt19937_64& random) {
  std::string name(10 + random() % 21, 'a');
  for (char& letter : name) letter = static_cast<char>('a' + random() % 26);
  return name;
}

}  // namespace orderby
