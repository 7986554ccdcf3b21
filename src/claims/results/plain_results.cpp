// Names and values: a pair on each line, or a table with headings. That covers Gurobi's .sol and
// .mst, MIPLIB's .sol, and what a spreadsheet saves. A column that is not listed is 0, except in a
// start file.
//
// Ignored: comments, a title before the values that holds no number and no word about the status,
// and the columns of a table other than the names and the values.
#include "model/errors.h"
#include "model/number_text.h"
#include "results/cells.h"
#include "results/result_file.h"

namespace certlp::detail::claims {
namespace {

struct NamedValue {
  std::string name;
  std::string value;
};

std::string_view unquoted(std::string_view cell) {
  cell = trimmed(cell);
  return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"'
             ? trimmed(cell.substr(1, cell.size() - 2))
             : cell;
}

// Such as 1,250, which is not 5/4 everywhere.
bool may_have_thousands(std::string_view value) {
  if (value.starts_with('-')) value.remove_prefix(1);
  const std::size_t comma = value.find(',');
  return comma >= 1 && comma <= 3 && value.size() == comma + 4 && value[0] != '0';
}

// Semicolons between the cells show that a comma is the decimal mark.
std::string with_decimal_point(std::string value, bool has_semicolons) {
  if (std::ranges::count(value, ',') == 1 && (has_semicolons || !may_have_thousands(value)))
    std::ranges::replace(value, ',', '.');
  return value;
}

// After a semicolon or a tab, or within quotes, a comma is a decimal mark.
NamedValue split_pair(std::string_view line) {
  line = trimmed(line.substr(0, line.find_last_not_of(",; \t") + 1));
  const bool is_quoted = line.size() > 1 && line.ends_with('"');
  const bool has_decimal_commas = is_quoted || line.find_first_of(";\t") != std::string_view::npos;
  const std::size_t from = is_quoted ? line.rfind('"', line.size() - 2) : std::string_view::npos;
  const std::size_t cut =
      line.find_last_of(has_decimal_commas && !is_quoted ? "; \t=:" : ",; \t=:", from);
  if (cut == std::string_view::npos) return {std::string(line), ""};
  const std::string_view name = line.substr(0, cut);
  return {std::string(unquoted(name.substr(0, name.find_last_not_of(",; \t=:") + 1))),
          with_decimal_point(std::string(unquoted(line.substr(cut + 1))),
                             line.find(';') != std::string_view::npos)};
}

// A table's line of headings, which says where the names and the values are.
struct Headings {
  char separator = ',';
  std::vector<std::string> cells;
  int name = -1;  // Both are -1 if the headings are the names, with the values below them.
  int value = -1;
};

// The place of the heading that is one of the phrases; -1 if there is none.
int find_heading(const std::vector<std::string>& cells, std::string_view phrases) {
  int found = -1;
  for (int k = 0; k < std::ssize(cells); ++k) {
    if (!is_listed(cells[k], phrases)) continue;
    if (found >= 0) {
      malformed("the headings {} and {} mean the same; rename the one that is not meant",
                in_quotes(cells[found]), in_quotes(cells[k]));
    }
    found = k;
  }
  return found;
}

class PlainReader {
 public:
  explicit PlainReader(ResultFile& file) : file_(file) {}

  void run() {
    while (!file_.at_end()) read_line(file_.take());
    if (headings_ && headings_->name < 0 && !file_.claim.point)
      malformed("the names have no values below them");
    if (is_start_) {
      file_.leave_others_open();
      if (!file_.claim.status) file_.claim.status = ClaimedStatus::kFeasible;
    }
  }

  Digits digits = kAllDigits;
  bool is_writer_known = false;
  DigitsGuess guess;  // From the values that were read.

 private:
  bool is_column(std::string_view name) { return file_.has(Line::kColumn, name); }

