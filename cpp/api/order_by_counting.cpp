#include "api/order_by_counting.h"

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>

#include "api/block.h"
#include "api/tuple_order.h"
#include "support/buffer.h"

namespace orderby {
namespace {

// Each value's code is its place in a window around the first value. So any 4096 neighbours fit,
// and the counters that they use stay in a first-level cache.
constexpr uint32_t kWindow = 8192;
constexpr uint32_t kNullCode = kWindow;

class CountingSort {
 public:
  [[nodiscard]] bool Open(size_t rows) { return codes_.Reserve(rows); }

  // False if a value has no code.
  bool Count(const Block& block) {
    for (size_t i = 0; type_ == kNullType && i < block.size; ++i) {
      type_ = block.types[i];
      PlaceWindow(block.values[i]);
    }
    uint16_t* const codes = codes_.data() + block.first;
    const uint64_t lowest = lowest_;
    if (!block.HasNulls()) {
#pragma GCC unroll 4
      for (size_t i = 0; i < block.size; ++i) {
        const uint64_t code = block.values[i] - lowest;
        if (code >= kWindow) return false;
        ++counts_[code];
        codes[i] = code;
      }
      return true;
    }
    for (size_t i = 0; i < block.size; ++i) {
      // Nulls may come at random, so they take no branch.
      const uint64_t is_value = block.types[i] == kNullType ? 0 : ~uint64_t{0};
      const uint64_t place = (block.values[i] - lowest) & is_value;
      if (place >= kWindow) return false;
      const uint64_t code = place | (kNullCode & ~is_value);
      ++counts_[code];
      codes[i] = code;
    }
    return true;
  }

  void Scatter(const KeyRules& rules, size_t rows, uint32_t* out) {
    const bool nulls_lead = rules.missing == MissingPlace::kFirst;
    const uint32_t flip = rules.descending ? kWindow - 1 : 0;
    uint32_t place = nulls_lead ? counts_[kNullCode] : 0;
    for (uint32_t code = 0; code < kWindow; ++code) {
      place += std::exchange(counts_[code ^ flip], place);
    }
    counts_[kNullCode] = nulls_lead ? 0 : place;
    const uint16_t* const codes = codes_.data();
#pragma GCC unroll 4
    for (size_t row = 0; row < rows; ++row) out[counts_[codes[row]]++] = row;
  }

 private:
  // The window must not wrap around from the highest integer to the lowest.
  void PlaceWindow(uint64_t value) {
    const uint64_t bias = FormOf(type_) == Form::kInt64 ? kSignBit : 0;
    const uint64_t middle = std::clamp<uint64_t>(value ^ bias, kWindow / 2, -uint64_t{kWindow / 2});
    lowest_ = (middle - kWindow / 2) ^ bias;
  }

  // That of the first value, once there is one.
  uint8_t type_ = kNullType;
  uint64_t lowest_ = 0;
  // A key is read only once, so it does no harm if a projection's answers change.
  Buffer<uint16_t> codes_;
  std::array<uint32_t, kWindow + 1> counts_{};
};

}  // namespace

std::optional<Status> OrderByCounting(const SortKeys& keys, uint32_t* out) {
  CountingSort sort;
  if (!sort.Open(keys.rows())) return Status::kOutOfMemory;
  Arena arena;
  for (Block block; !block.IsLast(keys);) {
    if (const Status status = block.ReadNext(keys, arena); status != Status::kOk) return status;
    if (!sort.Count(block)) return std::nullopt;
  }
  sort.Scatter(keys.RulesOf(0), keys.rows(), out);
  return Status::kOk;
}

}  // namespace orderby
