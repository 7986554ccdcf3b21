#include "model/lp_reader.h"

#include <map>
#include <set>

#include "model/errors.h"
#include "model/lp_tokens.h"
#include "model/text.h"

namespace certlp {
namespace {

enum class LpSection { kNone, kRows, kBounds, kGeneral, kBinary, kSemi, kSos, kOptionalRows, kEnd };

LpSection lp_section(std::string_view word, std::string_view next) {
  if (is_word(word, {"st", "s.t.", "st.", "s.t"}) ||
      (is_word(word, {"subject"}) && is_word(next, {"to"})) ||
      (is_word(word, {"such"}) && is_word(next, {"that"}))) {
    return LpSection::kRows;
  }
  if (is_word(word, {"bound", "bounds"})) return LpSection::kBounds;
  if (is_word(word, {"gen", "general", "generals", "int", "integer", "integers"})) {
    return LpSection::kGeneral;
  }
  if (is_word(word, {"bin", "binary", "binaries"})) return LpSection::kBinary;
  if (is_word(word, {"semi", "semis", "semicontinuous"})) return LpSection::kSemi;
  if (is_word(word, {"sos"})) return LpSection::kSos;
  if (is_word(word, {"lazy", "user"}) && is_word(next, {"constraints", "cuts"})) {
    return LpSection::kOptionalRows;
  }
  return is_word(word, {"end"}) ? LpSection::kEnd : LpSection::kNone;
}

TokenKind mirrored(TokenKind relation) {
  if (relation == TokenKind::kEqual) return relation;
  return relation == TokenKind::kAtMost ? TokenKind::kAtLeast : TokenKind::kAtMost;
}

void apply_relation(Interval& interval, TokenKind relation, const SideValue& side) {
  if (relation != TokenKind::kAtMost) interval.lower = side.as_lower();
  if (relation != TokenKind::kAtLeast) interval.upper = side.as_upper();
}

class LpReader {
 public:
  LpReader(std::string_view text, const std::string& path, const ReadOptions& options)
      : path_(path), options_(options), tokens_(text) {}

  ModelFile read() {
    try {
      read_objective();
      read_sections();
      finish_bounds();
    } catch (const Malformed& fault) {
      throw InputError(path_, tokens_.previous().line, fault.what());
    }
    return {std::move(model_), std::move(warnings_)};
  }

 private:
  struct Expression {
    std::vector<Entry> terms;  // A column may be repeated.
    Rational constant;
  };

  bool at(TokenKind kind) const { return tokens_.peek().kind == kind; }
  bool at_label() const {
    return (at(TokenKind::kName) || at(TokenKind::kNumber)) &&
           tokens_.peek_second().kind == TokenKind::kColon;
  }

  // A word is a variable or label, not a header, if what follows it on its line says so.
  LpSection section_ahead() const {
    if (!at(TokenKind::kName) || at_label()) return LpSection::kNone;
    const Token& next = tokens_.peek_second();
    const LpSection section = lp_section(tokens_.peek().text, next.text);
    if (section == LpSection::kNone || next.line != tokens_.peek().line) return section;
    const bool is_column = model_.column_names.find(tokens_.peek().text) != NameIndex::kAbsent;
    const bool sign_may_follow =
        !is_column && (section == LpSection::kRows || section == LpSection::kSemi ||
                       section == LpSection::kBounds);
    const bool used_as_variable = next.is_relation() ||
                                  (is_column && is_word(next.text, {"free"})) ||
                                  (next.kind == TokenKind::kSign && !sign_may_follow);
    return used_as_variable ? LpSection::kNone : section;
  }

  [[noreturn]] void unexpected(const char* expected) {
    const Token token = tokens_.take();
    if (token.text == "[" || token.text == "^" || token.text == "*") {
      malformed("quadratic terms are not supported");
    }
    if (token.text == "->") malformed("indicator constraints are not supported");
    if (token.kind == TokenKind::kEnd) {
      malformed("the file ends without 'End'; it may have been cut short");
    }
    malformed("expected {}, found {}", expected, token.description());
  }

  void read_objective() {
    const Token sense = tokens_.take();
    model_.maximize = is_word(sense.text, {"max", "maximize", "maximise", "maximum"});
    if (!model_.maximize && !is_word(sense.text, {"min", "minimize", "minimise", "minimum"})) {
      malformed("a model starts with Minimize or Maximize (LP format) or NAME (MPS), not {}",
                sense.description());
    }
    if (at(TokenKind::kColon)) {
      malformed("'{}:' starts lp_solve's LP format; write CPLEX LP or MPS instead", sense.text);
    }
    if (is_word(tokens_.peek().text, {"multi"}) && tokens_.peek_second().text == "-") {
      malformed("multiple objectives are not supported");
    }
    take_label();
    Expression objective = read_expression();
    model_.constant = std::move(objective.constant);
    for (const Entry& term : objective.terms) model_.columns[term.index].cost += term.value;
    if (section_ahead() == LpSection::kNone) unexpected("+, - or 'Subject To'");
  }

