#include "model/lp_tokens.h"

#include "model/number_text.h"
#include "model/text.h"

namespace certlp {
namespace {

// Typeset minus signs, relations, products and squares must not vanish into a name.
std::size_t typeset_symbol_length(std::string_view text) {
  for (const std::string_view start :
       {"\xe2\x80", "\xe2\x88", "\xe2\x89", "\xe2\x8b", "\xe2\xa9"}) {
    if (text.starts_with(start)) return 3;
  }
  for (const std::string_view symbol : {"×", "÷", "·", "²", "³"}) {
    if (text.starts_with(symbol)) return symbol.size();
  }
  return 0;
}

// Between brackets anything but a blank belongs to the name, as in x[a-b].
std::size_t name_length(std::string_view text) {
  int depth = 0;
  for (std::size_t k = 0; k < text.size(); ++k) {
    const char c = text[k];
    if (is_blank(c)) return k;
    if (c == '[' && k > 0) {
      ++depth;
    } else if (depth > 0) {
      depth -= c == ']' ? 1 : 0;
    } else if (std::string_view("+-<>=:*^[]\\").find(c) != std::string_view::npos ||
               ((c & 0x80) != 0 && typeset_symbol_length(text.substr(k)) > 0)) {
      return k;
    }
  }
  return text.size();
}

std::pair<TokenKind, std::size_t> classify(std::string_view text) {
  if (text.starts_with("->")) return {TokenKind::kOther, 2};
  if (text.starts_with("<=") || text.starts_with("=<")) return {TokenKind::kAtMost, 2};
  if (text.starts_with(">=") || text.starts_with("=>")) return {TokenKind::kAtLeast, 2};
  if (text.starts_with("==")) return {TokenKind::kEqual, 2};
  if (text[0] == '<') return {TokenKind::kAtMost, 1};
  if (text[0] == '>') return {TokenKind::kAtLeast, 1};
  if (text[0] == '=') return {TokenKind::kEqual, 1};
  if (text[0] == ':') return {TokenKind::kColon, 1};
  if (text[0] == '+' || text[0] == '-') return {TokenKind::kSign, 1};
  if (const std::size_t length = number_length(text)) return {TokenKind::kNumber, length};
  // These may continue a name but not start one: 1,5x, 1.2.3 and 2(x+y) are mistakes.
  if (std::string_view(".,;/()").find(text[0]) == std::string_view::npos) {
    if (const std::size_t length = name_length(text)) return {TokenKind::kName, length};
  }
  return {TokenKind::kOther, std::clamp<std::size_t>(typeset_symbol_length(text), 1, text.size())};
}

}  // namespace

std::string Token::description() const {
  return kind == TokenKind::kEnd ? "the end of the file" : in_quotes(text);
}

Tokens::Tokens(std::string_view text) : rest_(text) {
  ahead_[0] = scan();
  ahead_[1] = scan();
}

Token Tokens::take() {
  previous_ = ahead_[0];
  ahead_[0] = ahead_[1];
  ahead_[1] = scan();
  return previous_;
}

void Tokens::skip_blanks_and_comments() {
  while (!rest_.empty() && (is_blank(rest_[0]) || rest_[0] == '\\')) {
    if (rest_[0] == '\n' && rest_.size() > 1) ++line_;
    rest_.remove_prefix(rest_[0] == '\\' ? std::min(rest_.find('\n'), rest_.size()) : 1);
  }
}

Token Tokens::scan() {
  skip_blanks_and_comments();
  if (rest_.empty()) return {TokenKind::kEnd, {}, line_};
  const auto [kind, length] = classify(rest_);
  const Token token{kind, rest_.substr(0, length), line_};
  rest_.remove_prefix(length);
  return token;
}

}  // namespace certlp
