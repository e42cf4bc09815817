#include "view/stored_key.h"

#include "keys/exact_number_key.h"
#include "keys/text_key.h"
#include "keys/token_key.h"

namespace orderby::view {

KeyKind KindOf(Form form, const KeyRules& rules) {
  if (form == Form::kNone) return KeyKind::kMissing;
  if (form == Form::kFloat64) return KeyKind::kDouble;
  if (form == kRungForm || form == Form::kTokens) return KeyKind::kPatched;
  return form == Form::kInt64 || IsParsed(form, rules) ? KeyKind::kExact : KeyKind::kText;
}

Status StoredKeyWriter::Start() {
  const bool is_sound = inbox_size_ <= inbox_.capacity() &&
                        (rules_.format == TextFormat::kText || parser_.LoadNotation());
  if (!is_sound) return Status::kMalformed;
  return inbox_.ReserveMore(0) ? Status::kOk : Status::kOutOfMemory;
}

Status StoredKeyWriter::Write(KeyKind kind, Form form, uint8_t& rank, uint64_t& value) {
  Slice key = Slice::Unpack(value);
  if (IsSlice(form) && key.end() > inbox_size_) return Status::kMalformed;
  inbox_.set_size(inbox_size_);

  Status status = Status::kOk;
  const bool is_text = kind == KeyKind::kText && form == Form::kText;
  const bool is_natural = is_text && ReadsNumbers(rules_.text);
  if (is_text && FoldsCase(rules_.text)) FoldAscii({inbox_.data() + key.start, key.length});
  if (is_natural) status = AppendNaturalText(key, rules_.text, inbox_);
  if (kind == KeyKind::kExact) status = AppendNumber(form, value, rank);
  if (kind == KeyKind::kPatched) {
    patches_ = 0;
    status = form == kRungForm ? AppendLabel(value) : AppendList(key);
    if (!store_.Append(&patches_, sizeof patches_)) return Status::kOutOfMemory;
  }
  if (status != Status::kOk) return status;

  if (is_natural || kind != KeyKind::kText) key = Slice::Between(inbox_size_, inbox_.size());
  value = Slice::Between(store_.size(), store_.size() + key.length).Pack();
  return store_.Append(inbox_.data() + key.start, key.length) ? Status::kOk : Status::kOutOfMemory;
}

Status StoredKeyWriter::AppendNumber(Form form, uint64_t value, uint8_t& rank) {
  if (!IsSlice(form)) return AppendExactNumber(form, value, rules_, inbox_);
  Numeral number{};
  const Status status = parser_.Parse(form, Slice::Unpack(value), number);
  if (status == Status::kOk) return AppendExactNumeral(number, inbox_);
  if (status != Status::kMalformed || form != Form::kText) return status;
  rank = 0;
  return Status::kOk;
}

Status StoredKeyWriter::AppendList(Slice stream) {
  Status status = Status::kOk;
  while (stream.length != 0 && status == Status::kOk) {
    const std::optional<Token> token = TakeToken(stream, inbox_);
    if (!token) return Status::kMalformed;
    // A rung starts as a container does, with its rank alone.
    const bool is_rung = FormOf(token->type) == kRungForm;
    const Token member = is_rung ? Token{MakeType(RankOf(token->type), Form::kTokens), 0} : *token;
    const size_t start = inbox_.size();
    status = AppendMember(member, std::nullopt, rules_, true, parser_, inbox_);
    if (status != Status::kOk) break;
    if (is_rung) status = AppendLabel(token->value);
    if (IsPinnedByte(inbox_.data()[start])) status = AddPatch(start, Patch::kMissingItem);
  }
  return status;
}

Status StoredKeyWriter::AppendLabel(uint64_t rung) {
  const size_t start = inbox_.size();
  return inbox_.Append(&rung, sizeof rung) ? AddPatch(start, rung) : Status::kOutOfMemory;
}

Status StoredKeyWriter::AddPatch(size_t at, uint32_t source) {
  const Patch patch{static_cast<uint32_t>(at - inbox_size_), source};
  ++patches_;
  return store_.Append(&patch, sizeof patch) ? Status::kOk : Status::kOutOfMemory;
}

}  // namespace orderby::view
