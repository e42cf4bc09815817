#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

namespace orderby {

static_assert(std::endian::native == std::endian::little, "tuples are little-endian");

// Stands in for std::bit_cast, which Emscripten 3.1.6 lacks.
template <typename To, typename From>
To BitCast(From from) {
  static_assert(sizeof(To) == sizeof(From));
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

template <typename T>
T LoadUnaligned(const uint8_t* bytes) {
  T value;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

template <typename T>
void StoreUnaligned(uint8_t* bytes, T value) {
  std::memcpy(bytes, &value, sizeof value);
}

inline bool BitAt(const uint8_t* bitmap, size_t bit) {
  return (bitmap[bit / 8] >> bit % 8 & 1) != 0;
}

inline int BitWidth(uint64_t value) { return 64 - std::countl_zero(value); }

inline uint64_t LowBits(int count) { return (uint64_t{1} << count) - 1; }

}  // namespace orderby
