#include "columns/arrow_column.h"

#include <algorithm>
#include <bit>
#include <charconv>
#include <optional>
#include <string_view>

#include "support/bits.h"

namespace orderby {
namespace {

constexpr int kMaxNestedDictionaries = 8;
// Keeps every product of a row and a width within 64 bits.
constexpr int64_t kMaxRowNumber = int64_t{1} << 32;
// Validity, values and, for strings, data. A view has the sizes of its data last.
constexpr int64_t kStringBuffers = 3;

std::optional<uint32_t> ParseCount(std::string_view digits) {
  int32_t count = 0;
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), count);
  if (error != std::errc{} || end != digits.data() + digits.size() || count < 0) return {};
  return count;
}

Chunk ChunkOfStrings(Layout layout, uint32_t width, bool is_text) {
  return {.layout = layout,
          .type = MakeType(kValueRank, is_text ? Form::kText : Form::kBytes),
          .width = width};
}

// "d:precision,scale", and then ",bits" unless those are 128.
std::optional<Chunk> ChunkOfDecimals(std::string_view format) {
  const bool has_bits = std::count(format.begin(), format.end(), ',') > 1;
  const uint32_t bits =
      has_bits ? ParseCount(format.substr(format.rfind(',') + 1)).value_or(0) : 128;
  if (!std::has_single_bit(bits) || bits < 32 || bits > 256) return {};
  return ChunkOfNumbers(Layout::kSigned, bits / 8);
}

// A column has one unit and one scale, so times and decimals go by their stored integers.
std::optional<Chunk> ChunkOfFormat(std::string_view format) {
  if (format.size() == 1) {
    if (const size_t at = std::string_view("cCsSiIlL").find(format); at != std::string_view::npos) {
      return ChunkOfNumbers(at % 2 == 0 ? Layout::kSigned : Layout::kUnsigned, 1 << at / 2);
    }
    if (const size_t at = std::string_view("efg").find(format); at != std::string_view::npos) {
      return ChunkOfNumbers(Layout::kFloat, 2 << at);
    }
  }
  if (format == "n") return Chunk{};
  if (format == "b") return ChunkOfNumbers(Layout::kBits, 0);
  if (format == "u" || format == "z") return ChunkOfStrings(Layout::kOffsets, 4, format == "u");
  if (format == "U" || format == "Z") return ChunkOfStrings(Layout::kOffsets, 8, format == "U");
  if (format == "vu" || format == "vz") return ChunkOfStrings(Layout::kViews, 16, format == "vu");
  if (format == "tdD" || format == "tts" || format == "ttm") {
    return ChunkOfNumbers(Layout::kSigned, 4);
  }
  if (format == "tdm" || format == "ttu" || format == "ttn" || format.starts_with("ts") ||
      format.starts_with("tD")) {
    return ChunkOfNumbers(Layout::kSigned, 8);
  }
  if (format.starts_with("d:")) return ChunkOfDecimals(format);
  if (!format.starts_with("w:")) return {};
  const std::optional<uint32_t> width = ParseCount(format.substr(2));
  if (!width) return {};
  return ChunkOfStrings(Layout::kFixed, *width, false);
}

ArrowStatus CheckSchema(const ArrowSchema& schema, int depth = 0) {
  if (schema.release == nullptr || schema.format == nullptr) return ArrowStatus::kMalformed;
  if (!ChunkOfFormat(schema.format) || depth > kMaxNestedDictionaries) {
    return ArrowStatus::kUnsupportedType;
  }
  if (schema.dictionary == nullptr) return ArrowStatus::kOk;
  const std::string_view format = schema.format;
  const bool is_index = format.size() == 1 && format.find_first_of("cCsSiIlL") == 0;
  return is_index ? CheckSchema(*schema.dictionary, depth + 1) : ArrowStatus::kMalformed;
}

const uint8_t* BufferOf(const ArrowArray& array, int64_t index) {
  return static_cast<const uint8_t*>(array.buffers[index]);
}

bool IsSound(const ArrowArray& array) {
  return array.release != nullptr && array.length >= 0 && array.length <= kMaxRowNumber &&
         array.offset >= 0 && array.offset <= kMaxRowNumber && array.n_buffers >= 0 &&
         array.n_buffers <= INT32_MAX && (array.n_buffers == 0 || array.buffers != nullptr);
}

