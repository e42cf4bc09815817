#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace orderby::test {

// Two arrays as one range, whose iterator gives a proxy as that of std::views::zip does.
struct Zip {
  using Pair = std::pair<uint32_t, std::string>;

  struct Proxy {
    uint32_t* number;
    std::string* text;

    Proxy(uint32_t* its_number, std::string* its_text) : number(its_number), text(its_text) {}
    Proxy(const Proxy&) = default;
    operator Pair() const { return {*number, *text}; }
    // NOLINTBEGIN(misc-unconventional-assign-operator, bugprone-unhandled-self-assignment)
    void operator=(const Pair& pair) const {
      *number = pair.first;
      *text = pair.second;
    }
    void operator=(const Proxy& other) const { *this = Pair(other); }
    // NOLINTEND(misc-unconventional-assign-operator, bugprone-unhandled-self-assignment)
  };

  struct Iterator {
    using value_type = Pair;

    const Zip* zip = nullptr;
    ptrdiff_t at = 0;

    Proxy operator*() const { return {&zip->numbers[at], &zip->texts[at]}; }
    Proxy operator[](ptrdiff_t steps) const { return *(*this + steps); }
    Iterator operator+(ptrdiff_t steps) const { return {zip, at + steps}; }
    Iterator operator-(ptrdiff_t steps) const { return {zip, at - steps}; }
    ptrdiff_t operator-(Iterator other) const { return at - other.at; }
    Iterator& operator+=(ptrdiff_t steps) { return *this = *this + steps; }
    Iterator& operator-=(ptrdiff_t steps) { return *this = *this - steps; }
    Iterator& operator++() { return *this += 1; }
    Iterator& operator--() { return *this -= 1; }
    Iterator operator++(int) { return std::exchange(*this, *this + 1); }
    Iterator operator--(int) { return std::exchange(*this, *this - 1); }
    friend Iterator operator+(ptrdiff_t steps, Iterator from) { return from + steps; }
    auto operator<=>(const Iterator&) const = default;
  };

  std::vector<uint32_t>& numbers;
  std::vector<std::string>& texts;

  Iterator begin() const { return {this, 0}; }
  Iterator end() const { return {this, std::ssize(numbers)}; }
};

}  // namespace orderby::test
