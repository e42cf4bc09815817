#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iterator>
#include <memory>
#include <new>
#include <ranges>
#include <span>
#include <utility>

#include "orderby/detail/permute.h"
#include "orderby/detail/projected_key.h"
#include "orderby/detail/row_key.h"
#include "orderby/options.h"
#include "orderby/order_status.h"

namespace orderby {
namespace detail {

template <typename Rows>
concept SortableRange =
    std::ranges::random_access_range<Rows> && std::permutable<std::ranges::iterator_t<Rows>>;

// Spares a short list an allocation.
inline constexpr size_t kMaxRowsOrderedOnStack = 64;

// No row moves until the whole order is known, and from then on the library cannot fail.
template <typename Iterator>
OrderStatus SortByRowKeys(Iterator rows, size_t size, std::span<const RowKey> keys) {
  if (size > kMaxRows) return OrderStatus::kTooManyRows;
  std::array<uint32_t, kMaxRowsOrderedOnStack> on_stack;
  std::unique_ptr<uint32_t[]> on_heap;  // NOLINT(modernize-avoid-c-arrays)
  if (size > on_stack.size()) {
    on_heap.reset(new (std::nothrow) uint32_t[size]);
    if (on_heap == nullptr) return OrderStatus::kOutOfMemory;
  }
  const std::span order(on_heap == nullptr ? on_stack.data() : on_heap.get(), size);
  const OrderStatus status = OrderByRowKeys(keys, order);
  if (status == OrderStatus::kOk) Permute(rows, order);
  return status;
}

template <typename Rows, typename... Projections>
OrderStatus SortByKeys(Rows& rows, Key<Projections>... keys) {
  using Iterator = std::ranges::iterator_t<Rows>;
  if constexpr ((CheckProjection<Projections, Iterator>() && ...)) {
    const auto size = static_cast<size_t>(std::ranges::distance(rows));
    const auto first = std::ranges::begin(rows);
    // The projected keys are temporaries, which last until the call returns.
    return SortByRowKeys(first, size,
                         std::array{ProjectedKey<Iterator, Projections>{first, keys}.Erased()...});
  } else {
    return {};
  }
}

}  // namespace detail

// A key for Sort, with options.
//
//   orderby::By(&Row::score, {.direction = orderby::Direction::kDescending})
template <typename Projection>
[[nodiscard]] detail::Key<Projection> By(Projection projection, KeyOptions options) {
  return {std::move(projection), options};
}

// Sorts a random-access range in place by the first key, and ties by the next. Rows that still tie
// keep their order. Without a key, each row is its own.
//
// A key is a projection, or By of one. It gives an integer, an enum, float, double, bool or a
// string, or a std::optional of one. Unless the status is kOk, or if a projection throws, no row
// has moved.
//
//   const orderby::OrderStatus status = orderby::Sort(rows, &Row::name, &Row::score);
template <typename Rows, typename... Keys>
[[nodiscard]] OrderStatus Sort(Rows&& rows, Keys... keys) {
  constexpr bool kIsSortable = detail::SortableRange<Rows>;
  static_assert(kIsSortable,
                "orderby: Sort needs a random-access range of rows that are movable and not const");
  if constexpr (!kIsSortable) {
    return {};
  } else if constexpr (sizeof...(Keys) == 0) {
    return detail::SortByKeys(rows, detail::AsKey(std::identity()));
  } else {
    return detail::SortByKeys(rows, detail::AsKey(std::move(keys))...);
  }
}

}  // namespace orderby
