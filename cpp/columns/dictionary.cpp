#include "columns/dictionary.h"

#include <cstring>

namespace orderby {

void WriteRanks(SortJob& job, std::span<uint32_t> ranks) {
  if (job.pending() != 0) {
    // A key of nulls moves nothing, and needs no memory.
    std::memset(job.column().types, kNullType, job.pending());
    job.Refine({});
  }
  const uint32_t* const order = job.order();
  const uint8_t* const ties = job.ties();
  uint32_t rank = 0;
  for (size_t place = 0; place < ranks.size(); ++place) {
    ranks[order[place]] = rank;
    rank += 1 - ties[place];
  }
}

Status LookUpRanks(std::span<const uint32_t> ranks, uint32_t rank_of_null, TupleColumn indices) {
  for (size_t i = 0; i < indices.size; ++i) {
    uint64_t& value = indices.values[i];
    if (indices.types[i] == kNullType) {
      value = rank_of_null;
    } else if (value < ranks.size()) {
      value = ranks[value];
    } else {
      return Status::kMalformed;
    }
  }
  std::memset(indices.types, kRankType, indices.size);
  return Status::kOk;
}

}  // namespace orderby
