#include "parse/iso_strictness.h"

#include "parse/date_field.h"

namespace orderby {
namespace {

// Takes all of the pattern or nothing. A 0 stands for any digit.
bool Skip(Cursor& text, const char* pattern) {
  Cursor rest = text;
  for (; *pattern != 0; ++pattern, rest.Take()) {
    if (*pattern == '0' ? !IsDigit(rest.current()) : rest.current() != *pattern) return false;
  }
  text = rest;
  return true;
}

bool SkipOffset(Cursor& text, bool needs_all) {
  if (text.Skip('Z') || text.Skip('z')) return true;
  if (!text.Skip('+') && !text.Skip('-')) return !needs_all;
  if (Skip(text, "00:00")) return true;
  return !needs_all && (Skip(text, "0000") || Skip(text, "00:") || Skip(text, "00"));
}

}  // namespace

bool HasShape(Cursor text, IsoStrictness rule) {
  if (rule == IsoStrictness::kAny) return true;
  const bool needs_all = rule == IsoStrictness::kRfc3339;
  if (!Skip(text, "0000-00-00")) return false;
  if (text.current() == Cursor::kEnd) return !needs_all;
  if (!(text.Skip('T') || text.Skip('t') || text.Skip(' ')) || !Skip(text, "00:00")) return false;
  const bool has_seconds = Skip(text, ":00");
  if (has_seconds && Skip(text, ".0")) TakeField(text);
  return (has_seconds || !needs_all) && SkipOffset(text, needs_all) &&
         text.current() == Cursor::kEnd;
}

}  // namespace orderby
