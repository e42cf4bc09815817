#pragma once

// columns/, in integers. The wrapper copies a window of a chunk's buffers to a stage, which is read
// while it is still in the cache. So the core never holds a second copy of a whole column.

#include <cstdint>

#include "boundary/job_calls.h"
#include "columns/coarsener.h"
#include "columns/dictionary.h"
#include "columns/read_chunk.h"
#include "columns/set_text_aside.h"
#include "keys/text_key.h"

namespace orderby::windows {

// What the wrapper reads and writes at the handle of a Stage. Mirrored by
// js/sort/arrow/protocol.ts.
struct Window {
  // As in a Chunk.
  uint32_t layout = 0;
  uint32_t type = 0;
  uint32_t width = 0;
  uint32_t first_bit = 0;
  uint32_t extent_count = 0;
  Address extents = 0;
  Address values = 0;
  Address validity = 0;
  // As in Picks, and where in the job the tuples go.
  Address rows = 0;
  uint32_t start = 0;
  uint32_t first_tuple = 0;
  uint32_t tuple_count = 0;
  // For indices: the ranks of their dictionary.
  Address ranks = 0;
  uint32_t rank_count = 0;
  uint32_t null_rank = 0;
  // Whether strings are UTF-8, and if so their AsideRules.
  uint32_t is_utf8 = 0;
  uint32_t outside_ascii = 0;
  uint32_t lengths = 0;
  // Of the job's arena, before and after.
  uint32_t arena_size = 0;
  // What Open leaves.
  Address room = 0;
  // What Read leaves: the units of text that it wrote, and what it set aside. The job's survivors
  // list those strings.
  uint32_t units = 0;
  uint32_t aside_count = 0;
  Address aside = 0;
  uint32_t aside_size = 0;
};

struct Stage : Window {
  Arena buffers;
  Aside set_aside;
  Coarsener coarsener;
};

template <typename T>
T* PointerAt(Address address) {
  return reinterpret_cast<T*>(address);  // NOLINT(performance-no-int-to-ptr)
}

// Takes over a stage with all that it holds, unless that is 0, and makes room for buffers there.
// When memory runs out, the stage or its room is 0.
inline Address Open(Address stage, uint32_t size) {
  if (stage == 0) stage = AddressOf(Make<Stage>());
  if (stage == 0) return 0;
  auto& self = At<Stage>(stage);
  self.room = self.buffers.Reserve(size) ? AddressOf(self.buffers.data()) : 0;
  return stage;
}

inline void Close(Address stage) { Destroy(&At<Stage>(stage)); }

inline TupleColumn TuplesOf(const Window& window, const SortJob& job) {
  const TupleColumn all = job.column();
  return {all.values + window.first_tuple, all.types + window.first_tuple, window.tuple_count};
}

inline uint32_t Read(Address stage, Address handle) {
  auto& self = At<Stage>(stage);
  auto& owner = At<job_calls::Job>(handle);
  Arena& arena = owner.job.arena();
  const TupleColumn tuples = TuplesOf(self, owner.job);
  const Chunk chunk{.layout = static_cast<Layout>(self.layout),
                    .type = static_cast<uint8_t>(self.type),
                    .width = self.width,
                    .values = PointerAt<uint8_t>(self.values),
                    .validity = PointerAt<uint8_t>(self.validity),
                    .first_bit = self.first_bit,
                    .extents = PointerAt<Extent>(self.extents),
                    .extent_count = self.extent_count};
  arena.set_size(self.arena_size);
  Status status = ReadChunk(chunk, {PointerAt<uint32_t>(self.rows), self.start}, tuples, arena);

  Aside& aside = self.set_aside;
  aside.strings = reinterpret_cast<AsideString*>(owner.job.survivors());
  aside.count = 0;
  aside.units_left_behind = arena.size() - self.arena_size;
  if (status == Status::kOk && self.ranks != 0) {
    status =
        LookUpRanks({PointerAt<uint32_t>(self.ranks), self.rank_count}, self.null_rank, tuples);
  } else if (status == Status::kOk && self.is_utf8 != 0 &&
             !SetTextAside(tuples, arena, self.arena_size, {self.outside_ascii != 0, self.lengths},
                           aside)) {
    status = Status::kOutOfMemory;
  }
  // A double holds these exactly, and the job encodes doubles the most quickly.
  const bool is_narrow = chunk.layout <= Layout::kUnsigned && chunk.width <= sizeof(uint32_t);
  if (is_narrow || self.ranks != 0) self.coarsener.Coarsen(tuples, arena);
  self.arena_size = arena.size();
  self.units = aside.units_left_behind;
  self.aside_count = aside.count;
  self.aside = AddressOf(aside.text.data());
  self.aside_size = aside.text.size();
  owner.PublishArena();
  return static_cast<uint32_t>(status);
}

// Makes the window that has just been read fit for extras::Sift. As there, a first tuple of 0
// starts afresh. The arena must have been reserved, even if it is empty.
inline void Coarsen(Address stage, Address handle, bool folds_case, uint32_t arena_size) {
  auto& self = At<Stage>(stage);
  SortJob& job = At<job_calls::Job>(handle).job;
  const TupleColumn tuples = TuplesOf(self, job);
  if (folds_case) FoldAscii({job.arena().data(), arena_size});
  if (self.first_tuple == 0) self.coarsener.Start(tuples, job.arena());
  self.coarsener.Coarsen(tuples, job.arena());
}

// For a job as WriteRanks takes it. Leaves the ranks in the place of its tuples' values.
inline void Rank(Address handle, uint32_t entries) {
  SortJob& job = At<job_calls::Job>(handle).job;
  WriteRanks(job, {reinterpret_cast<uint32_t*>(job.column().values), entries});
}

}  // namespace orderby::windows
