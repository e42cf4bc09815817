// For tests/package/cpp.test.js, which builds it with a parent project's flags. Each line of input
// is "numbers" or "text", and then a column. Each line of output is the order of that column.
// It fails if another way to that order gives another.

#include <orderby/orderby.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <numeric>
#include <sstream>

// Gives the linker a copy of std::isnan that was compiled with the parent's flags.
bool (*volatile parent_is_nan)(double) = std::isnan;

namespace {

// Whether Sort and OrderBy give `order` for copies of the numbers, enough to reach each route.
template <typename Number>
bool RoutesAgree(const std::vector<Number>& numbers, const std::vector<uint32_t>& order) {
  for (const size_t copies : {1, 10, 1000}) {
    std::vector<Number> column;
    std::vector<uint32_t> expected;
    for (const Number& number : numbers) column.insert(column.end(), copies, number);
    for (const uint32_t row : order) {
      for (size_t i = 0; i < copies; ++i) expected.push_back(row * copies + i);
    }
    std::vector<uint32_t> rows(column.size());
    std::iota(rows.begin(), rows.end(), 0);
    const auto key = [&](uint32_t row) -> const Number& { return column[row]; };
    if (orderby::Sort(rows, key) != orderby::OrderStatus::kOk || rows != expected) return false;
    if (orderby::OrderBy({{column}}).rows != expected) return false;
    expected.resize(std::min<size_t>(expected.size(), 20));
    if (orderby::OrderBy({{column}}, {.limit = 20}).rows != expected) return false;
  }
  return true;
}

// NaN, the two smallest subnormal numbers, 0, -0 and the negative of the smallest.
bool FloatsAreInOrder() {
  std::vector<float> floats;
  for (const uint32_t bits : {0x7FC00000U, 2U, 1U, 0U, 0x80000000U, 0x80000001U}) {
    floats.push_back(std::bit_cast<float>(bits));
  }
  return RoutesAgree(floats, {5, 3, 4, 2, 1, 0});
}

}  // namespace

int main() {
  if (!FloatsAreInOrder()) return 1;
  for (std::string kind, line; std::cin >> kind && std::getline(std::cin, line);) {
    std::istringstream words(line);
    const std::vector<std::string> texts(std::istream_iterator<std::string>(words), {});
    std::vector<double> numbers;
    numbers.reserve(texts.size());
    for (const std::string& text : texts) numbers.push_back(std::strtod(text.c_str(), nullptr));

    orderby::Column column = {.values = texts, .collation = orderby::Collation::kNatural};
    if (kind == "numbers") column.values = numbers;
    const std::vector<uint32_t> order = orderby::OrderBy({column}).rows;
    if (kind == "numbers" && !RoutesAgree(numbers, order)) return 1;
    for (const uint32_t row : order) std::cout << row << ' ';
    std::cout << '\n';
  }
}
