#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "keys/key_rules.h"
#include "keys/settle_key.h"
#include "parse/reading_report.h"
#include "sort/range.h"
#include "sort/select_page.h"
#include "support/bits.h"
#include "support/buffer.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby {

// The steps that not every sort has. Its caller hands them in, so that a program without them links
// none of their code.
struct ExtraSteps {
  decltype(&SettleKey) settle_key = nullptr;
  PageSelector select_page = nullptr;
};

// One stable sort, fed a key at a time:
//
//   job.Open(rows, page, keys);
//   while (job.pending() != 0) { fill job.column() for job.pending_rows(); job.Refine(rules); }
//   job.order()
//
// After the first key only rows that still tie are pending, unless nearly all do, so later keys are
// never read, sent or encoded for the others. Jobs share nothing, so one may run while another is
// being fed.
class SortJob {
 public:
  // Leaves 36 key bits in a word, and every array under 2 GiB.
  static constexpr size_t kMaxRows = size_t{1} << 27;

  // What Open allocates.
  static constexpr size_t BytesPerRow(size_t keys) { return keys > 1 ? 30 : 25; }

  // A job can be opened again in any state. It reuses its memory, and keeps the tuples and the
  // arena's bytes that have been written.
  Status Open(size_t rows, Range page, size_t keys);

  // The number of rows that the next key is needed for; 0 once the order is settled.
  size_t pending() const { return pending_; }
  // Those rows, ascending. Not filled in while every row is pending.
  const uint32_t* pending_rows() const { return pending_rows_.data(); }
  // Where to put one tuple for each pending row. The address is fixed until the next Open.
  TupleColumn column() const { return {values_.data(), types_.data(), pending_}; }
  Arena& arena() { return arena_; }

  // After any status but kOk, the sort is over.
  Status Refine(const KeyRules& rules, ExtraSteps steps = {});
  // After refining by a key with a format, and until the arena is written again.
  const ReadingReport& report() const { return report_; }
  // After Status::kIncomparable: the two rows that could not be compared.
  const std::array<uint32_t, 2>& incomparable_rows() const { return incomparable_rows_; }

  // The rows of the page in order, once nothing is pending. The address is fixed until the next
  // Open.
  const uint32_t* order() const { return final_order().data(); }
  // The inverse of that order, or of its reverse: by row, where it goes. The page must be whole.
  const uint32_t* Places(bool backwards);
  // For a whole order by several keys: 1 where a place ties with the next on all but the last key.
  const uint8_t* ties() const { return ties_.data(); }

  // Room for two entries a row, such as what a PageSieve keeps. It is free while rows are pending.
  uint32_t* survivors() const { return reinterpret_cast<uint32_t*>(scratch_.data()); }

 private:
  // 32-bit entries in an array of words. They are written as bytes, to keep the aliasing rules.
  class Entries {
   public:
    explicit Entries(uint64_t* words) : bytes_(reinterpret_cast<uint8_t*>(words)) {}
    void Set(size_t at, uint32_t entry) const { StoreUnaligned(bytes_ + at * sizeof entry, entry); }
    const uint32_t* data() const { return reinterpret_cast<const uint32_t*>(bytes_); }
    uint8_t* bytes() const { return bytes_; }

   private:
    uint8_t* bytes_;
  };

  // A row takes only BytesPerRow because each of these borrows an array that is idle at the time.
  // Between two keys, by row: whether it still ties, and if so the index of its next tuple.
  uint8_t* pending_marks() const { return types_.data(); }
  uint64_t* tuple_indices() const { return scratch_.data(); }
  // After the last key.
  Entries final_order() const { return Entries(scratch_.data()); }
  Entries final_places() const { return Entries(values_.data()); }

  // The first group of tied positions from `from` on, or an empty range.
  Range NextGroup(size_t from) const;
  uint32_t RowOf(uint64_t word) const;
  bool FindIncomparable();
  void ListPendingRows(bool is_exact);
  void WriteOrder();

  size_t rows_ = 0;
  Range page_;
  size_t keys_left_ = 0;
  size_t pending_ = 0;
  bool first_key_ = true;
  int index_bits_ = 0;

  Buffer<uint64_t> values_;
  Buffer<uint8_t> types_;
  Arena arena_;
  ReadingReport report_;
  std::array<uint32_t, 2> incomparable_rows_{};
  // A tied position's word holds the index of its tuple; any other position's holds its row.
  Buffer<uint64_t> words_;
  Buffer<uint64_t> scratch_;
  // These two exist only when there are several keys.
  Buffer<uint8_t> ties_;
  Buffer<uint32_t> pending_rows_;
};

}  // namespace orderby
