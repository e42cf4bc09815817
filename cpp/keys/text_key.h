#pragma once

#include <cstdint>
#include <span>

#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// Lower-cases A to Z in place. The wrapper has lower-cased the rest of Unicode, whose tables belong
// to the JavaScript engine.
void FoldAscii(std::span<uint8_t> text);

// Appends `text` with each run of ASCII digits rewritten so that byte order is numeric order.
// Runs of equal value, such as 7 and 007, become equal bytes.
Status AppendNaturalText(Slice text, Arena& arena);

}  // namespace orderby
