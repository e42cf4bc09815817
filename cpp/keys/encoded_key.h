#pragma once

#include <array>
#include <cstdint>

#include "tuples/tuple.h"

namespace orderby {

// Each rank has a band of its own and one on either side for NaN. Two more hold pinned missing
// values.
inline constexpr int kBandsPerRank = 3;
inline constexpr int kBandCount = kRankCount * kBandsPerRank + 2;

enum class Payload : uint8_t {
  kNone,     // The whole band ties.
  kInteger,  // Unsigned order.
  kBytes,    // A Slice, in lexicographic order.
};

// All that the sorter knows of a key: tuples order by band, then by payload within a band.
struct EncodedKey {
  // Null when every tuple is in `only_band`.
  const uint8_t* bands = nullptr;
  uint8_t only_band = 0;
  std::array<Payload, kBandCount> payload_of_band{};
  const uint64_t* payloads = nullptr;
  const uint8_t* bytes = nullptr;
  // XORed into payloads as they are read: all ones for a descending key.
  uint64_t flip = 0;
};

}  // namespace orderby
