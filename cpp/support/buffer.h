#pragma once

#include <cstddef>
#include <cstdlib>
#include <utility>

#include "support/reallocate.h"

namespace orderby {

// Uninitialised storage that reports exhaustion. std::vector would abort the whole module instead,
// because the core is built without exceptions.
template <typename T>
class Buffer {
 public:
  // Emscripten's sbrk takes a signed 32-bit size, so one block stays under 2 GiB.
  static constexpr size_t kMaxSize = 0x7FF00000 / sizeof(T);

  Buffer() = default;
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { std::free(data_); }

  // Keeps the contents. After a failure the buffer is as it was.
  [[nodiscard]] bool Reserve(size_t size) { return size <= capacity_ || Grow(size); }

  // Keeps the first `size` items, and gives back the rest if it can.
  void Shrink(size_t size) {
    if (size >= capacity_) return;
    if (size == 0) {
      std::free(std::exchange(data_, nullptr));
    } else if (void* moved = std::realloc(data_, size * sizeof(T))) {
      data_ = static_cast<T*>(moved);
    }
    capacity_ = size;
  }

  size_t capacity() const { return capacity_; }
  T* data() const { return data_; }
  T& operator[](size_t at) const { return data_[at]; }

 private:
  [[gnu::noinline]] bool Grow(size_t size) {
    if (size > kMaxSize) return false;
    void* moved = Reallocate(data_, capacity_ * sizeof(T), size * sizeof(T));
    if (moved == nullptr) return false;
    data_ = static_cast<T*>(moved);
    capacity_ = size;
    return true;
  }

  T* data_ = nullptr;
  size_t capacity_ = 0;
};

}  // namespace orderby
