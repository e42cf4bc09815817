#pragma once

// What the extras add to a job: keys/settle_key.h, sort/select_page.h and sort/page_sieve.h.

#include <cstdint>

#include "boundary/job_calls.h"
#include "keys/settle_key.h"
#include "sort/select_page.h"

namespace orderby::extras {

// Selects the page, and settles the key first if asked to.
inline uint32_t Refine(Address handle, uint32_t rules, uint32_t arena_size, bool settles) {
  return job_calls::RefineWith(handle, rules, arena_size,
                               {settles ? SettleKey : nullptr, SelectPage});
}

// Sifts the `size` tuples from `first` on, and starts afresh if that is 0. Gives the number that
// stay, and leaves their places at `survivors`. Gives -1 when memory runs out.
inline int32_t Sift(Address handle, uint32_t rules, uint32_t wanted, uint32_t first,
                    uint32_t size) {
  auto& self = At<job_calls::Job>(handle);
  if (first == 0 && !self.sieve.Open(wanted, KeyRules::Unpack(rules))) return -1;
  const TupleColumn column = self.job.column();
  const TupleColumn block{column.values + first, column.types + first, size};
  return static_cast<int32_t>(self.sieve.Sift(block, self.job.survivors()));
}

}  // namespace orderby::extras
