#pragma once

#include <optional>

#include "boundary/job_calls.h"
#include "model.h"

namespace orderby::test {

// A sort as the wrapper sees it: through the boundary's calls and its Exchange.
class OpenJob {
 public:
  OpenJob(size_t rows, Range page, size_t keys);
  OpenJob(const OpenJob&) = delete;
  OpenJob& operator=(const OpenJob&) = delete;
  ~OpenJob() { job_calls::Close(handle_); }

  Address handle() const { return handle_; }
  TupleColumn column() const;
  const uint32_t* pending_rows() const;
  Status Refine(uint32_t rules, uint32_t arena_size) const;
  Order order(size_t size) const;

 private:
  Address handle_;
};

// The table's page. Nothing if the core reports an error.
std::optional<Order> CoreOrder(const Table& table);

}  // namespace orderby::test
