// A view's tree beside the other ways to keep doubles in order. Each step changes the keys of a
// batch of rows, and reads the first row.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cstdlib>
#include <random>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "support/bits.h"
#include "view/sorted_view.h"

namespace orderby::view {
namespace {

using Entry = std::pair<double, uint32_t>;
using Batch = std::span<const Entry>;

class Tree {
 public:
  explicit Tree(Batch rows) : rows_(rows.size()) {
    view_.PrependKey(*column_, kRules);
    Change(rows);
    view_.PositionOf(0);
  }

  void Change(Batch batch) {
    if (!view_.Plan(rows_, batch.size()) || !view_.Stage(*column_, batch.size())) std::abort();
    const TupleColumn tuples = column_->staged();
    for (size_t i = 0; i < batch.size(); ++i) {
      const auto [key, slot] = batch[i];
      view_.changes()[i] = {slot << 2 | static_cast<uint32_t>(SlotState::kShown)};
      column_->staged_slots()[i] = slot;
      tuples.types[i] = MakeType(1, Form::kFloat64);
      tuples.values[i] = BitCast<uint64_t>(key);
    }
    if (view_.Encode(*column_) != Status::kOk) std::abort();
    view_.Commit();
  }

  uint32_t First() { return OrderTree::IdOf(view_.Read({0, 1})[0]); }

 private:
  static constexpr KeyRules kRules{.nan = NanPlace::kMissing, .missing = MissingPlace::kLast};

  size_t rows_;
  SortedView view_;
  ViewColumn* column_ = view_.OpenColumn(kRules);
};

// It cannot read by position.
class Set {
 public:
  explicit Set(Batch rows) : by_slot_(rows.begin(), rows.end()), set_(rows.begin(), rows.end()) {}

  void Change(Batch batch) {
    for (const Entry& entry : batch) {
      set_.erase(std::exchange(by_slot_[entry.second], entry));
      set_.insert(entry);
    }
  }

  uint32_t First() const { return set_.begin()->second; }

 private:
  std::vector<Entry> by_slot_;
  std::set<Entry> set_;
};

class SortedVector {
 public:
  explicit SortedVector(Batch rows) : by_slot_(rows.begin(), rows.end()), sorted_(by_slot_) {
    std::sort(sorted_.begin(), sorted_.end());
  }

  void Change(Batch batch) {
    for (const Entry& entry : batch) {
      const auto from = Find(std::exchange(by_slot_[entry.second], entry));
      const auto to = Find(entry);
      *(from < to ? std::copy(from + 1, to, from) : std::copy_backward(to, from, from + 1) - 1) =
          entry;
    }
  }

  uint32_t First() const { return sorted_.front().second; }

 private:
  std::vector<Entry>::iterator Find(const Entry& entry) {
    return std::lower_bound(sorted_.begin(), sorted_.end(), entry);
  }

  std::vector<Entry> by_slot_;
  std::vector<Entry> sorted_;
};

template <typename Kept>
void Edit(benchmark::State& state) {
  constexpr size_t kLeastEdits = 2000;
  const size_t count = state.range(1);
  std::mt19937_64 random(1);
  std::uniform_real_distribution<double> any_key;
  std::vector<Entry> rows(state.range(0));
  for (uint32_t slot = 0; slot < rows.size(); ++slot) rows[slot] = {any_key(random), slot};
  Kept kept(rows);
  Set reference(rows);

  // The rows at the front are edited, after a partial shuffle.
  std::vector<uint32_t> firsts(std::max<size_t>(kLeastEdits / count, 1));
  const auto batch = [&](size_t step) { return Batch(rows).subspan(step * count, count); };
  while (state.KeepRunningBatch(static_cast<int64_t>(firsts.size()))) {
    state.PauseTiming();
    for (size_t i = 0; i < firsts.size() * count; ++i) {
      std::swap(rows[i], rows[i + random() % (rows.size() - i)]);
      rows[i].first = any_key(random);
    }
    state.ResumeTiming();
    for (size_t step = 0; step < firsts.size(); ++step) {
      kept.Change(batch(step));
      firsts[step] = kept.First();
    }
    state.PauseTiming();
    for (size_t step = 0; step < firsts.size(); ++step) {
      reference.Change(batch(step));
      if (firsts[step] != reference.First()) std::abort();
    }
    state.ResumeTiming();
  }
}

}  // namespace
}  // namespace orderby::view

int main(int argc, char** argv) {
  using namespace orderby::view;
  const auto add = [](const char* name, auto edit, const std::vector<int64_t>& batches) {
    benchmark::RegisterBenchmark(name, edit)
        ->ArgNames({"rows", "batch"})
        ->ArgsProduct({{100'000, 1'000'000}, batches})
        ->Unit(benchmark::kMicrosecond);
  };
  add("view/core", Edit<Tree>, {1, 1000, 20'000});
  add("view/std::set", Edit<Set>, {1, 1000, 20'000});
  add("view/sorted_vector", Edit<SortedVector>, {1});
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
