#include "orderby/order_status.h"

namespace orderby {

std::string_view Describe(OrderStatus status) {
  switch (status) {
    case OrderStatus::kOk:
      return "no error";
    case OrderStatus::kNoColumns:
      return "there is no column to order by";
    case OrderStatus::kUnequalLengths:
      return "the columns have unequal lengths";
    case OrderStatus::kWrongValidityLength:
      return "a validity bitmap does not have (rows + 7) / 8 bytes, ends before its slice, or "
             "comes with Arrow arrays";
    case OrderStatus::kTooManyRows:
      return "there are more than 2^27 rows";
    case OrderStatus::kOutOfMemory:
      return "there is not enough memory, or too much text in one key";
    case OrderStatus::kUnsupportedArrowType:
      return "an Arrow type has no order: it is nested, an interval, run-end encoded or unknown";
    case OrderStatus::kInvalidArrowArray:
      return "an Arrow array is released, does not fit its schema, or points outside its buffers";
  }
  return "unknown status";
}

}  // namespace orderby