// Each chunk that is exported has a struct of its own for the dictionary that all share.
bool IsSameArray(const ArrowArray& a, const ArrowArray& b) {
  return a.length == b.length && a.offset == b.offset && a.null_count == b.null_count &&
         a.dictionary == b.dictionary &&
         std::equal(a.buffers, a.buffers + a.n_buffers, b.buffers, b.buffers + b.n_buffers);
}

}  // namespace

ArrowStatus ArrowColumn::Open(const ArrowSchema& schema, std::span<const ArrowArray> arrays) {
  array_count_ = 0;
  if (const ArrowStatus status = CheckSchema(schema); status != ArrowStatus::kOk) return status;
  // Chunks point at each other and at extents, so all room is taken first.
  size_t chunks = 0;
  size_t extents = 0;
  for (const ArrowArray& given : arrays) {
    const ArrowArray* array = &given;
    for (const ArrowSchema* type = &schema; type != nullptr; type = type->dictionary) {
      if (array == nullptr || !IsSound(*array)) return ArrowStatus::kMalformed;
      ++chunks;
      extents += array->n_buffers;
      array = array->dictionary;
    }
  }
  if (!chunks_.Reserve(chunks) || !extents_.Reserve(extents)) return ArrowStatus::kOutOfMemory;

  chunk_count_ = arrays.size();
  extent_count_ = 0;
  for (size_t i = 0; i < arrays.size(); ++i) {
    const ArrowArray& array = arrays[i];
    if (!Describe(schema, array, chunks_[i])) return ArrowStatus::kMalformed;
    if (i > 0 && schema.dictionary != nullptr &&
        IsSameArray(*array.dictionary, *arrays[i - 1].dictionary)) {
      chunks_[i].dictionary = chunks_[i - 1].dictionary;
    }
  }
  array_count_ = arrays.size();
  return ArrowStatus::kOk;
}

bool ArrowColumn::Describe(const ArrowSchema& schema, const ArrowArray& array, Chunk& chunk) {
  chunk = ChunkOfFormat(schema.format).value_or(Chunk{});
  if (schema.dictionary != nullptr) {
    Chunk& dictionary = chunks_[chunk_count_++];
    chunk.dictionary = &dictionary;
    if (!Describe(*schema.dictionary, *array.dictionary, dictionary)) return false;
  }
  chunk.length = array.length;
  if (chunk.length == 0 || chunk.layout == Layout::kNulls) return true;

  const bool has_extents = chunk.layout > Layout::kFixed;
  const int64_t buffers = has_extents ? kStringBuffers : 2;
  if (chunk.layout == Layout::kViews ? array.n_buffers < buffers : array.n_buffers != buffers) {
    return false;
  }
  // A count of -1 is one that nobody has taken.
  chunk.validity = array.null_count == 0 ? nullptr : BufferOf(array, 0);
  if (chunk.validity == nullptr && array.null_count > 0) return false;
  chunk.first_bit = array.offset;
  chunk.values = BufferOf(array, 1);
  if (chunk.values == nullptr) return chunk.layout == Layout::kFixed && chunk.width == 0;
  chunk.values += array.offset * chunk.width;
  return !has_extents || FindExtents(array, chunk);
}

bool ArrowColumn::FindExtents(const ArrowArray& array, Chunk& chunk) {
  chunk.extents = extents_.data() + extent_count_;
  const auto add = [&](int64_t begin, int64_t end) {
    const uint8_t* const data = BufferOf(array, 2 + static_cast<int64_t>(chunk.extent_count++));
    if (begin < 0 || end < begin || (data == nullptr && end != begin)) return false;
    extents_[extent_count_++] = {static_cast<uint64_t>(begin), static_cast<size_t>(end - begin),
                                 end == begin ? data : data + begin};
    return true;
  };
  if (chunk.layout == Layout::kOffsets) {
    const auto offset = [&](size_t row) {
      const uint8_t* const item = chunk.values + row * chunk.width;
      return chunk.width == 4 ? LoadUnaligned<int32_t>(item) : LoadUnaligned<int64_t>(item);
    };
    return add(offset(0), offset(chunk.length));
  }
  const uint8_t* const sizes = BufferOf(array, array.n_buffers - 1);
  for (int64_t i = 0; i < array.n_buffers - kStringBuffers; ++i) {
    if (sizes == nullptr || !add(0, LoadUnaligned<int64_t>(sizes + i * sizeof i))) return false;
  }
  return true;
}

}  // namespace orderby
