#pragma once

#include <cstdint>

#include "sort/range.h"

namespace orderby {

// Radix selection. Narrows `group`, which must overlap `page`, to a range that still holds every
// word of the page at its sorted position's side, and every word whose key bits tie with one.
// The kept words stay in their order; positions outside the result are left with arbitrary words.
// Linear whatever the input, since there is no pivot to choose badly.
Range SelectPage(uint64_t* words, uint64_t* scratch, Range group, Range page, int index_bits);

using PageSelector = decltype(&SelectPage);

}  // namespace orderby