  void read_sections() {
    LpSection section = LpSection::kNone;
    while (section != LpSection::kEnd) {
      if (const LpSection next = section_ahead(); next != LpSection::kNone) {
        take_header(section, next);
        section = next;
      } else if (at(TokenKind::kEnd)) {
        unexpected("'End'");
      } else {
        read_statement(section);
      }
    }
    if (!at(TokenKind::kEnd)) unexpected("nothing after 'End'");
  }

  void take_header(LpSection current, LpSection next) {
    const std::string_view word = tokens_.take().text;
    const bool in_list = current == LpSection::kGeneral || current == LpSection::kBinary;
    if (in_list && !at(TokenKind::kEnd) && model_.column_names.find(word) != NameIndex::kAbsent) {
      malformed("{} could be a variable or a section here; rename the variable", in_quotes(word));
    }
    if (next == LpSection::kOptionalRows) {
      malformed("lazy constraints and user cuts are not supported; make them ordinary rows");
    }
    if (next == LpSection::kGeneral && is_word(tokens_.peek().text, {"constraints"})) {
      malformed("general constraints are not supported");
    }
    if (is_word(word, {"subject", "such"})) {
      tokens_.take();
      if (at(TokenKind::kColon)) tokens_.take();
    }
    if (tokens_.peek().text == "-" && is_word(tokens_.peek_second().text, {"continuous"})) {
      tokens_.take();
      tokens_.take();
    }
  }

  void read_statement(LpSection section) {
    if (section == LpSection::kRows) return read_constraint();
    if (section == LpSection::kBounds) return read_bound();
    if (section == LpSection::kSemi || section == LpSection::kSos) {
      tokens_.take();
      malformed("{} are not supported",
                section == LpSection::kSos ? "SOS constraints" : "semicontinuous variables");
    }
    const int column = take_declared_column();
    model_.columns[column].integer = true;
    if (section == LpSection::kBinary) binaries_[column] = tokens_.previous().line;
  }

  std::string_view take_label() {
    if (!at_label()) return {};
    const std::string_view label = tokens_.take().text;
    tokens_.take();
    return label;
  }

  int take_signs() {
    int sign = 1;
    while (at(TokenKind::kSign)) sign *= tokens_.take().text == "-" ? -1 : 1;
    return sign;
  }

  int take_column() {
    if (!at(TokenKind::kName) || at_label()) unexpected("a variable");
    const std::string_view name = tokens_.take().text;
    const int column = model_.column_names.find(name);
    if (column != NameIndex::kAbsent) return column;
    if (spells_infinity(name) || is_word(name, {"nan"})) {
      malformed("{} cannot be a coefficient or a variable", in_quotes(name));
    }
    if (const auto slash = name.rfind('/');
        slash != std::string_view::npos && number_length(name.substr(slash + 1)) > 0) {
      warn(fmt::format("{} is read as a name; to divide, write 1/2 x", in_quotes(name)));
    }
    return model_.add_column(name);
  }

  int take_declared_column() {
    const int known = model_.column_count();
    const int column = take_column();
    if (column == known) {
      warn(fmt::format("{} is in neither the objective nor a constraint",
                       in_quotes(model_.column_names[column])));
    }
    return column;
  }

  // After a number, a header word on a later line ends the expression; on the same line it is a
  // variable.
  bool variable_follows() const {
    return at(TokenKind::kName) && !at_label() &&
           (tokens_.peek().line == tokens_.previous().line || section_ahead() == LpSection::kNone);
  }

  // The first sign, and the first number, may have been taken already.
  void read_term(Expression& expression, int sign, std::string_view number = {}) {
    if (number.empty() && at(TokenKind::kNumber)) number = tokens_.take().text;
    Rational value = number.empty() ? Rational(sign) : options_.coefficient(number) * sign;
    if (!number.empty() && tokens_.peek().text == "*") {
      tokens_.take();
    } else if (!number.empty() && !variable_follows()) {
      expression.constant += value;
      return;
    } else if (number.empty() && at(TokenKind::kName) && !variable_follows() &&
               model_.column_names.find(tokens_.peek().text) == NameIndex::kAbsent &&
               tokens_.previous().kind == TokenKind::kSign) {
      unexpected("a term after the sign");
    }
    expression.terms.push_back({take_column(), std::move(value)});
  }

  void read_further_terms(Expression& expression) {
    while (at(TokenKind::kSign)) read_term(expression, take_signs());
  }

  Expression read_expression() {
    Expression expression;
    if (!tokens_.peek().is_relation() && section_ahead() == LpSection::kNone) {
      read_term(expression, take_signs());
      read_further_terms(expression);
    }
    return expression;
  }

  bool at_side() const {
    return at(TokenKind::kNumber) || (at(TokenKind::kName) && spells_infinity(tokens_.peek().text));
  }

  SideValue side_of(int sign, std::string_view text) const {
    return sign < 0 ? -options_.side(text) : options_.side(text);
  }

