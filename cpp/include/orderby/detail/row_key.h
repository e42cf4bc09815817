#pragma once

// What Sort's templates share with the compiled library.

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "orderby/options.h"
#include "orderby/order_status.h"

namespace orderby::detail {

inline constexpr size_t kMaxRows = size_t{1} << 27;

enum class KeyKind : uint8_t { kUnsupported, kSigned, kUnsigned, kDouble, kText };

class TextWriter;

// The library's request for one key of some rows. Each of them gets one of the three answers.
struct KeyRequest {
  size_t size;
  // The rows. Without a list, they are those from `first` on.
  const uint32_t* listed;
  size_t first;
  uint64_t* values;
  uint8_t* types;
  TextWriter* text;

  size_t RowAt(size_t i) const { return listed == nullptr ? first + i : listed[i]; }

  void SetNumber(size_t i, uint64_t bits) const { values[i] = bits; }
  // Copies the text, which may be a temporary.
  void SetText(size_t i, std::string_view value) const;
  void SetNull(size_t i) const {
    values[i] = 0;
    types[i] = 0;
  }
};

// A projection of some rows, with its types erased.
struct RowKey {
  KeyKind kind;
  KeyOptions options;
  void* context;
  void (*read)(void* context, const KeyRequest& request);
};

// Fills `order`, which has an entry for each row. What a projection throws passes through.
OrderStatus OrderByRowKeys(std::span<const RowKey> keys, std::span<uint32_t> order);

}  // namespace orderby::detail
