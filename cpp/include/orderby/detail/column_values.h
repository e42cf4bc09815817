#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "orderby/arrow_arrays.h"

namespace orderby::detail {

// No span can point at the values of a std::vector<bool>.
class BoolVector {
 public:
  constexpr BoolVector(const std::vector<bool>& values) : values_(&values) {}

  size_t size() const { return values_->size(); }
  bool operator[](size_t row) const { return (*values_)[row]; }

 private:
  const std::vector<bool>* values_;
};

template <typename... Values>
using SpansOr = std::variant<std::span<const Values>..., BoolVector, ArrowArrays>;

// Whichever of the two int64_t is not.
using OtherLong = std::conditional_t<std::is_same_v<int64_t, long>, long long, long>;

// A program can see the indices of the alternatives, so new ones go at the end. Plain char is left
// out, or one string would pass for a column.
using ValuesVariant = SpansOr<double, int64_t, std::string_view, std::string, float, bool,
                              signed char, short, int, OtherLong, unsigned char, unsigned short,
                              unsigned int, unsigned long, unsigned long long>;

template <typename Values>
concept ColumnSource = std::is_convertible_v<Values, ValuesVariant>;

template <typename Values>
concept OtherRange = !ColumnSource<Values> && requires(Values & values) {
  std::begin(values);
};

// The variant, with one line for a wrong type instead of pages of candidates.
struct ColumnValues : ValuesVariant {
  using ValuesVariant::ValuesVariant;

  // NOLINTBEGIN(bugprone-forwarding-reference-overload): they are constrained.
  template <ColumnSource Values>
  constexpr ColumnValues(Values&& values) : ValuesVariant(std::forward<Values>(values)) {}

  template <OtherRange Values>
  ColumnValues(Values&& /*values*/) {
    constexpr bool kIsColumn = ColumnSource<Values>;
    static_assert(kIsColumn,
                  "orderby: a column must be a vector, array or span of integers, float, double, "
                  "bool, std::string or std::string_view, or ArrowArrays");
  }
  // NOLINTEND(bugprone-forwarding-reference-overload)

  // From a variant of some of the same spans.
  template <typename... Values>
  ColumnValues(const std::variant<std::span<const Values>...>& spans)
      : ValuesVariant(std::visit([](auto span) { return ValuesVariant(span); }, spans)) {}
};

}  // namespace orderby::detail