  std::optional<Headings> as_headings(std::string_view line) {
    for (const char separator : {';', '\t', ','}) {
      Headings found{separator, cells_of(line, separator)};
      const std::vector<std::string>& cells = found.cells;
      if (cells.size() < 2 || std::ranges::any_of(cells, [](const std::string& cell) {
            return is_numeric(with_decimal_point(cell, true));
          }))
        continue;
      if (std::all_of(cells.begin() + int{cells[0].empty()}, cells.end(),
                      [this](const std::string& cell) { return is_column(cell); }))
        return found;
      found.value = find_heading(cells,
                                 "value|values|val|var value|final value|optimal value|"
                                 "solution|solution value|primal|primal value|x");
      if (found.value < 0)
        found.value = find_heading(cells, "activity|level|result|amount|quantity");
      found.name = find_heading(cells,
                                "name|names|variable|variables|variable name|var|var name|"
                                "column|column name|col");
      // Under unknown headings, the names show where they are.
      const std::vector<std::string> below = cells_of(file_.peek(), separator);
      for (int k = 0; found.name < 0 && below.size() == cells.size() && k < std::ssize(below);
           ++k) {
        if (k != found.value && is_column(below[k])) found.name = k;
      }
      if (found.value < 0 && found.name >= 0 && cells.size() == 2) found.value = 1 - found.name;
      if (found.name >= 0 && found.value >= 0) return found;
      if (found.name >= 0) malformed("no heading says where the values are; name that one 'value'");
    }
    return std::nullopt;
  }

  void read_table_line(std::string_view line) {
    const Headings& headings = *headings_;
    if (headings.cells.size() == 2 && headings.name == 0) return read_pair(split_pair(line));
    std::vector<std::string> cells = cells_of(line, headings.separator);
    while (cells.size() > headings.cells.size() && cells.back().empty()) cells.pop_back();
    if (cells.size() != headings.cells.size())
      malformed("this line has {} cells under {} headings", cells.size(), headings.cells.size());
    const bool has_semicolons = headings.separator == ';';
    if (headings.name >= 0)
      return read_pair(
          {cells[headings.name], with_decimal_point(cells[headings.value], has_semicolons)});
    for (std::size_t k = headings.cells[0].empty() ? 1 : 0; k < cells.size(); ++k)
      read_pair({headings.cells[k], with_decimal_point(cells[k], has_semicolons)});
  }

  // An unknown writer may round these to fewer decimals than the values.
  Digits summary_digits(std::string_view text) const {
    DigitsGuess own;
    own.see(text);
    const int fixed = own.digits().fixed;
    return is_writer_known || fixed == 0 ? digits : Digits(digits.significant, fixed);
  }

  // The objective, the gap or the bound.
  bool read_summary(const NamedValue& pair) {
    Claim& claim = file_.claim;
    if (is_listed(pair.name, kGapWords)) {
      file_.set_gap(pair.value);
    } else if (is_listed(pair.name, kBoundWords)) {
      file_.set_number(claim.bound, pair.value, summary_digits(pair.value));
    } else if (is_listed(pair.name, kObjectiveWords) || is_word(pair.name, {"=obj"})) {
      file_.set_number(claim.objective, pair.value, summary_digits(pair.value));
    } else {
      return false;
    }
    return true;
  }

  void read_pair(const NamedValue& pair) {
    if (may_have_thousands(pair.value)) {
      malformed("the comma in {} may mark decimals or thousands; write a point, or no comma",
                in_quotes(pair.value));
    }
    if (!is_column(pair.name)) {
      if (is_word(pair.name, {"status"})) return file_.set_status(pair.value, kAnyWriter);
      if (read_summary(pair)) return;
    }
    guess.see(pair.value);
    file_.set(file_.claim.point, Line::kColumn, pair.name, pair.value, digits);
  }

  // "status: time limit"; the words after the label, or nothing.
  static std::optional<std::string_view> labelled_status(std::string_view line) {
    constexpr std::string_view kMarks = ",; \t=:\"";
    const std::size_t at = find_keyword(line, "status");
    const std::size_t end = at + 6;
    if (at == std::string_view::npos || end >= line.size() ||
        kMarks.find(line[end]) == std::string_view::npos ||
        !is_word(trimmed(line.substr(0, at)), {"", "\"", "model", "solution", "solver"}))
      return std::nullopt;
    line = line.substr(0, line.find_last_not_of(kMarks) + 1);
    return line.substr(std::min(line.find_first_not_of(kMarks, end), line.size()));
  }

