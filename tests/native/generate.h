#pragma once

#include "choices.h"
#include "model.h"

namespace orderby::test {

// The rank of each kind of value. All members of a document have names, and none of a list has.
enum Kind : uint8_t {
  kMissing = 1,
  kSmallInteger,
  kDouble,
  kSigned,
  kUnsigned,
  kAnyNumber,
  kText,
  kBytes,
  kList,
  kDocument,
};

// A well-formed table of up to three keys, with any rules and any page.
Table GenerateTable(size_t rows, Choices& choices);

}  // namespace orderby::test
