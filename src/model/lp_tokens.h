// The tokens of a model written as algebra, with two tokens of lookahead.
#pragma once

#include <array>
#include <string>
#include <string_view>

namespace certlp {

enum class TokenKind { kName, kNumber, kSign, kAtMost, kAtLeast, kEqual, kColon, kOther, kEnd };

struct Token {
  TokenKind kind = TokenKind::kEnd;
  std::string_view text;
  long line = 1;

  bool is_relation() const {
    return kind == TokenKind::kAtMost || kind == TokenKind::kAtLeast || kind == TokenKind::kEqual;
  }
  std::string description() const;
};

class Tokens {
 public:
  explicit Tokens(std::string_view text);

  const Token& peek() const { return ahead_[0]; }
  const Token& peek_second() const { return ahead_[1]; }
  const Token& previous() const { return previous_; }
  Token take();

 private:
  void skip_blanks_and_comments();
  Token scan();

  std::string_view rest_;
  long line_ = 1;
  Token previous_;
  std::array<Token, 2> ahead_;
};

}  // namespace certlp
