#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "keys/key_rules.h"
#include "sort/range.h"
#include "tuples/tuple.h"

namespace orderby::test {

// A value as a dialect means it, before it becomes a tuple.
struct Value {
  int rank = 0;
  Form form = Form::kNone;
  // The bits of a number. A decimal holds a double's, and crosses as that double's exact digits.
  uint64_t bits = 0;
  std::string bytes{};
  std::vector<Value> members{};
  // Only for a member.
  std::optional<std::string> name{};
};

struct Key {
  KeyRules rules;
  std::vector<Value> values;
};

struct Table {
  size_t rows;
  std::vector<Key> keys;
  Range page;
};

using Order = std::vector<uint32_t>;

}  // namespace orderby::test
