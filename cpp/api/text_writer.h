#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "keys/natural_key.h"
#include "keys/text_key.h"
#include "orderby/options.h"
#include "support/status.h"
#include "tuples/arena.h"
#include "tuples/tuple.h"

namespace orderby::detail {

// Appends text to an arena as bytes that are in the order of a collation. Natural keys are made
// straight from the caller's text, which saves copying it first.
class TextWriter {
 public:
  TextWriter(Collation collation, Arena& arena)
      : collation_(collation), arena_(arena), start_(arena.size()) {}

  uint64_t RoomFor(std::string_view text) const {
    return collation_ == Collation::kNatural ? MaxNaturalKeySize(text.size()) : text.size();
  }

  // Gives the tuple's value. It means nothing unless Finish succeeds.
  uint64_t Write(std::string_view text) {
    has_memory_ = has_memory_ && arena_.ReserveMore(RoomFor(text));
    if (!has_memory_) return 0;
    const std::span bytes(reinterpret_cast<const uint8_t*>(text.data()), text.size());
    const size_t begin = arena_.size();
    uint8_t* const out = arena_.data() + begin;
    const auto fold = [](uint8_t byte) { return FoldAsciiByte(byte); };
    const uint8_t* const end = collation_ == Collation::kNatural
                                   ? WriteNaturalKey(bytes, TextMode::kNatural, out, fold)
                                   : std::copy(bytes.begin(), bytes.end(), out);
    arena_.set_size(begin + (end - out));
    return Slice::Between(begin, arena_.size()).Pack();
  }

  Status Finish() {
    if (collation_ == Collation::kCaseless) {
      FoldAscii({arena_.data() + start_, arena_.size() - start_});
    }
    return has_memory_ ? Status::kOk : Status::kOutOfMemory;
  }

 private:
  const Collation collation_;
  Arena& arena_;
  const size_t start_;
  bool has_memory_ = true;
};

}  // namespace orderby::detail
