#include "sort/sort_job.h"

#include <algorithm>
#include <cstring>

#include "keys/encode_key.h"
#include "sort/group_sorter.h"
#include "sort/word_indices.h"
#include "support/bits.h"

namespace orderby {
namespace {

// Unless one row in this many is settled, reading every row costs less than listing the tied ones.
constexpr size_t kMinSettledShare = 8;

}  // namespace

Status SortJob::Open(size_t rows, Range page, size_t keys) {
  if (rows > kMaxRows || page.begin > page.end || page.end > rows) return Status::kMalformed;
  if (!values_.Reserve(rows) || !types_.Reserve(rows) || !words_.Reserve(rows) ||
      !scratch_.Reserve(rows) ||
      (keys > 1 && !(ties_.Reserve(rows) && pending_rows_.Reserve(rows)))) {
    return Status::kOutOfMemory;
  }
  rows_ = rows;
  page_ = page;
  keys_left_ = keys;
  first_key_ = true;
  arena_.set_size(0);
  index_bits_ = BitWidth(rows == 0 ? 0 : rows - 1);
  NumberWords({words_.data(), rows});
  pending_ = keys == 0 || page.size() == 0 ? 0 : rows;
  if (pending_ == 0) WriteOrder();
  return Status::kOk;
}

Status SortJob::Refine(const KeyRules& rules, ExtraSteps steps) {
  if (pending_ == 0 || arena_.size() > arena_.capacity()) return Status::kMalformed;
  if (rules.strict && FindIncomparable()) return Status::kIncomparable;
  EncodedKey key;
  Status status = Status::kOk;
  if (steps.settle_key != nullptr) status = steps.settle_key(column(), rules, arena_, report_);
  if (status == Status::kOk) status = EncodeKey(column(), rules, arena_, key);
  if (status != Status::kOk) return status;

  uint8_t* const ties = --keys_left_ == 0 ? nullptr : ties_.data();
  GroupSorter sorter(key,
                     {words_.data(), scratch_.data(), ties, index_bits_, page_, steps.select_page});
  for (Range group; (group = NextGroup(group.end)).size() != 0;) {
    first_key_ ? sorter.SortAll(rows_) : sorter.Sort(group);
    if (pending_ == rows_) continue;
    for (size_t i = group.begin; i < group.end; ++i) words_[i] = RowOf(words_[i]);
  }

  first_key_ = false;
  arena_.set_size(0);
  pending_ = 0;
  if (ties != nullptr) ListPendingRows(rules.spares_next);
  if (pending_ == 0) WriteOrder();
  return Status::kOk;
}

const uint32_t* SortJob::Places(bool backwards) {
  const uint32_t* const rows = order();
  const Entries places = final_places();
  const uint32_t step = backwards ? -1 : 1;
  uint32_t place = backwards ? rows_ - 1 : 0;
  for (size_t i = 0, size = page_.size(); i < size; ++i, place += step) {
    places.Set(rows[i], place);
  }
  return places.data();
}

Range SortJob::NextGroup(size_t from) const {
  return first_key_ ? Range{from, rows_} : NextTiedGroup(ties_.data(), {from, rows_});
}

uint32_t SortJob::RowOf(uint64_t word) const {
  const auto index = static_cast<uint32_t>(word & LowBits(index_bits_));
  return pending_ == rows_ ? index : pending_rows_[index];
}

// Any sort of a group has to compare across its ranks, so there is no need to sort to find out.
bool SortJob::FindIncomparable() {
  for (Range group; (group = NextGroup(group.end)).size() != 0;) {
    uint64_t first_word = 0;
    int first_rank = -1;
    for (size_t i = group.begin; i < group.end; ++i) {
      const uint8_t type = types_[words_[i] & LowBits(index_bits_)];
      if (FormOf(type) == Form::kNone) continue;
      if (first_rank < 0) {
        first_word = words_[i];
        first_rank = RankOf(type);
      } else if (RankOf(type) != first_rank || first_rank == kUnorderedRank) {
        incomparable_rows_ = {RowOf(first_word), RowOf(words_[i])};
        return true;
      }
    }
  }
  return false;
}

// Tuples are numbered in row order, which keeps the sort stable and lets the wrapper walk its rows
// forwards.
void SortJob::ListPendingRows(bool is_exact) {
  size_t count = 0;
  for (Range group; (group = NextGroup(group.end)).size() != 0;) count += group.size();
  pending_ = !is_exact && count > rows_ - rows_ / kMinSettledShare ? rows_ : count;
  if (pending_ == 0 || pending_ == rows_) return;

  const uint64_t row_mask = LowBits(index_bits_);
  uint64_t* const words = words_.data();
  uint8_t* const is_pending = pending_marks();
  uint64_t* const index_of_row = tuple_indices();
  std::fill_n(is_pending, rows_, 0);
  for (Range group; (group = NextGroup(group.end)).size() != 0;) {
    for (size_t i = group.begin; i < group.end; ++i) is_pending[words[i] & row_mask] = 1;
  }
  uint32_t* const pending_rows = pending_rows_.data();
  for (uint32_t row = 0, index = 0; index < count; index += is_pending[row++]) {
    pending_rows[index] = row;
  }
  for (uint32_t index = 0; index < count; ++index) index_of_row[pending_rows[index]] = index;
  for (Range group; (group = NextGroup(group.end)).size() != 0;) {
    for (size_t i = group.begin; i < group.end; ++i) words[i] = index_of_row[words[i] & row_mask];
  }
}

void SortJob::WriteOrder() {
  TakeIndices({words_.data() + page_.begin, page_.size()}, index_bits_, final_order().bytes());
}

}  // namespace orderby
