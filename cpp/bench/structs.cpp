// orderby::Sort beside std::ranges::stable_sort. Both move the rows.

#include <benchmark/benchmark.h>
#include <orderby/orderby.h>

#include <algorithm>
#include <cstdlib>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "bench/patterns.h"
#include "bench/race.h"

namespace orderby {
namespace {

struct Player {
  std::string name;
  double score;
  int32_t team;
  uint32_t id;

  explicit Player(std::mt19937_64& random)
      : name(RandomName(random)),
        score(static_cast<double>(random() >> 11) / 1e12),
        team(static_cast<int32_t>(random() % 100)),
        id(random()) {}
  bool operator==(const Player&) const = default;
};

// The cheapest of rows to move, which suits a merge sort best.
struct Point {
  double score;
  uint64_t id;

  explicit Point(std::mt19937_64& random)
      : score(static_cast<double>(random() >> 11) / 1e12), id(random()) {}
  bool operator==(const Point&) const = default;
};

// Short lists are sorted by the thousand, each with rows of its own, so that the branch predictor
// cannot learn them.
constexpr size_t kMinRowsInAll = 100'000;

template <typename Row, typename Less, typename... Keys>
void RaceRows(const std::string& kernel, size_t size, Less less, Keys... keys) {
  const auto input = Once([size] {
    std::mt19937_64 random(size);
    std::vector<Row> rows;
    while (rows.size() < kMinRowsInAll || rows.size() % size != 0) rows.emplace_back(random);
    return rows;
  });
  const auto by = [size](auto sort) {
    return [=](std::vector<Row>& rows) -> const std::vector<Row>& {
      for (size_t at = 0; at < rows.size(); at += size) sort(std::span(&rows[at], size));
      return rows;
    };
  };
  const auto ours = by([=](std::span<Row> rows) {
    if (Sort(rows, keys...) != OrderStatus::kOk) std::abort();
  });
  const auto theirs = by([=](std::span<Row> rows) { std::ranges::stable_sort(rows, less); });
  const auto expected = Once([=] {
    std::vector<Row> rows = input();
    theirs(rows);
    return rows;
  });
  const auto copy = [=] { return input(); };
  const auto is_right = [=](const std::vector<Row>& rows) { return rows == expected(); };
  Enter(kernel, size, "core", copy, ours, is_right);
  Enter(kernel, size, "stable_sort", copy, theirs, is_right);
}

void RaceStructs(size_t size) {
  const auto by_score = [](const auto& a, const auto& b) { return a.score < b.score; };
  const auto by_name = [](const Player& a, const Player& b) { return a.name < b.name; };
  const auto by_team_and_score = [](const Player& a, const Player& b) {
    return a.team != b.team ? a.team < b.team : a.score > b.score;
  };
  RaceRows<Point>("small_by_double", size, by_score, &Point::score);
  RaceRows<Player>("by_double", size, by_score, &Player::score);
  RaceRows<Player>("by_text", size, by_name, &Player::name);
  RaceRows<Player>("by_two_keys", size, by_team_and_score, &Player::team,
                   By(&Player::score, {.direction = Direction::kDescending}));
}

}  // namespace
}  // namespace orderby

int main(int argc, char** argv) {
  for (const size_t size : {10, 30, 100, 10'000, 1'000'000}) orderby::RaceStructs(size);
  benchmark::Initialize(&argc, argv);
  benchmark::RunSpecifiedBenchmarks();
}
