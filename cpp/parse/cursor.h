#pragma once

namespace orderby {

// A place in ASCII text that ends with a zero byte.
class Cursor {
 public:
  static constexpr char kEnd = 0;

  explicit Cursor(const char* text) : at_(text) {}

  char current() const { return *at_; }
  const char* position() const { return at_; }
  // Neither may be called at the end.
  char next() const { return at_[1]; }
  char Take() { return *at_++; }

  bool Skip(char character) {
    if (*at_ != character) return false;
    ++at_;
    return true;
  }

  void SkipSpaces() {
    while (*at_ == ' ') ++at_;
  }

 private:
  const char* at_;
};

}  // namespace orderby
