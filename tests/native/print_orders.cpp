// For tests/package/cpp.test.js, which builds it with a parent project's flags. Each line of input
// is "numbers" or "text", and then a column. Each line of output is the order of that column.

#include <orderby/orderby.h>

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <sstream>

// Gives the linker a copy of std::isnan that was compiled with the parent's flags.
bool (*volatile parent_is_nan)(double) = std::isnan;

int main() {
  for (std::string kind, line; std::cin >> kind && std::getline(std::cin, line);) {
    std::istringstream words(line);
    const std::vector<std::string> texts(std::istream_iterator<std::string>(words), {});
    std::vector<double> numbers;
    numbers.reserve(texts.size());
    for (const std::string& text : texts) numbers.push_back(std::strtod(text.c_str(), nullptr));

    orderby::Column column = {.values = texts, .collation = orderby::Collation::kNatural};
    if (kind == "numbers") column.values = numbers;
    for (const uint32_t row : orderby::OrderBy({column}).rows) std::cout << row << ' ';
    std::cout << '\n';
  }
}
