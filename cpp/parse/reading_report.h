#pragma once

#include <array>
#include <cstdint>

#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// How the reading of a key's texts in a format went, so that a client can warn of a wrong format.
// Mirrored by js/engine/bridge/protocol.ts.
struct ReadingReport {
  static constexpr uint32_t kMaxExamples = 8;

  uint32_t read_count = 0;
  // Every Hint that a text gave, and the last ambiguous text.
  uint32_t hints = 0;
  Slice ambiguous{};
  uint32_t example_count = 0;
  // Distinct texts that were not read, in the key's arena. If any has a digit, one of these has.
  std::array<Slice, kMaxExamples> examples{};

  void AddExample(Slice text, bool has_digit, const Arena& arena);
};

}  // namespace orderby
