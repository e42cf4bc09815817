#pragma once

#include <cstddef>
#include <cstdint>

namespace orderby {

// How a tuple's eight value bytes are to be read. Mirrored by js/engine/bridge/protocol.ts.
enum class Form : uint8_t {
  kNone,  // A missing value, or any other type with a single member.
  kFloat64,
  kInt64,
  kUint64,
  // The rest are slices of the arena.
  kDecimal,  // An exact number of any size as ASCII, such as "-12.5E+400".
  kText,     // Bytes that the key's text mode applies to.
  kBytes,    // Bytes that compare as they are.
  kTokens,   // A nested value; see keys/token_key.h.
};

// A tuple's type is one byte: the rank that its dialect gives the type, then the form.
inline constexpr int kFormBits = 3;
inline constexpr int kRankCount = 32;

constexpr uint8_t MakeType(int rank, Form form) {
  return static_cast<uint8_t>(rank << kFormBits | static_cast<int>(form));
}
constexpr int RankOf(uint8_t type) { return type >> kFormBits; }
constexpr Form FormOf(uint8_t type) { return static_cast<Form>(type & ((1 << kFormBits) - 1)); }
constexpr bool IsSlice(Form form) { return form >= Form::kDecimal; }

using FormSet = uint8_t;
constexpr FormSet SetOf(Form form) { return 1 << static_cast<int>(form); }

struct Slice {
  uint32_t start;
  uint32_t length;

  static Slice Unpack(uint64_t value) {
    return {static_cast<uint32_t>(value), static_cast<uint32_t>(value >> 32)};
  }
  static Slice Between(size_t begin, size_t end) {
    return {static_cast<uint32_t>(begin), static_cast<uint32_t>(end - begin)};
  }
  uint64_t Pack() const { return uint64_t{length} << 32 | start; }
  uint64_t end() const { return uint64_t{start} + length; }
};

// One key's (value, type, index) tuples, by column. A tuple's index is its position.
struct TupleColumn {
  uint64_t* values;
  uint8_t* types;
  size_t size;
};

}  // namespace orderby
