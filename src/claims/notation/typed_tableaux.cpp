#include "notation/typed_tableaux.h"

#include "model/errors.h"
#include "notation/characters.h"
#include "notation/tableau_header.h"

namespace certlp::detail::tableaux {
namespace {

using Kind = Row::Kind;

struct Line {
  std::string_view text;
  std::vector<Word> words;
  long numbers = 0;
  bool follows_gap = false;

  bool is_mostly_numbers() const { return numbers >= 2 && 2 * numbers >= std::ssize(words); }
};

std::vector<Line> lines_of(std::string_view text) {
  std::vector<Line> lines;
  for (bool gap = true; !text.empty();) {
    const std::string_view line = take_line(text);
    const bool is_empty = line.find_first_not_of(" \t\r\v\f,;") == std::string_view::npos;
    gap = gap || is_empty;
    if (is_empty || line.find_first_not_of("-=_+|:[]()* \t\r") == std::string_view::npos) continue;
    Line& added = lines.emplace_back(Line{line, words_in(fields_of(line), Grain::kBlanks)});
    added.numbers = std::ranges::count_if(
        added.words, [](const Word& word) { return word.is_number() && word.name.word.empty(); });
    added.follows_gap = std::exchange(gap, false);
  }
  return lines;
}

// "name = sum".
struct Equation {
  Name name;
  std::optional<std::vector<Term>> terms;
};

std::optional<Equation> equation_of(std::string_view line, const NameIndex& known) {
  const std::size_t sign = line.find('=');
  if (sign == std::string_view::npos) return std::nullopt;
  std::vector<Word> left = words_in(fields_of(line.substr(0, sign)), Grain::kField);
  if (left.size() != 1 || (left[0].cell && left[0].text != "M")) return std::nullopt;
  const Name& name = left[0].name;
  const bool is_one_word = name.text.substr(name.is_negated ? 1 : 0).ends_with(name.word) &&
                           known.find(name.word) != NameIndex::kAbsent;
  if (!is_one_word && !looks_like_variable(name.word) && kind_of(name.word) != Kind::kObjective)
    return std::nullopt;
  if (!is_one_word && !name.text.ends_with(name.word) && kind_of(name.word) != Kind::kObjective)
    return std::nullopt;
  std::string_view right = line.substr(sign + 1);
  right = right.substr(0, right.find_last_not_of(" \t\r|.,;") + 1);
  Equation equation{name, typed_sum(right, known)};
  // "R2 = R2 - 3 R1" is a row operation.
  const auto is_row = [&](const Term& term) {
    return row_number(term.variable) && row_number(name.word) && known.find(term.variable) < 0;
  };
  if (equation.terms && std::ranges::any_of(*equation.terms, is_row)) return std::nullopt;
  return equation;
}

class TableauReader {
 public:
  TableauReader(const Sheet& sheet, const std::string& path, const Setting& setting)
      : sheet_(sheet), path_(path), setting_(setting) {}

  TypedTableaux run() {
    try {
      lines_ = lines_of(sheet_.text());
      while (at_ < lines_.size()) {
        if (read_end_of_sentence()) continue;
        if (!read_dictionary() && !read_header() && !read_row() && !read_solution()) read_remark();
      }
    } catch (const Malformed& fault) {
      refuse(at_ < lines_.size() ? lines_[at_].text : sheet_.text().substr(0, 0), fault.what());
    }
    if (work_.tables.empty()) throw InputError(path_, 0, "there is no tableau or dictionary here");
    std::ranges::for_each(work_.tables, settle_kinds);
    return std::move(work_);
  }

 private:
  [[noreturn]] void refuse(std::string_view part, const std::string& cause) const {
    throw InputError(path_, sheet_.place_of(part).line, cause);
  }

  // A long sentence may wrap just before its last number, which is then no row.
  bool read_end_of_sentence() {
    const Line& line = lines_[at_];
    if (at_ == 0 || line.follows_gap || line.words.size() > 2 || !trimmed(line.text).ends_with('.'))
      return false;
    if (lines_[at_ - 1].words.size() <= 8 || lines_[at_ - 1].is_mostly_numbers()) return false;
    work_.remarks.push_back(lines_[at_++].text);
    return true;
  }

