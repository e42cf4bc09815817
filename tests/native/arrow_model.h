#pragma once

// Random arrays of Arrow's C data interface, beside the values that they stand for.

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "choices.h"
#include "orderby/arrow_arrays.h"

namespace orderby::test {

// Orders as the value does: by a float, or else by bytes, which for an integer start at its top.
using Cell = std::optional<std::pair<double, std::string>>;

struct ArrowType {
  enum Kind : uint8_t { kNull, kBool, kSigned, kUnsigned, kFloat, kFixed, kOffsets, kViews };

  const char* format;
  Kind kind;
  size_t width;
  bool is_text = false;
};

// Each buffer is an allocation of the exact size, so that a sanitizer sees a read past its end.
class ArrowModel {
 public:
  ArrowModel(Choices& choices, size_t rows);
  ArrowModel(const ArrowModel&) = delete;
  ArrowModel& operator=(const ArrowModel&) = delete;

  const ArrowSchema& schema() const { return schemas_.back(); }
  const std::vector<ArrowArray>& arrays() const { return arrays_; }
  // NaN is null here.
  const std::vector<Cell>& cells() const { return cells_; }
  bool is_text() const { return types_.front().is_text; }

  // Changes a few bytes of those that a reader must not trust.
  void Damage();

 private:
  using Bytes = std::vector<uint8_t>;
  struct Made {
    ArrowArray array;
    std::vector<Cell> cells;
  };
  struct Untrusted {
    uint8_t* bytes;
    size_t size;
  };

  // A `level` above 0 is that of a dictionary's indices.
  Made MakeArray(size_t level, size_t length);
  // Gives the entries of the level's latest dictionary, or of a new one.
  std::vector<Cell> AttachDictionary(size_t level, ArrowArray& array);
  // `entries` is null unless the values are indices.
  Cell AppendValue(const ArrowType& type, const std::vector<Cell>* entries, size_t row,
                   std::vector<Bytes>& buffers);
  void Export(const ArrowType& type, std::vector<Bytes> buffers, ArrowArray& array);
  Cell AppendNumber(const ArrowType& type, Bytes& values);
  std::string MakeString(const ArrowType& type);
  void AppendString(const ArrowType& type, const std::string& string, std::vector<Bytes>& buffers);
  uint8_t* Keep(const Bytes& bytes);

  Choices& choices_;
  std::vector<ArrowType> types_;
  std::deque<ArrowSchema> schemas_;
  std::vector<ArrowArray> arrays_;
  std::vector<Cell> cells_;
  // By level.
  std::vector<std::optional<Made>> latest_;
  std::deque<ArrowArray> dictionaries_;
  std::deque<Bytes> buffers_;
  std::deque<std::vector<const void*>> buffer_lists_;
  std::vector<Untrusted> untrusted_;
};

}  // namespace orderby::test
