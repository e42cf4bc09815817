#pragma once

#include <cstdint>
#include <string_view>

namespace orderby {

enum class OrderStatus : uint8_t {
  kOk,
  kNoColumns,
  kUnequalLengths,
  kWrongValidityLength,
  kTooManyRows,  // More than 2^27.
  kOutOfMemory,  // Also for 2 GiB of text in one key, or 1 GiB in natural order.
  kUnsupportedArrowType,
  kInvalidArrowArray,
};

// The status as a phrase, for a message.
std::string_view Describe(OrderStatus status);

}  // namespace orderby