  // The first lines of numbers from here on, up to the next header.
  std::vector<std::string_view> rows_from(std::size_t k) const {
    constexpr std::size_t kEnough = 6;
    std::vector<std::string_view> rows;
    for (; k < lines_.size() && rows.size() < kEnough; ++k) {
      if (lines_[k].numbers == 0 && (!rows.empty() || Header::of(lines_[k].text, "", setting_)))
        break;
      if (lines_[k].numbers > 0 &&
          lines_[k].words.size() <= 3 * static_cast<std::size_t>(lines_[k].numbers) + 1)
        rows.push_back(lines_[k].text);
    }
    return rows;
  }

  bool holds_costs(const Line& line) const {
    const auto says_so = [](const Word& word) {
      return kind_of(word.text) == Kind::kCosts || bare(word.text) == "c";
    };
    if (line.numbers == 0) return false;
    if (line.numbers == std::ssize(line.words)) return !follows_row_ || line.follows_gap;
    return std::ranges::any_of(line.words, says_so) &&
           (!follows_row_ || line.follows_gap || has_objective());
  }

  bool has_objective() const {
    return std::ranges::any_of(table().rows, [](const Row& row) {
      return row.kind != Kind::kConstraint && row.kind != Kind::kCosts;
    });
  }

  // With the line of costs above it, if there is one.
  bool read_header() {
    const bool has_costs =
        at_ + 1 < lines_.size() && !lines_[at_ + 1].follows_gap && holds_costs(lines_[at_]);
    const std::size_t k = has_costs ? at_ + 1 : at_;
    const bool has_titles_above = has_costs || (k > 0 && !follows_row_ && !lines_[k].follows_gap &&
                                                lines_[k - 1].numbers == 0);
    std::optional<Header> header =
        Header::of(lines_[k].text, has_titles_above ? lines_[k - 1].text : "", setting_);
    if (!header) return false;
    const std::vector<std::string_view> rows = rows_from(k + 1);
    const bool has_rows = k + 1 < lines_.size() && lines_[k + 1].is_mostly_numbers();
    if (!header->settle(rows) && !(header->is_certain && has_rows)) return false;
    if (header->is_inverse && work_.tables.empty()) malformed("an inverse comes after its tableau");
    header_ = std::move(header);
    work_.has_untitled_side = work_.has_untitled_side || header_->has_untitled_side();
    costs_ = has_costs ? std::optional(costs_in(lines_[at_])) : std::nullopt;
    is_open_ = follows_row_ = false;
    at_ = k + 1;
    return true;
  }

  // Those of the slacks may be left out.
  Row costs_in(const Line& line) const {
    const std::size_t width = header_->names().size();
    Row row{Kind::kCosts, {"Cj", line.text}, line.text};
    for (const Grain grain : {Grain::kBlanks, Grain::kWideGaps, Grain::kField}) {
      std::vector<Cell> cells;
      for (const Word& word : words_in(fields_of(line.text), grain)) {
        if (word.is_number()) cells.push_back(*word.cell);
      }
      if (grain == Grain::kBlanks || cells.size() == width) row.entries = std::move(cells);
    }
    // A zero may stand over the right-hand side.
    if (row.entries.size() == width + 1) {
      const bool is_first = header_->has_side_first();
      const auto extra = is_first ? row.entries.begin() : row.entries.end() - 1;
      if (extra->plain.value.is_zero() && extra->times_m.value.is_zero()) row.entries.erase(extra);
    }
    if (row.entries.size() > width)
      malformed("there are {} costs for {} columns", row.entries.size(), width);
    row.entries.resize(width, Cell{line.text});
    return row;
  }

  const Table& table() const {
    const Table& last = work_.tables.back();
    return last.inverses.empty() ? last : last.inverses.back();
  }

  // Whether the row belongs to the next tableau, with no header to say so.
  bool starts_another(const Row& row, bool follows_gap) const {
    const std::vector<Row>& rows = table().rows;
    const auto is_constraint = [](const Row& one) { return one.kind == Kind::kConstraint; };
    const auto constraints = std::ranges::count_if(rows, is_constraint);
    const bool is_full = constraints >= setting_.equations.size();
    const bool is_repeated = (!row.label.word.empty() || row.kind != Kind::kConstraint) &&
                             std::ranges::any_of(rows, [&row](const Row& other) {
                               return other.label.word == row.label.word && other.kind == row.kind;
                             });
    if (row.kind != Kind::kConstraint) {
      const bool is_on_top = !is_constraint(rows[0]) && rows[0].kind != Kind::kCosts;
      return constraints > 0 && is_on_top && (is_repeated || (follows_gap && is_full));
    }
    if (is_repeated && kind_of(row.label.word) == Kind::kConstraint) return true;
    if (constraints > 0 && !is_constraint(rows.back())) return true;
    if (row.label.word.empty() && !has_objective())
      return constraints > setting_.equations.size() + (follows_gap ? 0 : 1) ||
             (follows_gap && is_full && !is_spaced_);
    return follows_gap && is_full;
  }

