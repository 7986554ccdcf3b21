#include "homework/tableau_vocabulary.h"

#include <fmt/core.h>

#include <numeric>

#include "homework/tableau_names.h"
#include "notation/characters.h"
#include "notation/tableau_words.h"
#include "notation/typed_text.h"

namespace certlp::detail::tableaux {

Vocabulary::Vocabulary(const Model& model, const analysis::NormalForm& normal_form,
                       const TypedTableaux& work)
    : form(normal_form), plain(normal_form), model_(model) {
  for (int j = 0; j < plain.width(); ++j) {
    if (!plain.variables[j].is_slack) own.add(plain.variables[j].name);
  }
  for (int i = 0; i < plain.height(); ++i) {
    if (form.origins[i].slack >= 0) inequalities.push_back(i);
  }
  gather_names(work);
  part_artificials();
}

bool Vocabulary::may_rename_own() const {
  if (added.empty() || std::ssize(own_found_) == own.size()) return false;
  // A dictionary does not show a variable that is in no row.
  const bool must_show_one = std::ranges::any_of(plain.rows, [this](const auto& row) {
    return !std::all_of(row.entries.begin(), row.entries.begin() + own.size(),
                        std::mem_fn(&Rational::is_zero));
  });
  return (own_found_.empty() && must_show_one) || has_substitutes_ ||
         (!artificials.empty() && added[artificials[0]].look < 2);
}

void Vocabulary::refuse() const {
  std::string cause = fmt::format(
      "it is not clear what {} stands for; call the slack of row K sK, and its artificial "
      "variable aK",
      in_quotes(added.back().name.word));
  for (int j = own.size() - 1; j >= 0; --j) {
    if (!own_found_.contains(j))
      cause = fmt::format(
          "no column is called {}; use the names that certlp steps shows for the model's "
          "variables",
          in_quotes(own[j]));
  }
  throw UnknownName{added.back().name.text, cause};
}

// x' and x'', or x^+ and x^-, are the parts of a variable that is split, shifted or turned round.
int Vocabulary::part_named(const std::string& word) const {
  for (int j = 0; j < model_.column_count(); ++j) {
    const auto& [offset, plus, minus] = form.variables[j];
    const std::string whole = bare(model_.column_names[j]);
    if (!bare(word).starts_with(whole) || own.find(model_.column_names[j]) >= 0) continue;
    const std::string mark = bare(word).substr(whole.size());
    if (notation::is_among(mark, "' + ^+ p plus")) return plus >= 0 ? plus : minus;
    if (notation::is_among(mark, "'' - ^- n m minus")) return minus;
  }
  return -1;
}

void Vocabulary::note(const Name& name, const std::set<std::string>& all, bool may_be_cut) {
  int j = claims::find_typed_name(own, name.word);
  // R1 is not the model's r1 if that is there too.
  if (j >= 0 && own[j] != name.word && all.contains(own[j])) j = -1;
  if (j < 0) j = part_named(name.word);
  if (j >= 0) {
    own_found_.insert(j);
    own_spellings[name.word] = j;
    return;
  }
  if (bare(name.word) == "x0" && !inequalities.empty()) {
    auxiliary = name.word;
    return;
  }
  const auto same = std::ranges::find_if(
      added, [&](const Added& one) { return bare(one.name.word) == bare(name.word); });
  if (same != added.end()) return same->spellings.push_back(name.word);
  if (may_be_cut) cut_names_.insert(name.word);
  if (!cut_names_.contains(name.word)) added.push_back(described(name));
}

Added Vocabulary::described(const Name& name) const {
  Added one{name, {name.word}, bare(name.word)};
  const std::size_t digits = std::min(one.stem.find_first_of("0123456789"), one.stem.size());
  const std::string rest = one.stem.substr(digits);
  one.stem.erase(digits);
  if (!rest.empty()) one.number = std::stoi(rest.substr(0, 4));
  const bool has_bar = rest.ends_with("bar") || one.stem.ends_with("bar") ||
                       name.word.find("\u0304") != std::string::npos;
  if (has_bar) one.stem = "x";
  one.look = has_bar || one.stem.starts_with("art") || (one.stem == "a" && one.number > 0) ? 2
             : notation::is_among(one.stem, "a r y")                                       ? 1
             : notation::is_among(one.stem, "s e h sl su slack surplus excess")            ? -1
                                                                                           : 0;
  if (const int row = form.model.row_names.find(name.word); row >= 0 && one.number == 0)
    one.number = slack_number(row);
  return one;
}

void Vocabulary::gather_names(const TypedTableaux& work) {
  std::set<std::string> columns;
  for (const Table& table : work.tables) {
    for (const Name& name : table.columns) columns.insert(name.word);
  }
  std::size_t height = plain.rows.size();
  for (const Table& table : work.tables) {
    const std::vector<const Row*> rows = constraints_of(table);
    const bool may_be_cut = &table != work.tables.data() && rows.size() > height;
    height = rows.size();
    for (const Name& name : table.columns) {
      if (!name.is_objective) note(name, columns, may_be_cut);
    }
    for (const Row* row : rows) {
      const std::string& word = row->label.word;
      const bool names_row =
          !table.is_dictionary && !columns.contains(word) && own.find(word) < 0 &&
          (row_number(word) || claims::find_typed_name(form.model.row_names, word) >= 0);
      if (!word.empty() && !names_row) note(row->label, columns, may_be_cut);
    }
  }
  for (int j = 0; j < model_.column_count(); ++j) {
    const auto is_it = [&](const Added& one) {
      return one.name.word.starts_with(model_.column_names[j]);
    };
    has_substitutes_ = has_substitutes_ ||
                       (own.find(model_.column_names[j]) < 0 && std::ranges::any_of(added, is_it));
  }
}

// As many as there are slacks are slacks, but for those that say that they are not.
void Vocabulary::part_artificials() {
  Indices order(added.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {},
                           [this](int k) { return std::pair(added[k].look, added[k].number); });
  const bool is_needed = !rows_in_need(true, true).empty();
  for (const int k : order) {
    const bool is_slack = slacks.size() < inequalities.size() && !(is_needed && added[k].look == 2);
    (is_slack ? slacks : artificials).push_back(k);
  }
  std::ranges::sort(slacks);
  std::ranges::sort(artificials);
}

int Vocabulary::slack_number(int row) const {
  const int slack = form.origins[row].slack;
  return slack < 0 ? row + 1 : std::stoi(plain.variables[slack].name.substr(1));
}

Indices Vocabulary::rows_in_need(bool with_zero_surplus, bool with_unit_columns) const {
  textbook::Tableau obvious = plain;
  obvious.choose_obvious_basis(form);
  Indices rows;
  for (int i = 0; i < plain.height(); ++i) {
    const int side = form.origins[i].side;
    const int sign = obvious.rows[i].side.sign();
    if (obvious.basic[i] < 0 || sign < 0 || (side > 0 && sign == 0 && with_zero_surplus) ||
        (side == 0 && with_unit_columns))
      rows.push_back(i);
  }
  return rows;
}

std::set<std::string> Vocabulary::ordinary_names() const {
  std::set<std::string> names;
  for (const auto& [word, j] : own_spellings) names.insert(word);
  for (const int k : slacks) names.insert(added[k].spellings.begin(), added[k].spellings.end());
  return names;
}

}  // namespace certlp::detail::tableaux
