#pragma once

// sort/sort_job.h and collate/presorter.h, in integers.

#include <algorithm>
#include <cstdint>
#include <cstdlib>

#include "boundary/exchange.h"
#include "collate/presorter.h"
#include "sort/page_sieve.h"
#include "sort/sort_job.h"
#include "support/buffer.h"
#include "support/make.h"

namespace orderby::job_calls {

// The sizes and addresses of a Presorter's arrays. Mirrored by js/engine/bridge/protocol.ts.
struct Presorted {
  uint32_t unit_count = 0;
  Address units = 0;
  Address weights = 0;
  uint32_t distinct_count = 0;
  Address distinct_rows = 0;
  Address places = 0;
};

struct Job : Exchange {
  SortJob job;
  PageSieve sieve;
  Presorter presorter;
  Presorted presorted;

  void PublishJob() { Publish(job.column(), job.pending_rows(), job.arena()); }
};

inline void Close(Address handle) { Destroy(&At<Job>(handle)); }

// V8 counts the whole memory as newly allocated each time that it grows. For a large one that means
// collecting the JavaScript heap, with all its rows, so grow once for all of a sort's arrays.
inline void GrowOnce(uint64_t bytes) {
  constexpr uint64_t kLarge = 32 << 20;
  constexpr uint64_t kRoomForFirstText = 1 << 20;
  if (bytes < kLarge) return;
  const uint64_t size = std::min<uint64_t>(bytes + kRoomForFirstText, Buffer<uint8_t>::kMaxSize);
  // Volatile, or the compiler drops both calls.
  void* volatile block = std::malloc(size);
  std::free(block);
}

// Takes over the handle of an earlier sort, unless that is 0. Returns 0 when memory runs out.
inline Address Open(Address handle, uint32_t rows, uint32_t page_begin, uint32_t page_end,
                    uint32_t keys) {
  if (handle == 0) handle = AddressOf(Make<Job>());
  if (handle == 0) return 0;
  auto& self = At<Job>(handle);
  GrowOnce(uint64_t{rows} * SortJob::BytesPerRow(keys));
  if (self.job.Open(rows, {page_begin, page_end}, keys) != Status::kOk) {
    Close(handle);
    return 0;
  }
  self.order = AddressOf(self.job.order());
  self.report = AddressOf(&self.job.report());
  self.incomparable_rows = AddressOf(self.job.incomparable_rows().data());
  self.survivors = AddressOf(self.job.survivors());
  self.PublishJob();
  return handle;
}

// Not inlined, so that the extras share it.
[[gnu::noinline]] inline uint32_t RefineWith(Address handle, uint32_t rules, uint32_t arena_size,
                                             ExtraSteps steps) {
  auto& self = At<Job>(handle);
  self.job.arena().set_size(arena_size);
  const Status status = self.job.Refine(KeyRules::Unpack(rules), steps);
  self.PublishJob();
  return static_cast<uint32_t>(status);
}

inline uint32_t Refine(Address handle, uint32_t rules, uint32_t arena_size) {
  return RefineWith(handle, rules, arena_size, {});
}

inline Address Places(Address handle, bool backwards) {
  return AddressOf(At<Job>(handle).job.Places(backwards));
}

// Gives the address of the job's Presorted, or 0.
inline Address Survey(Address handle, uint32_t arena_size) {
  auto& self = At<Job>(handle);
  const Presorter& presorter = self.presorter;
  self.job.arena().set_size(arena_size);
  if (!self.presorter.Survey(self.job)) return 0;
  self.presorted = {.unit_count = static_cast<uint32_t>(presorter.units().size()),
                    .units = AddressOf(presorter.units().data()),
                    .weights = AddressOf(presorter.weights()),
                    .distinct_count = static_cast<uint32_t>(presorter.distinct_rows().size()),
                    .distinct_rows = AddressOf(presorter.distinct_rows().data()),
                    .places = AddressOf(presorter.places())};
  return AddressOf(&self.presorted);
}

inline bool Presort(Address handle, bool numeric) {
  auto& self = At<Job>(handle);
  const bool is_sorted = self.presorter.Sort(self.job, numeric);
  self.PublishArena();
  return is_sorted;
}

}  // namespace orderby::job_calls
