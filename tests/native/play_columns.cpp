#include "play_columns.h"

#include <algorithm>
#include <deque>
#include <numeric>
#include <vector>

#include "arrow_model.h"
#include "columns/arrow_column.h"
#include "columns/column_reader.h"
#include "keys/text_key.h"

namespace orderby::test {
namespace {

struct PlayedKey {
  ArrowModel model;
  KeyRules rules;
  std::vector<Cell> cells;

  PlayedKey(Choices& choices, size_t rows)
      : model(choices, rows),
        rules{.descending = choices.OneIn(2),
              .text = choices.OneIn(2) ? TextMode::kCaseless : TextMode::kExact,
              .missing = choices.OneIn(2) ? MissingPlace::kFirst : MissingPlace::kLast},
        cells(model.cells()) {
    if (!model.is_text() || !FoldsCase(rules.text)) return;
    for (Cell& cell : cells) {
      if (cell) std::ranges::transform(cell->second, cell->second.begin(), FoldAsciiByte);
    }
  }

  bool IsBefore(uint32_t row, uint32_t other) const {
    const Cell& a = cells[row];
    const Cell& b = cells[other];
    if (!a || !b) return a.has_value() == (rules.missing == MissingPlace::kLast);
    return rules.descending ? *b < *a : *a < *b;
  }
};

// Whether reading in blocks gives the tuples that reading those rows from a list does.
bool BlocksAgree(const ColumnReader& reader, Choices& choices) {
  const size_t first = choices.Below(reader.size());
  const size_t size = choices.Below(reader.size() - first + 1);
  std::vector<uint32_t> rows(size);
  for (size_t i = 0; i < size; ++i) rows[i] = first + i;
  std::vector<uint64_t> values(size);
  std::vector<uint8_t> types(size);
  std::vector<uint64_t> listed_values(size);
  std::vector<uint8_t> listed_types(size);
  Arena arena;
  Arena listed_arena;
  const Status status = reader.ReadBlock(first, {values.data(), types.data(), size}, arena);
  const TupleColumn listed{listed_values.data(), listed_types.data(), size};
  if (reader.ReadRows(rows.data(), listed, listed_arena) != status) return false;
  return status != Status::kOk ||
         (values == listed_values && types == listed_types &&
          std::equal(arena.data(), arena.data() + arena.size(), listed_arena.data()));
}

bool IsStableOrder(const std::deque<PlayedKey>& keys, size_t rows, const uint32_t* order) {
  std::vector<uint32_t> expected(rows);
  std::iota(expected.begin(), expected.end(), 0);
  std::ranges::stable_sort(expected, [&](uint32_t a, uint32_t b) {
    const auto differs = [=](const PlayedKey& key) { return key.cells[a] != key.cells[b]; };
    const auto key = std::ranges::find_if(keys, differs);
    return key != keys.end() && key->IsBefore(a, b);
  });
  return std::equal(expected.begin(), expected.end(), order);
}

}  // namespace

Outcome PlayColumns(Choices& choices, size_t max_rows, bool is_damaged) {
  const size_t rows = 1 + choices.Below(max_rows);
  std::deque<PlayedKey> keys;
  for (size_t count = 1 + choices.Below(3); count > 0; --count) keys.emplace_back(choices, rows);
  if (is_damaged) keys.front().model.Damage();

  SortJob job;
  if (job.Open(rows, {0, rows}, keys.size()) != Status::kOk) return Outcome::kWrong;
  for (auto key = keys.begin(); job.pending() != 0; ++key) {
    ArrowColumn column;
    if (column.Open(key->model.schema(), key->model.arrays()) != ArrowStatus::kOk) {
      return Outcome::kWrong;
    }
    ColumnReader reader;
    Status status = reader.Open(column.chunks(), key->rules);
    if (status == Status::kOk && !BlocksAgree(reader, choices)) return Outcome::kWrong;
    if (status == Status::kOk) status = reader.Refine(job);
    if (status == Status::kMalformed && is_damaged) return Outcome::kRefused;
    if (status != Status::kOk) return Outcome::kWrong;
  }
  return is_damaged || IsStableOrder(keys, rows, job.order()) ? Outcome::kRight : Outcome::kWrong;
}

}  // namespace orderby::test
