#pragma once

#include <cstddef>
#include <cstdint>

namespace orderby::view {

// Each row of a view has a slot. New rows take new slots at the end, so slots are in the order of
// ties. Mirrored by js/view/core/protocol.ts.
enum class SlotState : uint8_t { kRemoved, kHidden, kShown };

// One entry of a batch: a slot above its new state.
struct Change {
  uint32_t bits;

  uint32_t slot() const { return bits >> 2; }
  SlotState state() const { return static_cast<SlotState>(bits & 3); }
};

// Room for the slots that removals leave empty before the wrapper has them closed up.
constexpr size_t WithSpareSlots(size_t slots) { return slots + slots / 8 + 64; }

// The buffers of a batch up to this size are kept for the next.
inline constexpr size_t kKeptBatch = 4096;

}  // namespace orderby::view
