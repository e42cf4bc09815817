#pragma once

// Puts rows in a known order, in place. Each row moves straight to its position, but for the few
// that are held aside to make room.

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <numeric>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>

namespace orderby::detail {

// Up to here the rows are in cache, and there is no waiting to overlap.
inline constexpr size_t kMaxRowsForOneWalk = 4096;
// A million rows of 48 bytes take 120 ms by one walk, 25 by 8 and 16 by 32. Gathering them into a
// second array and moving them back takes 56.
inline constexpr size_t kMaxWalks = 32;
// The held rows are on the stack.
inline constexpr size_t kMaxHeldBytes = 4096;

template <typename Iterator>
Iterator At(const Iterator& rows, size_t position) {
  return rows + static_cast<std::iter_difference_t<Iterator>>(position);
}

// Follows each cycle of the order in turn. A position that is done names itself.
template <typename Iterator>
void PermuteByOneWalk(Iterator rows, std::span<uint32_t> order) {
  for (uint32_t start = 0; start < order.size(); ++start) {
    if (order[start] == start) continue;
    std::iter_value_t<Iterator> held(std::ranges::iter_move(At(rows, start)));
    uint32_t hole = start;
    for (uint32_t from = 0; (from = std::exchange(order[hole], hole)) != start; hole = from) {
      *At(rows, hole) = std::ranges::iter_move(At(rows, from));
    }
    *At(rows, hole) = std::move(held);
  }
}

// One walk spends its time waiting for memory, since each step finds the address of the next. So
// several take turns. A walk starts by holding a row aside, which leaves a hole. It fills the hole
// with the row that belongs there, which leaves another, and ends on needing a row that is held.
// So there are always as many held rows as walks.
template <typename Iterator>
class InterleavedWalks {
 public:
  InterleavedWalks(Iterator rows, std::span<uint32_t> order) : rows_(rows), order_(order) {
    std::iota(free_slots_.begin(), free_slots_.end(), 0U);
  }

  void Run() {
    uint32_t start = 0;
    do {
      for (; walking_ < kWalks && start < order_.size(); ++start) {
        if (order_[start] != start) Start(start);
      }
      for (size_t i = 0; i < walking_;) {
        if (Step(walks_[i])) {
          ++i;
        } else {
          walks_[i] = walks_[walking_];
        }
      }
    } while (walking_ != 0 || start < order_.size());
  }

 private:
  using Row = std::iter_value_t<Iterator>;
  static constexpr size_t kWalks = std::clamp<size_t>(kMaxHeldBytes / sizeof(Row), 1, kMaxWalks);
  // Once a position's row has left, its entry in the order is the position itself, or this bit and
  // the slot that holds the row.
  static constexpr uint32_t kHeld = uint32_t{1} << 31;

  struct Walk {
    uint32_t hole;
    // The position of the row that belongs in the hole.
    uint32_t from;
  };

  void Start(uint32_t position) {
    const uint32_t slot = free_slots_[walking_];
    held_[slot].emplace(std::ranges::iter_move(At(rows_, position)));
    walks_[walking_++] = {position, std::exchange(order_[position], kHeld | slot)};
  }

  // False if the walk has ended.
  bool Step(Walk& walk) {
    const uint32_t next = std::exchange(order_[walk.from], walk.from);
    if ((next & kHeld) != 0) {
      const uint32_t slot = next & ~kHeld;
      *At(rows_, walk.hole) = std::move(*held_[slot]);
      free_slots_[--walking_] = slot;
      return false;
    }
    *At(rows_, walk.hole) = std::ranges::iter_move(At(rows_, walk.from));
    walk = {walk.from, next};
    __builtin_prefetch(&order_[next]);
    if constexpr (std::is_same_v<std::iter_reference_t<Iterator>, Row&>) {
      const auto* const bytes = reinterpret_cast<const char*>(std::addressof(*At(rows_, next)));
      __builtin_prefetch(bytes);
      __builtin_prefetch(bytes + sizeof(Row) - 1);
    }
    return true;
  }

  Iterator rows_;
  std::span<uint32_t> order_;
  size_t walking_ = 0;
  // The first `walking_` walks are under way, and the slots from there on are free.
  std::array<Walk, kWalks> walks_{};
  std::array<uint32_t, kWalks> free_slots_{};
  std::array<std::optional<Row>, kWalks> held_;
};

// Moves the row at order[i] to i, for each i, and uses the order up. It allocates nothing.
template <typename Iterator>
void Permute(Iterator rows, std::span<uint32_t> order) {
  if (order.size() <= kMaxRowsForOneWalk) return PermuteByOneWalk(rows, order);
  InterleavedWalks<Iterator>(rows, order).Run();
}

}  // namespace orderby::detail
