#include "columns/column_reader.h"

#include <algorithm>

#include "columns/dictionary.h"
#include "columns/doubles_as_integers.h"
#include "columns/find_string.h"
#include "support/bits.h"

namespace orderby {
namespace {

bool HasDictionary(const Chunk& chunk) { return chunk.dictionary != nullptr; }

}  // namespace

Status ColumnReader::Open(std::span<const Chunk> chunks, const KeyRules& rules) {
  chunks_ = chunks;
  rules_ = rules;
  rules_.nan = NanPlace::kMissing;
  size_ = 0;
  if (chunks.size() > 1 && !ends_.Reserve(chunks.size())) return Status::kOutOfMemory;
  for (size_t i = 0; i < chunks.size(); ++i) {
    size_ += chunks[i].length;
    if (chunks.size() > 1) ends_[i] = size_;
  }
  return std::any_of(chunks.begin(), chunks.end(), HasDictionary) ? RankEntries() : Status::kOk;
}

// The dictionaries are sorted as one column, so that ranks hold across chunks.
Status ColumnReader::RankEntries() {
  Buffer<Chunk> dictionaries;
  if (!dictionaries.Reserve(chunks_.size() + 1) || !first_entries_.Reserve(chunks_.size())) {
    return Status::kOutOfMemory;
  }
  size_t count = 0;
  size_t entries = 0;
  for (size_t i = 0; i < chunks_.size(); ++i) {
    const Chunk* const dictionary = chunks_[i].dictionary;
    if (dictionary == nullptr) return Status::kMalformed;
    if (i == 0 || dictionary != chunks_[i - 1].dictionary) {
      if (dictionary->length >= SortJob::kMaxRows - entries) return Status::kOutOfMemory;
      dictionaries[count++] = *dictionary;
      entries += dictionary->length;
    }
    first_entries_[i] = entries - dictionary->length;
  }
  // The null of a dictionary of dictionaries must have a rank in those too.
  dictionaries[count] = {.length = 1, .dictionary = dictionaries[count - 1].dictionary};
  ++entries;

  ColumnReader reader;
  SortJob job;
  Status status = reader.Open({dictionaries.data(), count + 1}, rules_);
  if (status == Status::kOk) status = job.Open(entries, {0, entries}, 2);
  if (status == Status::kOk) status = reader.Refine(job);
  if (status != Status::kOk) return status;
  if (!ranks_.Reserve(entries)) return Status::kOutOfMemory;
  WriteRanks(job, {ranks_.data(), entries});
  rank_of_null_ = ranks_[entries - 1];
  rules_ = {};
  return Status::kOk;
}

Status ColumnReader::ReadBlock(size_t first, TupleColumn out, Arena& arena) const {
  return Read(nullptr, first, out, arena);
}

Status ColumnReader::ReadRows(const uint32_t* rows, TupleColumn out, Arena& arena) const {
  return Read(rows, 0, out, arena);
}

Status ColumnReader::ViewStrings(size_t first, std::span<StringOrNull> out) const {
  for (size_t done = 0; done < out.size();) {
    const size_t index = ChunkAt(first + done);
    const Chunk chunk = chunks_[index];
    const size_t start = ends()[index] - chunk.length;
    for (size_t row = first + done - start; row < chunk.length && done < out.size(); ++row) {
      std::span<const uint8_t> bytes;
      if (chunk.validity != nullptr && !BitAt(chunk.validity, chunk.first_bit + row)) {
        out[done++] = std::nullopt;
      } else if (FindString(chunk, row, bytes)) {
        out[done++].emplace(reinterpret_cast<const char*>(bytes.data()), bytes.size());
      } else {
        return Status::kMalformed;
      }
    }
  }
  return Status::kOk;
}

size_t ColumnReader::ChunkAt(size_t row) const {
  const std::span<const size_t> all = ends();
  return std::upper_bound(all.begin(), all.end(), row) - all.begin();
}

Status ColumnReader::Read(const uint32_t* rows, size_t first, TupleColumn out, Arena& arena) const {
  for (size_t done = 0; done < out.size;) {
    const size_t row = rows == nullptr ? first + done : rows[done];
    const size_t index = ChunkAt(row);
    const Chunk& chunk = chunks_[index];
    const size_t end = ends()[index];
    const size_t start = end - chunk.length;
    const size_t until = rows == nullptr
                             ? std::min(end - first, out.size)
                             : std::lower_bound(rows + done, rows + out.size, end) - rows;
    const Picks picks = rows == nullptr ? Picks{nullptr, row - start} : Picks{rows + done, start};
    const TupleColumn part{out.values + done, out.types + done, until - done};
    Status status = ReadChunk(chunk, picks, part, arena);
    if (status == Status::kOk && HasDictionary(chunk)) {
      const std::span ranks(ranks_.data() + first_entries_[index], chunk.dictionary->length);
      status = LookUpRanks(ranks, rank_of_null_, part);
    }
    if (status != Status::kOk) return status;
    done = until;
  }
  return Status::kOk;
}

Status ColumnReader::Refine(SortJob& job) const {
  const TupleColumn tuples = job.column();
  const uint32_t* const rows = tuples.size == size_ ? nullptr : job.pending_rows();
  if (const Status status = Read(rows, 0, tuples, job.arena()); status != Status::kOk) {
    return status;
  }
  if (chunks_.front().layout == Layout::kFloat) DoublesAsIntegers(tuples);
  return job.Refine(rules_);
}

}  // namespace orderby
