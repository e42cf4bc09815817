#pragma once

#include <cstddef>
#include <cstdint>

#include "sort/group_sorter.h"
#include "view/stored_column.h"

namespace orderby::view {

// A column of a view, with the links that let the view list it without allocating.
struct ViewColumn : StoredColumn {
  using StoredColumn::StoredColumn;

  ViewColumn* next_owned = nullptr;
  ViewColumn* next_key = nullptr;
};

// The order of slots under a view's keys: by each column in turn, and then by slot.
class KeyList {
 public:
  void Clear() { first_ = nullptr; }
  // The key goes before those that are there. A column can be listed only once.
  void Prepend(ViewColumn& column, const KeyRules& rules);
  ViewColumn* first() const { return first_; }

  // A slot's word in an OrderTree.
  uint64_t WordOf(uint32_t slot) const;
  bool IsBefore(uint32_t slot, uint32_t other) const;

  // Sorts the page of `count` words that are ascending slots, and leaves slots there.
  void Sort(Workspace space, size_t count) const;

 private:
  ViewColumn* first_ = nullptr;
};

}  // namespace orderby::view
