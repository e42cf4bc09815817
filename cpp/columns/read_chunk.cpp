#include "columns/read_chunk.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <span>

#include "columns/find_string.h"
#include "support/bits.h"

namespace orderby {
namespace {

constexpr size_t kWidestDecimal = 32;

// `sign` is the top bit of a signed integer, and otherwise 0.
template <typename Unsigned>
void LoadIntegers(const uint8_t* values, uint64_t sign, Picks picks, TupleColumn out) {
  const auto load = [=](size_t row) {
    return (LoadUnaligned<Unsigned>(values + row * sizeof(Unsigned)) ^ sign) - sign;
  };
#ifndef __OPTIMIZE_SIZE__
  // GCC vectorises at -O2 only a loop of known length, whose input cannot be its output.
  if (picks.rows == nullptr) {
    std::array<Unsigned, 16> run;
    size_t i = 0;
    for (; i + run.size() <= out.size; i += run.size()) {
      std::memcpy(&run, values + (picks.start + i) * sizeof(Unsigned), sizeof run);
#pragma GCC unroll 8
      for (size_t j = 0; j < run.size(); ++j) out.values[i + j] = (run[j] ^ sign) - sign;
    }
    for (; i < out.size; ++i) out.values[i] = load(picks.start + i);
    return;
  }
#endif
  for (size_t i = 0; i < out.size; ++i) out.values[i] = load(picks[i]);
}

void LoadNumbers(const Chunk& chunk, Picks picks, TupleColumn out) {
  const uint64_t sign = chunk.layout == Layout::kSigned ? uint64_t{1} << (8 * chunk.width - 1) : 0;
  switch (chunk.width) {
    case sizeof(uint8_t):
      return LoadIntegers<uint8_t>(chunk.values, sign, picks, out);
    case sizeof(uint16_t):
      return LoadIntegers<uint16_t>(chunk.values, sign, picks, out);
    case sizeof(uint32_t):
      return LoadIntegers<uint32_t>(chunk.values, sign, picks, out);
    default:
      if (picks.rows != nullptr) return LoadIntegers<uint64_t>(chunk.values, 0, picks, out);
      std::memcpy(out.values, chunk.values + picks.start * chunk.width, out.size * chunk.width);
  }
}

void MarkNulls(const Chunk& chunk, Picks picks, TupleColumn out) {
  const uint8_t* const validity = chunk.validity;
  const size_t first_bit = chunk.first_bit;
  for (size_t i = 0; i < out.size;) {
    // Consecutive rows go by the rest of a byte, so that only its nulls cost anything.
    const size_t bit = first_bit + picks[i];
    const size_t count = picks.rows == nullptr ? std::min(8 - bit % 8, out.size - i) : 1;
    unsigned nulls = ~unsigned{validity[bit / 8]} >> bit % 8 & ((1U << count) - 1);
    for (; nulls != 0; nulls &= nulls - 1) {
      const size_t tuple = i + std::countr_zero(nulls);
      out.types[tuple] = kNullType;
      out.values[tuple] = 0;
    }
    i += count;
  }
}

// From the bits of a float of two or four bytes to those of a double.
void WidenFloats(uint32_t width, TupleColumn out) {
  constexpr int kDoubleFractionBits = 52;
  constexpr int kDoubleBias = 1023;
  const bool is_half = width < sizeof(float);
  const int sign_place = is_half ? 15 : 31;
  const int fraction_bits = is_half ? 10 : 23;
  const int top_exponent = (1 << (sign_place - fraction_bits)) - 1;
  for (size_t i = 0; i < out.size; ++i) {
    const uint64_t magnitude = out.values[i] & LowBits(sign_place);
    const auto exponent = static_cast<int>(magnitude >> fraction_bits);
    // A subnormal number moves up until its leading one is the exponent's lowest bit.
    const int shift = exponent == 0 ? fraction_bits + 1 - BitWidth(magnitude) : 0;
    const uint64_t added = exponent == top_exponent ? 2 * kDoubleBias + 1 - top_exponent
                                                    : kDoubleBias - top_exponent / 2 - shift;
    const uint64_t widened = (magnitude << (kDoubleFractionBits - fraction_bits + shift)) +
                             (added << kDoubleFractionBits);
    out.values[i] = out.values[i] >> sign_place << 63 | (magnitude == 0 ? 0 : widened);
  }
}

// One that 64 bits do not hold becomes its bytes from the top down, in the rank below or above.
Status ReadWideDecimals(const Chunk& chunk, Picks picks, TupleColumn out, Arena& arena) {
  for (size_t i = 0; i < out.size; ++i) {
    if (out.types[i] == kNullType) continue;
    const uint8_t* const bytes = chunk.values + picks[i] * chunk.width;
    const auto low = LoadUnaligned<int64_t>(bytes);
    int64_t excess = 0;
    for (size_t at = sizeof low; at < chunk.width; at += sizeof low) {
      excess |= LoadUnaligned<int64_t>(bytes + at) ^ low >> 63;
    }
    out.values[i] = low;
    if (excess == 0) continue;

    if (!arena.ReserveMore(kWidestDecimal)) return Status::kOutOfMemory;
    const bool is_negative = bytes[chunk.width - 1] >= 0x80;
    const uint8_t padding = is_negative ? 0xFF : 0;
    out.types[i] = MakeType(RankOf(chunk.type) + (is_negative ? -1 : 1), Form::kBytes);
    out.values[i] = Slice::Between(arena.size(), arena.size() + kWidestDecimal).Pack();
    for (size_t at = kWidestDecimal; at-- != 0;) arena.Push(at < chunk.width ? bytes[at] : padding);
  }
  return Status::kOk;
}

// Strings that follow each other in memory are copied as one run.
Status ReadStrings(const Chunk& chunk, Picks picks, TupleColumn out, Arena& arena) {
  const uint8_t* run = nullptr;
  size_t run_size = 0;
  const auto copy_run = [&] { return run == nullptr || arena.Append(run, run_size); };
  for (size_t i = 0; i < out.size; ++i) {
    if (out.types[i] == kNullType) continue;
    std::span<const uint8_t> string;
    if (!FindString(chunk, picks[i], string)) return Status::kMalformed;
    if (string.data() != run + run_size) {
      if (!copy_run()) return Status::kOutOfMemory;
      run = string.data();
      run_size = 0;
    }
    const size_t start = arena.size() + run_size;
    run_size += string.size();
    out.values[i] = Slice::Between(start, start + string.size()).Pack();
  }
  return copy_run() ? Status::kOk : Status::kOutOfMemory;
}

}  // namespace

Status ReadChunk(const Chunk& chunk, Picks picks, TupleColumn out, Arena& arena) {
  if (out.size == 0) return Status::kOk;
  const bool is_string = chunk.layout >= Layout::kFixed;
  const bool is_wide = chunk.width > sizeof(uint64_t);
  std::memset(out.types, chunk.layout == Layout::kNulls ? kNullType : chunk.type, out.size);
  if (chunk.layout <= Layout::kBits) {
    const bool has_bits = chunk.layout == Layout::kBits;
    for (size_t i = 0; i < out.size; ++i) {
      out.values[i] = has_bits && BitAt(chunk.values, chunk.first_bit + picks[i]) ? 1 : 0;
    }
  } else if (!is_string && !is_wide) {
    LoadNumbers(chunk, picks, out);
  }
  // A null's slot may hold anything, so nothing is made of a value before this.
  if (chunk.validity != nullptr) MarkNulls(chunk, picks, out);

  if (is_string) return ReadStrings(chunk, picks, out, arena);
  if (is_wide) return ReadWideDecimals(chunk, picks, out, arena);
  if (chunk.layout == Layout::kFloat && chunk.width < sizeof(double)) WidenFloats(chunk.width, out);
  return Status::kOk;
}

}  // namespace orderby
