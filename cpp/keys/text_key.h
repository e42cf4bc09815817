#pragma once

#include <cstdint>
#include <span>

#include "keys/key_rules.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Lower-cases A to Z in place. The wrapper has lower-cased the rest of Unicode, whose tables belong
// to the JavaScript engine.
void FoldAscii(std::span<uint8_t> text);

constexpr uint8_t FoldAsciiByte(uint8_t byte) {
  return byte >= 'A' && byte <= 'Z' ? byte | 0x20 : byte;
}

// Appends what keys/natural_key.h makes of text that is in the arena.
Status AppendNaturalText(Slice text, TextMode mode, Arena& arena);

}  // namespace orderby
