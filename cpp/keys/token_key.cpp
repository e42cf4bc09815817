#include "keys/token_key.h"

#include <cmath>
#include <cstring>

#include "keys/exact_number_key.h"
#include "keys/number_key.h"
#include "keys/text_key.h"
#include "support/bits.h"

namespace orderby {
namespace {

bool IsExactForm(Form form) { return form >= Form::kInt64 && form <= Form::kDecimal; }

// Ends with 0. The bytes 0 and 1 become 1 1 and 1 2, which keeps the order.
Status AppendTerminated(Slice text, Arena& arena) {
  if (!arena.ReserveMore(uint64_t{2} * text.length + 1)) return Status::kOutOfMemory;
  const uint8_t* in = arena.data() + text.start;
  uint8_t* out = arena.data() + arena.size();
  for (const uint8_t* end = in + text.length; in != end; ++in) {
    if (*in <= 1) *out++ = 1;
    *out++ = *in <= 1 ? *in + 1 : *in;
  }
  *out++ = 0;
  arena.set_size(out - arena.data());
  return Status::kOk;
}

Status AppendDouble(uint64_t bits, const KeyRules& rules, Arena& arena) {
  if (!arena.ReserveMore(sizeof bits)) return Status::kOutOfMemory;
  uint64_t ordered = DoubleEncoder(rules).Encode(bits);
  if (ordered == DoubleEncoder::kNan && rules.nan != NanPlace::kBelowNumbers) ordered = ~ordered;
  for (int shift = 56; shift >= 0; shift -= 8) arena.Push(ordered >> shift);
  return Status::kOk;
}

Status AppendText(Slice text, TextMode mode, Arena& arena) {
  if (FoldsCase(mode)) FoldAscii({arena.data() + text.start, text.length});
  if (!ReadsNumbers(mode)) return AppendTerminated(text, arena);

  const size_t start = arena.size();
  if (const Status status = AppendNaturalText(text, mode, arena); status != Status::kOk) {
    return status;
  }
  const size_t middle = arena.size();
  const Status status = AppendTerminated(Slice::Between(start, middle), arena);
  std::memmove(arena.data() + start, arena.data() + middle, arena.size() - middle);
  arena.set_size(arena.size() - (middle - start));
  return status;
}

Status AppendValue(Token token, const KeyRules& rules, bool exact, Arena& arena) {
  const Form form = FormOf(token.type);
  if (form == Form::kNone || form == Form::kTokens) return Status::kOk;
  if (form == Form::kText || form == Form::kBytes) {
    const TextMode mode = form == Form::kText ? rules.text : TextMode::kExact;
    return AppendText(Slice::Unpack(token.value), mode, arena);
  }
  return exact ? AppendExactNumber(form, token.value, rules, arena)
               : AppendDouble(token.value, rules, arena);
}

bool IsPinned(Token token, const KeyRules& rules) {
  if (FormOf(token.type) == Form::kFloat64) {
    return rules.PinsNan() && std::isnan(BitCast<double>(token.value));
  }
  return FormOf(token.type) == Form::kNone && token.type != kEndToken &&
         rules.missing != MissingPlace::kByRank;
}

}  // namespace

std::optional<Token> TakeToken(Slice& stream, const Arena& arena) {
  const uint8_t* bytes = arena.data() + stream.start;
  Token token{bytes[0], 0};
  const Form form = FormOf(token.type);
  // These loads may run into the arena's padding; `size` then exceeds the stream.
  uint64_t size = 1;
  if (form != Form::kNone && form != Form::kTokens) {
    if (IsSlice(form)) {
      const auto length = LoadUnaligned<uint32_t>(bytes + 1);
      size += sizeof length;
      const bool is_elsewhere = length >= kElsewhere;
      const Slice content{is_elsewhere ? LoadUnaligned<uint32_t>(bytes + size)
                                       : stream.start + static_cast<uint32_t>(size),
                          length & ~kElsewhere};
      if (content.end() > arena.size()) return std::nullopt;
      token.value = content.Pack();
      size += is_elsewhere ? sizeof content.start : length;
    } else {
      token.value = LoadUnaligned<uint64_t>(bytes + 1);
      size += sizeof token.value;
    }
  }
  if (size > stream.length) return std::nullopt;
  stream = Slice::Between(stream.start + size, stream.end());
  return token;
}

Status AppendMember(Token token, std::optional<Slice> name, const KeyRules& rules, bool exact,
                    TextParser& parser, Arena& arena) {
  const bool is_parsed = IsParsed(FormOf(token.type), rules);
  Numeral number{};
  Status status = Status::kOk;
  if (is_parsed) status = parser.Parse(FormOf(token.type), Slice::Unpack(token.value), number);
  if (status == Status::kMalformed && FormOf(token.type) == Form::kDecimal) return status;
  if (status == Status::kOutOfMemory || !arena.ReserveMore(1)) return Status::kOutOfMemory;

  const bool is_pinned = status == Status::kMalformed || IsPinned(token, rules);
  arena.Push(is_pinned ? PinnedByte(rules) : 2 * RankOf(token.type));
  status = name ? AppendTerminated(*name, arena) : Status::kOk;
  if (status != Status::kOk || is_pinned) return status;
  return is_parsed ? AppendExactNumeral(number, arena) : AppendValue(token, rules, exact, arena);
}

Status SurveyTokens(Slice stream, const Arena& arena, bool& needs_exact) {
  while (stream.length != 0) {
    const std::optional<Token> token = TakeToken(stream, arena);
    if (!token) return Status::kMalformed;
    needs_exact |= IsExactForm(FormOf(token->type));
  }
  return Status::kOk;
}

Status AppendTokenKey(Slice stream, const KeyRules& rules, bool exact, TextParser& parser,
                      Arena& arena) {
  std::optional<Slice> name;
  while (stream.length != 0) {
    const std::optional<Token> token = TakeToken(stream, arena);
    if (!token) return Status::kMalformed;
    if (token->type == kNameToken) {
      name = Slice::Unpack(token->value);
      continue;
    }
    const Status status = AppendMember(*token, name, rules, exact, parser, arena);
    if (status != Status::kOk) return status;
    name.reset();
  }
  return Status::kOk;
}

}  // namespace orderby