  void read_comment(std::string_view comment) {
    const NamedValue pair = split_pair(comment);
    const std::optional<std::string_view> status = labelled_status(comment);
    if (opens_with(comment, "MIP start")) {
      is_start_ = true;
    } else if (status && meaning_of(*status, kAnyWriter)) {
      file_.set_status(*status, kAnyWriter);
    } else if (is_numeric(pair.value) || opens_with(comment, "Objective value =")) {
      if (!read_summary(pair) && opens_with(comment, "Objective value ="))
        malformed("expected one number as the objective value");
    }
  }

  bool is_title(std::string_view line) {
    constexpr std::string_view kMarks = ",;:=()\"";
    constexpr std::array kStems{"feasib",    "bounded",   "limit",  "stop",     "abort",
                                "interrupt", "error",     "fail",   "subopt",   "-opt",
                                "nonopt",    "timeout",   "iterat", "terminat", "unsolved",
                                "unknown",   "undefined", "gap"};
    std::string plain(line);
    std::ranges::replace_if(
        plain, [&](char c) { return kMarks.find(c) != std::string_view::npos; }, ' ');
    const std::vector<std::string_view> words = words_of(plain);
    const auto says_something = [&](std::string_view word) {
      return is_numeric(word) || number_length(word.substr(word.starts_with('-') ? 1 : 0)) > 0 ||
             is_word(word, {"no", "not", "non"}) || is_listed(word, kObjectiveWords) ||
             std::ranges::any_of(kStems, [word](const char* stem) { return mentions(word, stem); });
    };
    return !file_.claim.point && !is_column(split_pair(line).name) &&
           std::ranges::none_of(words, says_something) && (words.empty() || !is_column(words[0]));
  }

  void read_line(std::string_view whole) {
    const std::string_view line = trimmed(whole);
    if (line.find_first_not_of(",; \t\"") == std::string_view::npos) return;
    const NamedValue pair = split_pair(line);
    const bool is_value = is_column(pair.name) && is_numeric(pair.value);
    if (line.starts_with('#') && !is_value) return read_comment(trimmed(line.substr(1)));
    if (headings_) return read_table_line(whole);
    if (is_value) return read_pair(pair);
    if (is_word(line, {"=infeas="})) return file_.set_status("infeasible", kAnyWriter);
    if (meaning_of(line, kAnyWriter)) return file_.set_status(line, kAnyWriter);
    const std::optional<std::string_view> status = labelled_status(line);
    if (status && meaning_of(*status, kAnyWriter)) return file_.set_status(*status, kAnyWriter);
    if (!file_.claim.point && (headings_ = as_headings(whole))) return;
    if (status) return file_.set_status(*status, kAnyWriter);
    if (is_title(line)) return;
    if (!is_numeric(pair.value) && !is_column(pair.name) && !pair.value.ends_with('%'))
      malformed("{} is not a name and a value, or a status that certlp knows", in_quotes(line));
    read_pair(pair);
  }

  ResultFile& file_;
  std::optional<Headings> headings_;
  bool is_start_ = false;
};

// Where a fault stops this first reading, the second reports it.
Digits guess_digits(ResultFile file) {
  PlainReader reader(file);
  try {
    reader.run();
  } catch (const Malformed&) {
    return kAllDigits;
  }
  return reader.guess.digits();
}

}  // namespace

bool read_plain_values(ResultFile& file) {
  const bool is_gurobi = file.has_line("# Objective value =") || file.at("# MIP start");
  file.set_format(is_gurobi ? "Gurobi" : "names and values", kAllOfThem);
  PlainReader reader(file);
  reader.is_writer_known = is_gurobi;
  reader.digits = is_gurobi ? 15 : guess_digits(file);
  file.claim.may_be_hundredths = reader.digits.may_be_hundredths;
  reader.run();
  return true;
}

}  // namespace certlp::detail::claims
