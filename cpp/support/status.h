#pragma once

#include <cstdint>

namespace orderby {

// Mirrored by js/engine/bridge/protocol.ts.
enum class Status : uint8_t { kOk, kOutOfMemory, kMalformed, kIncomparable };

}  // namespace orderby
