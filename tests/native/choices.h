#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <span>

namespace orderby::test {

// Decisions taken from a fuzzer's input while it lasts, and from a seeded generator after that.
class Choices {
 public:
  explicit Choices(uint64_t seed, std::span<const uint8_t> input = {})
      : input_(input), random_(seed) {}

  uint8_t Byte() {
    if (input_.empty()) return random_();
    const uint8_t byte = input_.front();
    input_ = input_.subspan(1);
    return byte;
  }

  uint64_t Bits() {
    uint64_t bits = 0;
    for (size_t i = 0; i < sizeof bits; ++i) bits = bits << 8 | Byte();
    return bits;
  }

  size_t Below(size_t limit) { return (limit <= 256 ? Byte() : Bits()) % limit; }
  bool OneIn(size_t count) { return Below(count) == 0; }

 private:
  std::span<const uint8_t> input_;
  std::mt19937_64 random_;
};

}  // namespace orderby::test
