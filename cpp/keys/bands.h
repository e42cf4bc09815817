#pragma once

// Which band of keys/encoded_key.h a tuple goes in.

#include <cstdint>

#include "keys/encoded_key.h"
#include "keys/key_rules.h"
#include "tuples/tuple.h"

namespace orderby {

inline uint8_t RankBand(int rank, int side, const KeyRules& rules) {
  const int band = 2 + rank * kBandsPerRank + side;
  return rules.descending ? kBandCount - 1 - band : band;
}

// For any value but NaN.
inline uint8_t BandOf(uint8_t type, const KeyRules& rules) {
  if (FormOf(type) != Form::kNone || rules.missing == MissingPlace::kByRank) {
    return RankBand(RankOf(type), 0, rules);
  }
  return rules.missing == MissingPlace::kFirst ? 0 : kBandCount - 1;
}

inline uint8_t NanBand(uint8_t type, const KeyRules& rules) {
  if (rules.PinsNan()) return BandOf(MakeType(0, Form::kNone), rules);
  return RankBand(RankOf(type), rules.nan == NanPlace::kBelowNumbers ? -1 : 1, rules);
}

}  // namespace orderby