  TokenKind take_relation() {
    if (!tokens_.peek().is_relation()) unexpected("+, -, <=, >= or =");
    return tokens_.take().kind;
  }

  // "relation side". After "side relation ..." it must point the same way.
  void read_right_side(Interval& interval, std::optional<TokenKind> left_relation) {
    const TokenKind relation = take_relation();
    if (left_relation && (relation != *left_relation || relation == TokenKind::kEqual)) {
      malformed("the two relations of a range must both be <= or both be >=");
    }
    const int sign = take_signs();
    if (!at_side()) unexpected("a number (variables belong on the left side)");
    apply_relation(interval, relation, side_of(sign, tokens_.take().text));
    if (!at(TokenKind::kEnd) && tokens_.peek().line == tokens_.previous().line && !at_label() &&
        section_ahead() == LpSection::kNone) {
      unexpected("a new line after the right side, which must be one number");
    }
  }

  void read_constraint() {
    const std::string_view label = take_label();
    const int row = model_.add_row(label.empty() ? fmt::format("R{}", model_.row_count() + 1)
                                                 : std::string(label));
    Interval& sides = model_.rows[row];
    Expression expression;
    std::optional<TokenKind> left_relation;
    const int sign = take_signs();
    const std::string_view number = at_side() ? tokens_.take().text : "";
    if (!number.empty() && tokens_.peek().is_relation()) {
      left_relation = take_relation();
      apply_relation(sides, mirrored(*left_relation), side_of(sign, number));
      expression = read_expression();
    } else if (!tokens_.peek().is_relation()) {
      read_term(expression, sign, number);
      read_further_terms(expression);
    }
    if (!left_relation || tokens_.peek().is_relation()) {
      read_right_side(sides, left_relation);
    } else if (!at(TokenKind::kEnd) && !at_label() && section_ahead() == LpSection::kNone) {
      unexpected("a label, since the row before it could go on");
    }
    if (sides.lower) *sides.lower -= expression.constant;
    if (sides.upper) *sides.upper -= expression.constant;
    for (const Entry& term : expression.terms) {
      std::vector<Entry>& entries = model_.columns[term.index].entries;
      if (entries.empty() || entries.back().index != row) entries.push_back({row, 0});
      entries.back().value += term.value;
      if (entries.back().value.is_zero()) entries.pop_back();
    }
  }

  void read_bound() {
    std::optional<TokenKind> left_relation;
    SideValue left;
    if (at(TokenKind::kSign) || at_side()) {
      const int sign = take_signs();
      if (!at_side()) unexpected("a number (a bound has no coefficient)");
      left = side_of(sign, tokens_.take().text);
      if (!tokens_.peek().is_relation()) unexpected("<=, >= or = (a bound has no coefficient)");
      left_relation = take_relation();
    }
    const int column = take_declared_column();
    Interval& bounds = model_.columns[column].bounds;
    if (left_relation) apply_relation(bounds, mirrored(*left_relation), left);
    bool states_lower = left_relation && *left_relation != TokenKind::kAtLeast;
    if (!left_relation && is_word(tokens_.peek().text, {"free"})) {
      tokens_.take();
      bounds = {};
    } else if (tokens_.peek().is_relation()) {
      states_lower = states_lower || !at(TokenKind::kAtMost);
      read_right_side(bounds, left_relation);
    } else if (!left_relation) {
      unexpected("<=, >=, = or 'free' (a bound is about one variable)");
    }
    if (states_lower) stated_lower_.insert(column);
    if (bounds.is_empty()) emptied_at_[column] = tokens_.previous().line;
  }

  void finish_bounds() {
    for (const auto& [column, line] : emptied_at_) {
      if (!model_.columns[column].bounds.is_empty() || stated_lower_.contains(column)) continue;
      warnings_.push_back(
          located(path_, line, negative_upper_warning(model_.column_names[column])));
    }
    for (const auto& [column, line] : binaries_) {
      Interval& bounds = model_.columns[column].bounds;
      if ((bounds.lower && *bounds.lower < 0) || (bounds.upper && *bounds.upper > 1)) {
        warnings_.push_back(
            located(path_, line,
                    in_quotes(model_.column_names[column]) + " is binary, so it stays in [0, 1]"));
      }
      bounds.lower = std::max(bounds.lower.value_or(0), Rational(0));
      bounds.upper = std::min(bounds.upper.value_or(1), Rational(1));
    }
  }

  void warn(const std::string& text) {
    warnings_.push_back(located(path_, tokens_.previous().line, text));
  }

  const std::string& path_;
  const ReadOptions& options_;
  Tokens tokens_;
  Model model_;
  std::vector<std::string> warnings_;
  std::set<int> stated_lower_;
  std::map<int, long> emptied_at_;  // Column to line, as is binaries_.
  std::map<int, long> binaries_;
};

}  // namespace

ModelFile read_lp(std::string_view text, const std::string& path, const ReadOptions& options) {
  return LpReader(text, path, options).read();
}

}  // namespace certlp
