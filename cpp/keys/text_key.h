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

// Appends `text` with each run of ASCII digits rewritten so that byte order is numeric order.
// Runs of equal value, such as 7 and 007, become equal bytes.
//
// Under kNatural a run has a digit's place among other characters. Under the modes with chunks,
// runs and the text between them are compared whole: a run ends the text before it, so it is below
// any character there, but a run at the start is above all text. Those modes need the bytes of
// UTF-8.
Status AppendNaturalText(Slice text, TextMode mode, Arena& arena);

}  // namespace orderby
