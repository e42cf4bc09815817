#pragma once

// From what a projection gives to what the library orders. Floating-point numbers are read only by
// their bits, since this is compiled with the program's flags.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <functional>
#include <iterator>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include "orderby/detail/permute.h"
#include "orderby/detail/row_key.h"
#include "orderby/options.h"

namespace orderby::detail {

template <typename Projection>
struct Key {
  Projection projection;
  KeyOptions options{};
};

template <typename Projection>
Key<Projection> AsKey(Projection projection) {
  return {std::move(projection)};
}
template <typename Projection>
Key<Projection> AsKey(Key<Projection> key) {
  return key;
}

template <typename Value>
inline constexpr bool kIsOptional = false;
template <typename Value>
inline constexpr bool kIsOptional<std::optional<Value>> = true;

template <typename Value>
constexpr KeyKind KindOf() {
  if constexpr (kIsOptional<Value>) {
    return KindOf<std::remove_cv_t<typename Value::value_type>>();
  } else if constexpr (std::is_enum_v<Value>) {
    return KindOf<std::underlying_type_t<Value>>();
  } else if constexpr (std::is_integral_v<Value>) {
    if (sizeof(Value) > sizeof(uint64_t)) return KeyKind::kUnsupported;
    return std::is_signed_v<Value> ? KeyKind::kSigned : KeyKind::kUnsigned;
  } else if constexpr (std::is_floating_point_v<Value>) {
    if (std::is_same_v<Value, double>) return KeyKind::kDouble;
    return std::is_same_v<Value, float> ? KeyKind::kSigned : KeyKind::kUnsupported;
  } else {
    return std::is_convertible_v<const Value&, std::string_view> ? KeyKind::kText
                                                                 : KeyKind::kUnsupported;
  }
}

template <typename Bits, typename Float>
Bits BitsOf(const Float& value) {
  static_assert(sizeof(Bits) == sizeof(Float));
  Bits bits;
  std::memcpy(&bits, &value, sizeof bits);
  return bits;
}

// As a signed integer in the same order. A cast to double may take a subnormal number for zero.
inline void AnswerWithFloat(const KeyRequest& request, size_t i, uint32_t bits) {
  constexpr uint32_t kInfinity = 0x7F800000;
  const uint64_t magnitude = bits & INT32_MAX;
  if (magnitude > kInfinity) return request.SetNull(i);
  request.SetNumber(i, bits == magnitude ? magnitude : -magnitude);
}

template <typename Value>
void Answer(const KeyRequest& request, size_t i, const Value& value) {
  if constexpr (kIsOptional<Value>) {
    value.has_value() ? Answer(request, i, *value) : request.SetNull(i);
  } else if constexpr (std::is_same_v<Value, double>) {
    request.SetNumber(i, BitsOf<uint64_t>(value));
  } else if constexpr (std::is_same_v<Value, float>) {
    AnswerWithFloat(request, i, BitsOf<uint32_t>(value));
  } else if constexpr (std::is_integral_v<Value> || std::is_enum_v<Value>) {
    request.SetNumber(i, static_cast<uint64_t>(value));
  } else if constexpr (std::is_bounded_array_v<Value>) {
    // Text that fills its array has no terminator.
    request.SetText(i, {std::begin(value), std::find(std::begin(value), std::end(value), '\0')});
  } else if constexpr (std::is_pointer_v<Value>) {
    value != nullptr ? request.SetText(i, value) : request.SetNull(i);
  } else {
    request.SetText(i, value);
  }
}

// A row is always given as an lvalue, so that no projection can move from it.
template <typename Projection, typename Iterator>
concept Projects = std::is_invocable_v < Projection&,
        std::iter_reference_t<Iterator>
& > ;

template <typename Projection, typename Iterator>
constexpr KeyKind KindOfProjection() {
  if constexpr (Projects<Projection, Iterator>) {
    using Result = std::invoke_result_t<Projection&, std::iter_reference_t<Iterator>&>;
    if constexpr (!std::is_void_v<Result>) return KindOf<std::remove_cvref_t<Result>>();
  }
  return KeyKind::kUnsupported;
}

// Does not compile unless the projection gives a key, and then says why in one line.
template <typename Projection, typename Iterator>
constexpr bool CheckProjection() {
  constexpr bool kProjects = Projects<Projection, Iterator>;
  constexpr bool kGivesKey = KindOfProjection<Projection, Iterator>() != KeyKind::kUnsupported;
  static_assert(kProjects, "orderby: a key must be a member of the row, or a function of one row");
  static_assert(!kProjects || kGivesKey,
                "orderby: a key must give an integer, an enum, float, double, bool or a string, or "
                "a std::optional of one");
  return kGivesKey;
}

template <typename Iterator, typename Projection>
struct ProjectedKey {
  Iterator rows;
  Key<Projection>& key;

  // The result points at this.
  RowKey Erased() { return {KindOfProjection<Projection, Iterator>(), key.options, this, Read}; }

  static void Read(void* context, const KeyRequest& shared) {
    // Local copies stay in registers while the answers are stored.
    const auto self = *static_cast<const ProjectedKey*>(context);
    const KeyRequest request = shared;
    for (size_t i = 0; i < request.size; ++i) {
      auto&& row = *At(self.rows, request.RowAt(i));
      Answer(request, i, std::invoke(self.key.projection, row));
    }
  }
};

}  // namespace orderby::detail
