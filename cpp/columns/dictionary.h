#pragma once

// A dictionary's entries are sorted once, by the key's own rules and with a null behind them. The
// rows, null or not, then go by those ranks: as integers of one type, under the default rules.

#include <cstdint>
#include <span>

#include "columns/chunk.h"
#include "sort/sort_job.h"
#include "support/status.h"
#include "tuples/tuple.h"

namespace orderby {

inline constexpr uint8_t kRankType = MakeType(kValueRank, Form::kUint64);

// For a job of all the entries and two keys, which has been refined by the first. Finishes it, and
// gives each entry a rank from 0 up. Entries that tie share one.
void WriteRanks(SortJob& job, std::span<uint32_t> ranks);

// Turns indices, as ReadChunk gives them, into ranks. Gives kMalformed for one that has no entry.
Status LookUpRanks(std::span<const uint32_t> ranks, uint32_t rank_of_null, TupleColumn indices);

}  // namespace orderby
