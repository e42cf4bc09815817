#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>

#include "support/buffer.h"

namespace orderby {

// The bytes that one key's slices point into. Growing moves them, so hold offsets, not pointers.
class Arena {
 public:
  // This much is readable past the capacity, so that a wide load never needs a length check.
  static constexpr size_t kPadding = 16;

  [[nodiscard]] bool Reserve(uint64_t capacity) {
    if (capacity <= capacity_ && data() != nullptr) return true;
    if (capacity > kMaxCapacity) return false;
    const auto needed = static_cast<size_t>(capacity);
    const size_t roomy = std::min(std::max(needed, capacity_ + capacity_ / 2), kMaxCapacity);
    // Where memory is short, a little to spare still lets small additions succeed.
    return Resize(roomy) || Resize(std::min(needed + needed / 64, roomy)) || Resize(needed);
  }
  [[nodiscard]] bool ReserveMore(uint64_t extra) { return Reserve(size_ + extra); }
  // The bytes must not be the arena's own.
  [[nodiscard]] bool Append(const void* bytes, size_t size) {
    if (!ReserveMore(size)) return false;
    std::memcpy(data() + size_, bytes, size);
    size_ += size;
    return true;
  }
  void Shrink(size_t capacity) {
    capacity_ = std::min(capacity, capacity_);
    size_ = std::min(size_, capacity_);
    bytes_.Shrink(capacity_ + kPadding);
  }

  // Both need room reserved beforehand.
  void Push(uint8_t byte) { bytes_[size_++] = byte; }
  void set_size(size_t size) { size_ = size; }

  uint8_t* data() const { return bytes_.data(); }
  size_t size() const { return size_; }
  size_t capacity() const { return capacity_; }

 private:
  static constexpr size_t kMaxCapacity = Buffer<uint8_t>::kMaxSize - kPadding;

  bool Resize(size_t capacity) {
    if (!bytes_.Reserve(capacity + kPadding)) return false;
    capacity_ = capacity;
    return true;
  }

  Buffer<uint8_t> bytes_;
  size_t size_ = 0;
  size_t capacity_ = 0;
};

}  // namespace orderby