  void add_row(Row row, std::vector<Name> columns, bool follows_gap) {
    const bool is_inverse = header_ && header_->is_inverse;
    if (is_open_ && starts_another(row, follows_gap)) is_open_ = false;
    is_spaced_ = is_open_ && follows_gap;
    std::vector<Table>& tables = is_inverse ? work_.tables.back().inverses : work_.tables;
    if (!std::exchange(is_open_, true)) tables.push_back({std::move(columns)});
    if (costs_) tables.back().rows.push_back(*std::exchange(costs_, {}));
    tables.back().rows.push_back(std::move(row));
  }

  bool read_row() {
    const Line& line = lines_[at_];
    if (!header_ && work_.tables.empty() && line.numbers > 2 &&
        line.numbers + 1 >= std::ssize(line.words) &&
        line.text.find('=') == std::string_view::npos) {
      header_ = Header::untitled(rows_from(at_), setting_);
      if (!header_)
        malformed("a tableau starts with a line of column names, such as 'x1 x2 s1 s2 rhs'");
    }
    std::optional<Row> row = header_ ? header_->row_of(line.text) : std::nullopt;
    // A sentence may happen to start like a short row.
    if (!row || (!follows_row_ && is_open_ && !line.is_mostly_numbers())) return false;
    add_row(std::move(*row), header_->names(), line.follows_gap || !follows_row_);
    follows_row_ = true;
    ++at_;
    return true;
  }

  // "x = x_plus - x_minus." is a paragraph of its own, although a dictionary may follow it.
  bool is_lone_sentence(std::size_t k) const {
    const auto has_full_stop = [this](std::size_t i) {
      return trimmed(lines_[i].text).ends_with('.');
    };
    return k + 1 < lines_.size() && lines_[k + 1].follows_gap && has_full_stop(k) &&
           !has_full_stop(k + 1);
  }

  // At least two equations in a run, of which one has a variable on its right.
  bool read_dictionary() {
    if (is_lone_sentence(at_)) return false;
    std::vector<Equation> run;
    const auto has_variable = [](const Equation& one) {
      return one.terms && std::ranges::any_of(
                              *one.terms, [](const Term& term) { return !term.variable.empty(); });
    };
    for (std::size_t k = at_; k < lines_.size(); ++k) {
      std::optional<Equation> equation = equation_of(lines_[k].text, setting_.variables);
      if (!equation) break;
      const auto is_repeated = [&](const Equation& other) {
        return other.name.word == equation->name.word;
      };
      const auto height = std::ssize(run) - std::ranges::count_if(run, [this](const Equation& one) {
                            return is_objective(one.name);
                          });
      const bool is_awaited = is_objective(equation->name) ? height == std::ssize(run)
                                                           : height < setting_.equations.size();
      if (std::ranges::any_of(run, is_repeated) ||
          (k > at_ && lines_[k].follows_gap &&
           (!is_awaited || !equation->terms ||
            (k > at_ + 1 && !lines_[k - 1].follows_gap && !is_objective(equation->name)))))
        break;
      run.push_back(std::move(*equation));
    }
    const auto whole =
        std::ranges::count_if(run, [](const Equation& one) { return one.terms.has_value(); });
    if (whole < 2 || std::ranges::none_of(run, has_variable)) return false;
    Table& added = work_.tables.emplace_back(Table{.is_dictionary = true});
    for (const Equation& equation : run) {
      if (!equation.terms)
        malformed("the right of this equation is not a sum of terms, such as '5 - x1 + 1/2 s2'");
      add_equation(added, equation, lines_[at_++].text);
    }
    for (Row& row : added.rows) row.entries.resize(added.columns.size(), Cell{row.text, false});
    header_.reset();
    is_open_ = follows_row_ = false;
    return true;
  }

  bool is_objective(const Name& name) const {
    return kind_of(name.word) == Kind::kObjective &&
           (name.is_negated || setting_.variables.find(name.word) < 0);
  }

