// How a column's keys compare. stored_column_edits.cpp has how they change.

#include "view/stored_column.h"

#include <algorithm>
#include <cstring>

#include "keys/token_key.h"
#include "support/bits.h"

namespace orderby::view {
namespace {

constexpr uint8_t kLastBand = kRankCount;
constexpr int kBandBits = 6;

}  // namespace

uint8_t StoredColumn::BandOf(uint8_t rank) const {
  if (rank == 0) return rules_.missing == MissingPlace::kFirst ? 0 : kLastBand;
  return rules_.descending ? kLastBand - rank : rank;
}

uint8_t StoredColumn::RankAt(size_t slot) const {
  return (rules_.descending ? kLastBand - bands_[slot] : bands_[slot]) % kLastBand;
}

void StoredColumn::Orient(const KeyRules& rules) {
  if (rules.descending == rules_.descending && rules.missing == rules_.missing) return;
  std::array<uint8_t, kRankCount> old_bands;
  for (uint8_t rank = 0; rank < kRankCount; ++rank) old_bands[rank] = BandOf(rank);
  rules_.descending = rules.descending;
  rules_.missing = rules.missing;
  std::array<uint8_t, kLastBand + 1> new_bands;
  for (uint8_t rank = 0; rank < kRankCount; ++rank) new_bands[old_bands[rank]] = BandOf(rank);
  for (uint8_t& band : std::span(bands_.data(), slots_)) band = new_bands[band];
}

Slice StoredColumn::RecordAt(size_t slot) const {
  const KeyKind kind = KindAt(slot);
  if (kind < KeyKind::kExact) return {};
  const Slice key = Slice::Unpack(payloads_[slot]);
  if (kind != KeyKind::kPatched) return key;
  const size_t count_at = key.start - sizeof(uint32_t);
  const auto patches = LoadUnaligned<uint32_t>(bytes_.data() + count_at);
  return Slice::Between(count_at - patches * sizeof(Patch), key.end());
}

void StoredColumn::ApplyPatches(uint32_t slot) {
  if (KindAt(slot) != KeyKind::kPatched) return;
  uint8_t* const key = bytes_.data() + Slice::Unpack(payloads_[slot]).start;
  for (const uint8_t* at = bytes_.data() + RecordAt(slot).start; at + sizeof(Patch) < key;
       at += sizeof(Patch)) {
    const auto [offset, source] = LoadUnaligned<Patch>(at);
    if (source == Patch::kMissingItem) {
      key[offset] = PinnedByte(rules_);
    } else {
      StoreUnaligned(key + offset, __builtin_bswap64(ladders_[source % 2].LabelOf(source / 2)));
    }
  }
}

int StoredColumn::Compare(uint32_t slot, uint32_t other) {
  if (bands_[slot] != bands_[other]) return bands_[slot] - bands_[other];
  const KeyKind kind = KindAt(slot);
  if (kind < KeyKind::kDouble) return 0;
  uint64_t first = payloads_[slot];
  uint64_t second = payloads_[other];
  if (rules_.descending) std::swap(first, second);
  if (kind == KeyKind::kDouble) return (first > second ? 1 : 0) - (first < second ? 1 : 0);

  ApplyPatches(slot);
  ApplyPatches(other);
  const Slice a = Slice::Unpack(first);
  const Slice b = Slice::Unpack(second);
  const int result =
      std::memcmp(bytes_.data() + a.start, bytes_.data() + b.start, std::min(a.length, b.length));
  return result != 0 ? result : static_cast<int>(a.length - b.length);
}

uint64_t StoredColumn::PrefixOf(uint32_t slot) const {
  constexpr int kPayloadBits = kPrefixBits - kBandBits;
  const KeyKind kind = KindAt(slot);
  // Labels change, so a patched key has no prefix.
  uint64_t leading = kind == KeyKind::kDouble ? payloads_[slot] : 0;
  if (kind == KeyKind::kExact || kind == KeyKind::kText) {
    const Slice key = Slice::Unpack(payloads_[slot]);
    const int bits = 8 * static_cast<int>(std::min<uint32_t>(key.length, sizeof leading - 1));
    leading = __builtin_bswap64(LoadUnaligned<uint64_t>(bytes_.data() + key.start) & LowBits(bits));
  }
  if (rules_.descending) leading = ~leading;
  return uint64_t{bands_[slot]} << kPayloadBits | leading >> (64 - kPayloadBits);
}

EncodedKey StoredColumn::key() const {
  EncodedKey key{.payloads = payloads_.data(),
                 .bytes = bytes_.data(),
                 .flip = rules_.descending ? ~uint64_t{0} : 0};
  bool has_band = false;
  for (uint8_t rank = 0; rank < kRankCount; ++rank) {
    const KeyKind kind = kinds_[rank];
    if (kind == KeyKind::kUnseen) continue;
    if (has_band) key.bands = bands_.data();
    has_band = true;
    key.only_band = BandOf(rank);
    if (kind == KeyKind::kMissing) continue;
    key.payload_of_band[key.only_band] =
        kind == KeyKind::kDouble ? Payload::kInteger : Payload::kBytes;
  }
  return key;
}

void StoredColumn::Refresh(std::span<const uint64_t> group, uint64_t slot_mask) {
  if (!has_patches_) return;
  for (const uint64_t word : group) ApplyPatches(word & slot_mask);
}

}  // namespace orderby::view
