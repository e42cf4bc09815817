#include "view/sorted_view.h"

#include <algorithm>
#include <utility>

#include "sort/sort_words.h"
#include "support/bits.h"
#include "support/make.h"

namespace orderby::view {
namespace {

// A batch of up to one row in this many is placed row by row. A merge costs the same at one in 270
// of 100,000 rows, and at one in 350 of a million.
constexpr size_t kPlacedShare = 256;
constexpr size_t kAlwaysPlaced = 4;
// From one row in this many, merging takes nearly as long as sorting them all.
constexpr size_t kMergedShare = 4;

// A page costs about a quarter of the tree, so after this many the tree is the better bet.
constexpr int kMaxPages = 3;
// Positions on either side of a page, for a reader who scrolls or calls `at` in a loop.
constexpr size_t kPageMargin = 200;

// Marks the slots of a batch while it is merged.
constexpr auto kMoving = static_cast<SlotState>(3);

// How many of the words have this one's prefix and come before it. None has a lower prefix. The
// steps double and then halve, since each needs the columns.
size_t TiesBefore(const KeyList& keys, std::span<const uint64_t> words, uint64_t word) {
  size_t count = 0;
  bool is_doubling = true;
  for (size_t step = 1; step != 0; step = is_doubling ? step * 2 : step / 2) {
    const size_t last = count + step - 1;
    if (last < words.size() && words[last] <= (word | OrderTree::kIdMask) &&
        keys.IsBefore(OrderTree::IdOf(words[last]), OrderTree::IdOf(word))) {
      count += step;
    } else {
      is_doubling = false;
    }
  }
  return count;
}

}  // namespace

SortedView::~SortedView() {
  while (columns_ != nullptr) CloseColumn(columns_);
}

ViewColumn* SortedView::OpenColumn(const KeyRules& rules) {
  auto* const column = Make<ViewColumn>(rules);
  if (column != nullptr) column->next_owned = std::exchange(columns_, column);
  return column;
}

void SortedView::CloseColumn(ViewColumn* column) {
  ViewColumn** link = &columns_;
  while (*link != column) link = &(*link)->next_owned;
  *link = column->next_owned;
  Destroy(column);
}

bool SortedView::Plan(size_t slots, size_t count) {
  for (ViewColumn* column = columns_; column != nullptr; column = column->next_owned) {
    column->Discard();
  }
  if (slots >= capacity_) {
    const size_t capacity = std::max(WithSpareSlots(slots), capacity_ + capacity_ / 4);
    // The tree's memory is about to move.
    page_ = {};
    if (slots > kMaxSlots || !states_.Reserve(capacity) || !tree_.Reserve(capacity)) return false;
    capacity_ = capacity;
  }
  planned_slots_ = slots;
  change_count_ = count;
  return changes_.Reserve(count + 1);
}

Status SortedView::Encode(ViewColumn& column) {
  bool prefixes_changed = false;
  const Status status = column.Encode(prefixes_changed, report_);
  if (prefixes_changed) ForgetOrder();
  return status;
}

void SortedView::ClearKeys() {
  keys_.Clear();
  ForgetOrder();
}

void SortedView::Commit() {
  while (slots_ < planned_slots_) states_[slots_++] = SlotState::kRemoved;
  const bool is_small = change_count_ <= kAlwaysPlaced + size_ / kPlacedShare;
  if (!is_small && change_count_ >= size_ / kMergedShare) ForgetOrder();
  const bool is_placed = is_small && has_tree_;

  for (const Change change : batch()) {
    if (std::exchange(states_[change.slot()], change.state()) == SlotState::kShown) {
      --size_;
      if (is_placed) tree_.Erase(Find(keys_.WordOf(change.slot())));
    }
  }
  for (ViewColumn* key = keys_.first(); key != nullptr; key = key->next_key) key->Apply();
  for (const Change change : batch()) {
    if (change.state() != SlotState::kShown) continue;
    ++size_;
    if (!is_placed) continue;
    const uint64_t word = keys_.WordOf(change.slot());
    tree_.Insert(Find(word), word);
  }
  if (has_tree_ && !is_placed && !MergeBatch()) ForgetOrder();
  page_ = {};
  if (changes_.capacity() > kKeptBatch) changes_.Shrink(0);
}

// Returns false if there is no memory for it.
bool SortedView::MergeBatch() {
  const size_t batch_words = 3 * change_count_ + 1;
  Buffer<uint64_t> memory;
  if (!memory.Reserve(batch_words + tree_.size() + 1)) return false;

  size_t count = 0;
  for (const Change change : batch()) {
    states_[change.slot()] = kMoving;
    count += change.state() == SlotState::kShown ? 1 : 0;
  }
  uint64_t* kept = memory.data() + batch_words;
  uint64_t* kept_end = kept;
  const SlotState* const states = states_.data();
  for (size_t position = 0; position < tree_.size();) {
    const std::span<const uint64_t> run = tree_.RunAt(position);
    position += run.size();
    for (const uint64_t word : run) {
      *kept_end = word;
      kept_end += states[OrderTree::IdOf(word)] == kMoving ? 0 : 1;
    }
  }
  *kept_end = ~uint64_t{0};

  const Workspace space = WorkspaceIn({memory.data(), batch_words}, count, {0, count});
  uint64_t* out = space.words;
  for (const Change change : batch()) {
    states_[change.slot()] = change.state();
    if (change.state() == SlotState::kShown) *out++ = change.slot();
  }
  SortWords({space.words, count}, space.scratch, 0);
  keys_.Sort(space, count);

  out = tree_.Clear().last(size_).data();
  for (const uint64_t slot : std::span(space.words, count)) {
    const uint64_t word = keys_.WordOf(slot);
    while (*kept < word - slot) *out++ = *kept++;
    for (size_t ties = TiesBefore(keys_, {kept, kept_end}, word); ties > 0; --ties)
      *out++ = *kept++;
    *out++ = word;
  }
  std::copy(kept, kept_end, out);
  tree_.Load(size_);
  return true;
}

void SortedView::Compact() {
  ForgetOrder();
  const std::span states(states_.data(), slots_);
  const size_t kept = slots_ - std::count(states.begin(), states.end(), SlotState::kRemoved);
  if (capacity_ / 2 > WithSpareSlots(kept)) capacity_ = WithSpareSlots(kept);
  for (ViewColumn* column = columns_; column != nullptr; column = column->next_owned) {
    column->Compact(states, capacity_);
  }
  slots_ = std::remove(states.begin(), states.end(), SlotState::kRemoved) - states.begin();
  states_.Shrink(capacity_);
  tree_.Shrink(capacity_);
}

std::span<const uint64_t> SortedView::Read(Range positions) {
  if (!has_tree_ && page_.OverlapWith(positions) != positions.size()) {
    // A long read that goes on from the page is a loop's, and will not be its last.
    const bool goes_on = page_.OverlapWith(positions) != 0 && positions.size() > kPageMargin;
    if (!goes_on && pages_sorted_++ < kMaxPages && positions.size() + 2 * kPageMargin < size_ / 4) {
      page_ = {positions.begin - std::min(positions.begin, kPageMargin),
               std::min(positions.end + kPageMargin, size_)};
      page_words_ = SortShown(page_);
    } else {
      BuildTree();
    }
  }
  if (!has_tree_) return {page_words_ + positions.begin, positions.size()};
  const std::span<const uint64_t> run = tree_.RunAt(positions.begin);
  return run.first(std::min(run.size(), positions.size()));
}

size_t SortedView::PositionOf(uint32_t slot) {
  if (!has_tree_) BuildTree();
  return Find(keys_.WordOf(slot));
}

const OrderTree& SortedView::Tree() {
  if (!has_tree_) BuildTree();
  return tree_;
}

size_t SortedView::Find(uint64_t word) const {
  const uint32_t sought = OrderTree::IdOf(word);
  return tree_.CountBefore(word, [&](uint32_t slot) { return keys_.IsBefore(slot, sought); });
}

// Takes 17 bytes a word. The words come last, where OrderTree::Load wants them.
Workspace SortedView::WorkspaceIn(std::span<uint64_t> memory, size_t count, Range page) const {
  return {.words = memory.last(count).data(),
          .scratch = memory.data(),
          .ties = reinterpret_cast<uint8_t*>(memory.data() + count),
          .index_bits = BitWidth(slots_),
          .page = page,
          .select_page = SelectPage};
}

uint64_t* SortedView::SortShown(Range page) {
  const Workspace space = WorkspaceIn(tree_.Clear(), size_, page);
  const SlotState* const states = states_.data();
  for (uint32_t slot = 0, count = 0, size = size_; count < size; ++slot) {
    space.words[count] = slot;
    count += states[slot] == SlotState::kShown ? 1 : 0;
  }
  keys_.Sort(space, size_);
  return space.words;
}

void SortedView::BuildTree() {
  for (uint64_t& word : std::span(SortShown({0, size_}), size_)) word = keys_.WordOf(word);
  tree_.Load(size_);
  has_tree_ = true;
}

void SortedView::ForgetOrder() {
  has_tree_ = false;
  page_ = {};
  pages_sorted_ = 0;
}

}  // namespace orderby::view