  void add_equation(Table& dictionary, const Equation& equation, std::string_view line) const {
    Row row{is_objective(equation.name) ? Kind::kObjective : Kind::kConstraint, equation.name,
            trimmed(line)};
    row.side = Cell{row.text, true};
    for (const Term& term : *equation.terms) {
      const Cell cell{term.text, true, term.plain, term.times_m};
      if (term.variable.empty()) {
        row.side = cell;
        continue;
      }
      std::vector<Name>& columns = dictionary.columns;
      const std::size_t k =
          std::ranges::find(columns, term.variable, &Name::word) - columns.begin();
      if (k == columns.size()) columns.push_back(name_from(term.variable));
      row.entries.resize(columns.size(), Cell{row.text});
      row.entries[k] = cell;
    }
    dictionary.rows.push_back(std::move(row));
  }

  // "Optimal solution: x1 = 3, x2 = 2 and z = 18", unless it goes on from a sentence.
  bool read_solution() {
    const Line& line = lines_[at_];
    if (work_.tables.empty() || (follows_prose_ && !line.follows_gap)) return false;
    std::vector<std::pair<Name, Cell>> values;
    for (std::string_view rest = line.text; !rest.empty();) {
      const std::string_view part = rest.substr(0, std::min(rest.find(", "), rest.find(';')));
      rest.remove_prefix(std::min(rest.size(), part.size() + 1));
      for (const Word& word :
           words_in({part.substr(0, part.find_last_not_of(" \r.") + 1)}, Grain::kBlanks)) {
        if (word.is_number() && !word.name.word.empty() && word.text != "M") {
          values.emplace_back(word.name, *word.cell);
        } else if (!notation::is_among(bare(word.text),
                                       "optimal optimum solution answer final the is so hence thus "
                                       "therefore and at with max min maximum minimum value -")) {
          return false;
        }
      }
    }
    std::ranges::move(values, std::back_inserter(work_.tables.back().solution));
    if (values.empty()) return false;
    follows_row_ = follows_prose_ = false;
    ++at_;
    return true;
  }

  void read_remark() {
    const Line& line = lines_[at_];
    const long width = header_ ? std::ssize(header_->names()) : 0;
    const bool is_in_table = !line.follows_gap && (follows_row_ || !is_open_) &&
                             line.text.find('=') == std::string_view::npos;
    const bool is_listed = line.text.find("= [") != std::string_view::npos ||
                           kind_of(line.words.empty() ? "" : line.words[0].text) == Kind::kRatios;
    if (header_ && line.is_mostly_numbers() && !is_listed &&
        (is_in_table || line.numbers >= width - 1)) {
      for (const Word& word : line.words) {
        if (!word.cell && &word != line.words.data() && std::ranges::any_of(word.text, is_digit) &&
            !looks_like_variable(word.text))
          malformed("{} is not a number", in_quotes(word.text));
      }
      malformed("this row has {} numbers, but {} columns and a right-hand side make {}",
                line.numbers, width, width + 1);
    }
    if (std::ranges::any_of(line.text, is_digit)) work_.remarks.push_back(line.text);
    follows_prose_ = !trimmed(line.text).ends_with(':') || line.words.size() > 4;
    follows_row_ = false;
    ++at_;
  }

  // Beside Cj - Zj a row called Z is Zj; alone, Zj or Cj is the objective row.
  static void settle_kinds(Table& table) {
    const auto has = [&table](Kind kind) {
      return std::ranges::count(table.rows, kind, &Row::kind) > 0;
    };
    const bool has_difference = has(Kind::kCjMinusZj) || has(Kind::kZjMinusCj);
    const bool is_alone =
        !has_difference && !has(Kind::kObjective) && has(Kind::kZj) != has(Kind::kCosts);
    for (Row& row : table.rows) {
      if (has_difference && !has(Kind::kZj) && bare(row.label.word) == "z" &&
          row.kind == Kind::kObjective)
        row.kind = Kind::kZj;
      if (is_alone &&
          (row.kind == Kind::kZj || (row.kind == Kind::kCosts && &row != table.rows.data())))
        row.kind = Kind::kObjective;
    }
  }

  const Sheet& sheet_;
  const std::string& path_;
  const Setting& setting_;
  std::vector<Line> lines_;
  std::size_t at_ = 0;
  TypedTableaux work_;
  std::optional<Header> header_;
  std::optional<Row> costs_;  // For the next table.
  bool is_open_ = false;      // Whether the last table can take more rows.
  bool is_spaced_ = false;    // Whether its rows have blank lines between them.
  bool follows_row_ = false;
  bool follows_prose_ = false;
};

}  // namespace

TypedTableaux parse_tableaux(const Sheet& sheet, const std::string& path, const Setting& setting) {
  return TableauReader(sheet, path, setting).run();
}

}  // namespace certlp::detail::tableaux
