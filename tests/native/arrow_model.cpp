#include "arrow_model.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "support/bits.h"

namespace orderby::test {
namespace {

using Kind = ArrowType::Kind;

// The types of indices come first.
constexpr size_t kIndexTypes = 8;
constexpr auto kTypes = std::to_array<ArrowType>({
    {"c", Kind::kSigned, 1},
    {"C", Kind::kUnsigned, 1},
    {"s", Kind::kSigned, 2},
    {"S", Kind::kUnsigned, 2},
    {"i", Kind::kSigned, 4},
    {"I", Kind::kUnsigned, 4},
    {"l", Kind::kSigned, 8},
    {"L", Kind::kUnsigned, 8},
    {"n", Kind::kNull, 0},
    {"b", Kind::kBool, 0},
    {"e", Kind::kFloat, 2},
    {"f", Kind::kFloat, 4},
    {"g", Kind::kFloat, 8},
    {"d:9,2,32", Kind::kSigned, 4},
    {"d:18,2,64", Kind::kSigned, 8},
    {"d:38,-2", Kind::kSigned, 16},
    {"d:76,2,256", Kind::kSigned, 32},
    {"tdD", Kind::kSigned, 4},
    {"tdm", Kind::kSigned, 8},
    {"ttm", Kind::kSigned, 4},
    {"ttn", Kind::kSigned, 8},
    {"tsu:UTC", Kind::kSigned, 8},
    {"tDs", Kind::kSigned, 8},
    {"w:0", Kind::kFixed, 0},
    {"w:11", Kind::kFixed, 11},
    {"z", Kind::kOffsets, 4},
    {"Z", Kind::kOffsets, 8},
    {"vz", Kind::kViews, 16},
    {"u", Kind::kOffsets, 4, true},
    {"U", Kind::kOffsets, 8, true},
    {"vu", Kind::kViews, 16, true},
});
constexpr size_t kViewedBuffers = 2;

void AppendInteger(std::vector<uint8_t>& bytes, uint64_t integer, size_t width) {
  for (size_t i = 0; i < width; ++i) bytes.push_back(integer >> 8 * i);
}

void SetBit(std::vector<uint8_t>& bitmap, size_t at, bool bit) {
  bitmap.resize(at / 8 + 1);
  bitmap[at / 8] |= static_cast<int>(bit) << at % 8;
}

// Without the sizes that end the buffers of views.
size_t BufferCountOf(const ArrowType& type) {
  if (type.kind == Kind::kViews) return 2 + kViewedBuffers;
  return type.kind == Kind::kOffsets ? 3 : 2;
}

double FromHalf(uint16_t bits) {
  const int exponent = bits >> 10 & 31;
  const int fraction = bits & 1023;
  double magnitude = fraction == 0 ? INFINITY : NAN;
  if (exponent == 0) magnitude = std::ldexp(fraction, -24);
  if (exponent > 0 && exponent < 31) magnitude = std::ldexp(1024 + fraction, exponent - 25);
  return bits >= 0x8000 ? -magnitude : magnitude;
}

}  // namespace

ArrowModel::ArrowModel(Choices& choices, size_t rows) : choices_(choices) {
  types_.push_back(kTypes[choices.Below(kTypes.size())]);
  while (types_.size() < 3 && choices.OneIn(3))
    types_.push_back(kTypes[choices.Below(kIndexTypes)]);
  latest_.resize(types_.size());
  for (const ArrowType& type : types_) {
    ArrowSchema schema{};
    schema.format = type.format;
    schema.dictionary = schemas_.empty() ? nullptr : &schemas_.back();
    schema.release = [](ArrowSchema*) {};
    schemas_.push_back(schema);
  }
  while (cells_.size() < rows) {
    const size_t left = rows - cells_.size();
    const Made made =
        MakeArray(types_.size() - 1, choices.OneIn(3) ? left : choices.Below(left + 1));
    arrays_.push_back(made.array);
    cells_.insert(cells_.end(), made.cells.begin(), made.cells.end());
  }
}

ArrowModel::Made ArrowModel::MakeArray(size_t level, size_t length) {
  const ArrowType& type = types_[level];
  Made made{};
  const std::vector<Cell> entries =
      level > 0 ? AttachDictionary(level, made.array) : std::vector<Cell>{};
  const size_t offset = choices_.OneIn(2) ? 0 : choices_.Below(20);
  const bool is_all_null = level > 0 && entries.empty();
  const bool has_nulls = is_all_null || choices_.OneIn(2);
  std::vector<Bytes> buffers(BufferCountOf(type));
  if (type.kind == Kind::kOffsets) AppendInteger(buffers[1], 0, type.width);
  for (size_t row = 0; row < offset + length; ++row) {
    const bool is_null = is_all_null || (has_nulls && choices_.OneIn(4));
    SetBit(buffers[0], row, !is_null);
    Cell cell;
    if (is_null && (level > 0 || type.kind == Kind::kViews)) {
      for (size_t i = 0; i < type.width; ++i) buffers[1].push_back(choices_.Byte());
    } else {
      cell = AppendValue(type, level > 0 ? &entries : nullptr, row, buffers);
    }
    if (row >= offset) made.cells.push_back(is_null ? Cell{} : cell);
  }
  made.array.length = static_cast<int64_t>(length);
  made.array.offset = static_cast<int64_t>(offset);
  made.array.null_count = has_nulls ? -1 : 0;
  Export(type, std::move(buffers), made.array);
  return made;
}

std::vector<Cell> ArrowModel::AttachDictionary(size_t level, ArrowArray& array) {
  std::optional<Made>& dictionary = latest_[level];
  if (!dictionary || choices_.OneIn(2)) dictionary = MakeArray(level - 1, choices_.Below(40));
  array.dictionary = &dictionaries_.emplace_back(dictionary->array);
  return dictionary->cells;
}

Cell ArrowModel::AppendValue(const ArrowType& type, const std::vector<Cell>* entries, size_t row,
                             std::vector<Bytes>& buffers) {
  if (entries != nullptr) {
    const size_t index = choices_.Below(entries->size());
    AppendInteger(buffers[1], index, type.width);
    return (*entries)[index];
  }
  if (type.kind == Kind::kNull) return {};
  if (type.kind == Kind::kBool) {
    const bool bit = choices_.OneIn(2);
    SetBit(buffers[1], row, bit);
    return {{bit ? 1 : 0, ""}};
  }
  if (type.kind < Kind::kFixed) return AppendNumber(type, buffers[1]);
  const std::string string = MakeString(type);
  AppendString(type, string, buffers);
  return {{0, string}};
}

void ArrowModel::Export(const ArrowType& type, std::vector<Bytes> buffers, ArrowArray& array) {
  if (type.kind == Kind::kViews) {
    Bytes sizes;
    for (size_t i = 0; i < kViewedBuffers; ++i) AppendInteger(sizes, buffers[2 + i].size(), 8);
    buffers.push_back(sizes);
  }
  const auto length = static_cast<size_t>(array.length);
  std::vector<const void*>& list = buffer_lists_.emplace_back();
  for (size_t i = 0; i < buffers.size() && type.kind != Kind::kNull; ++i) {
    uint8_t* const kept = i == 0 && array.null_count == 0 ? nullptr : Keep(buffers[i]);
    list.push_back(kept);
    // The first and the last offset give the size of the data.
    const size_t trusted = type.kind == Kind::kOffsets ? 1 : 0;
    if (i == 1 && length > trusted && type.width > 0) {
      untrusted_.push_back(
          {kept + (array.offset + trusted) * type.width, (length - trusted) * type.width});
    }
  }
  array.n_buffers = static_cast<int64_t>(list.size());
  array.buffers = list.data();
  array.release = [](ArrowArray*) {};
}

// A few bytes at one end, and all zeros or all ones at the other, reach the edges of every type.
Cell ArrowModel::AppendNumber(const ArrowType& type, Bytes& values) {
  constexpr std::array<uint8_t, 6> kEdges = {0, 1, 0x7C, 0x7F, 0x80, 0xFF};
  Bytes bytes(type.width, choices_.OneIn(2) ? 0 : 0xFF);
  for (size_t i = choices_.Below(type.width + 1); i-- > 0;) {
    bytes[i] = choices_.OneIn(4) ? choices_.Byte() : kEdges[choices_.Below(kEdges.size())];
  }
  if (choices_.OneIn(4)) std::reverse(bytes.begin(), bytes.end());
  values.insert(values.end(), bytes.begin(), bytes.end());
  if (type.kind != Kind::kFloat) {
    if (type.kind == Kind::kSigned) bytes.back() ^= 0x80;
    return {{0, std::string(bytes.rbegin(), bytes.rend())}};
  }
  const double number = type.width == 2   ? FromHalf(LoadUnaligned<uint16_t>(bytes.data()))
                        : type.width == 4 ? LoadUnaligned<float>(bytes.data())
                                          : LoadUnaligned<double>(bytes.data());
  return std::isnan(number) ? Cell{} : Cell{{number, ""}};
}

std::string ArrowModel::MakeString(const ArrowType& type) {
  constexpr std::array<char, 6> kLetters = {'a', 'A', 'b', 'Z', '\0', '\xC3'};
  std::string string(type.kind == Kind::kFixed ? type.width : choices_.Below(20), 'a');
  for (char& letter : string) {
    if (choices_.OneIn(4)) letter = kLetters[choices_.Below(kLetters.size())];
  }
  return string;
}

void ArrowModel::AppendString(const ArrowType& type, const std::string& string,
                              std::vector<Bytes>& buffers) {
  const auto append = [&](Bytes& to, size_t size) {
    for (size_t i = 0; i < size; ++i) to.push_back(i < string.size() ? string[i] : 0);
  };
  if (type.kind == Kind::kFixed) return append(buffers[1], string.size());
  if (type.kind == Kind::kOffsets) {
    append(buffers[2], string.size());
    return AppendInteger(buffers[1], buffers[2].size(), type.width);
  }
  AppendInteger(buffers[1], string.size(), 4);
  if (string.size() <= 12) return append(buffers[1], 12);
  const size_t number = choices_.Below(kViewedBuffers);
  append(buffers[1], 4);
  AppendInteger(buffers[1], number, 4);
  AppendInteger(buffers[1], buffers[2 + number].size(), 4);
  append(buffers[2 + number], string.size());
}

uint8_t* ArrowModel::Keep(const Bytes& bytes) { return buffers_.emplace_back(bytes).data(); }

void ArrowModel::Damage() {
  for (size_t count = 1 + choices_.Below(3); count > 0 && !untrusted_.empty(); --count) {
    const Untrusted part = untrusted_[choices_.Below(untrusted_.size())];
    uint8_t& byte = part.bytes[choices_.Below(part.size)];
    byte = choices_.OneIn(2) ? choices_.Byte() : byte + 1;
  }
}

}  // namespace orderby::test
