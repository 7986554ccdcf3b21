#include "homework/tableau_names.h"

#include <fmt/core.h>

#include <numeric>
#include <set>

#include "homework/tableau_twins.h"
#include "notation/characters.h"
#include "notation/tableau_words.h"
#include "notation/typed_text.h"

namespace certlp::detail::tableaux {
namespace {

// A name that is not the model's.
struct Added {
  Name name;
  std::vector<std::string> spellings;
  std::string stem{};
  int number = 0;  // 0 if it has none.
  int look = 0;    // From -1, a slack's name, to 2, an artificial variable's.
};

struct Meaning {
  int row = -1;
  int artificial = 0;                // Its coefficient in the row; 0 for the slack.
  std::vector<std::string> twins{};  // Instead of both, for one that was added to a tableau.
  bool operator==(const Meaning&) const = default;
};

struct Naming {
  std::vector<Meaning> meanings;     // By added name.
  std::map<int, Rational> scales{};  // Of rows that were multiplied before they got their slack.
  bool keeps_objective_row =
      false;  // Whether an artificial variable with twins has their costs too.
  bool operator==(const Naming&) const = default;
};

using Indices = std::vector<int>;

// Gives an artificial variable minus the sum of its twins' columns. With their costs too, the
// objective row of the tableau stays as it was, apart from M; which is as good a big-M method.
void oppose(System& system, const std::string& artificial, const std::vector<std::string>& twins,
            bool with_costs) {
  const int j = system.variables.at(artificial);
  std::string names;
  for (const std::string& twin : twins) {
    for (Tableau::Row& row : system.equations.rows)
      row.entries[j] -= row.entries[system.variables.at(twin)];
    std::vector<Rational>& costs = system.equations.cost.entries;
    if (with_costs) costs[j] -= costs[system.variables.at(twin)];
    names += (names.empty() ? "" : " and ") + printable(twin);
  }
  system.reading.push_back(
      fmt::format("{} is an artificial variable, added in the tableau row of {}",
                  printable(artificial), names));
}

class Namer {
 public:
  Namer(const Model& model, const analysis::NormalForm& form, const TypedTableaux& work)
      : model_(model), form_(form), work_(work), plain_(form) {
    for (int j = 0; j < plain_.width(); ++j) {
      if (!plain_.variables[j].is_slack) own_.add(plain_.variables[j].name);
    }
    for (int i = 0; i < plain_.height(); ++i) {
      if (form.origins[i].slack >= 0) inequalities_.push_back(i);
    }
    gather_names();
    part_artificials();
  }

  std::vector<System> systems() {
    by_convention();
    by_first_tableau();
    by_twins();
    const bool lacks_own = std::ssize(own_found_) < own_.size();
    if (namings_.empty() || (lacks_own &&
                             (own_found_.empty() || has_substitutes_ ||
                              (!artificials_.empty() && added_[artificials_[0]].look < 2)) &&
                             !added_.empty()))
      refuse(lacks_own);
    std::vector<System> all;
    const std::vector<std::string> served =
        auxiliary_ ? twins_of(work_, *auxiliary_, ordinary_names()) : std::vector<std::string>();
    for (const Naming& naming : namings_) {
      all.push_back(system_of(naming, false));
      if (auxiliary_) all.push_back(system_of(naming, true));
      if (!served.empty()) all.push_back(system_of(naming, false, served));
    }
    return all;
  }

 private:
  [[noreturn]] void refuse(bool lacks_own) const {
    std::string cause = fmt::format(
        "it is not clear what {} stands for; call the slack of row K sK, and its artificial "
        "variable aK",
        in_quotes(added_.back().name.word));
    for (int j = own_.size() - 1; j >= 0 && lacks_own; --j) {
      if (!own_found_.contains(j))
        cause = fmt::format(
            "no column is called {}; use the names that certlp steps shows for the model's "
            "variables",
            in_quotes(own_[j]));
    }
    throw UnknownName{added_.back().name.text, cause};
  }

  // x' and x'', or x^+ and x^-, are the parts of a variable that is split, shifted or turned round.
  int part_named(const std::string& word) const {
    for (int j = 0; j < model_.column_count(); ++j) {
      const auto& [offset, plus, minus] = form_.variables[j];
      const std::string whole = bare(model_.column_names[j]);
      if (!bare(word).starts_with(whole) || own_.find(model_.column_names[j]) >= 0) continue;
      const std::string mark = bare(word).substr(whole.size());
      if (notation::is_among(mark, "' + ^+ p plus")) return plus >= 0 ? plus : minus;
      if (notation::is_among(mark, "'' - ^- n m minus")) return minus;
    }
    return -1;
  }

  void note(const Name& name, const std::set<std::string>& all, bool may_be_cut) {
    int own = claims::find_typed_name(own_, name.word);
    // R1 is not the model's r1 if that is there too.
    if (own >= 0 && own_[own] != name.word && all.contains(own_[own])) own = -1;
    if (own < 0) own = part_named(name.word);
    if (own >= 0) {
      own_found_.insert(own);
      own_spellings_[name.word] = own;
      return;
    }
    if (bare(name.word) == "x0" && !inequalities_.empty()) {
      auxiliary_ = name.word;
      return;
    }
    const auto same = std::ranges::find_if(
        added_, [&](const Added& one) { return bare(one.name.word) == bare(name.word); });
    if (same != added_.end()) return same->spellings.push_back(name.word);
    if (may_be_cut) cut_names_.insert(name.word);
    if (!cut_names_.contains(name.word)) added_.push_back(described(name));
  }

  Added described(const Name& name) const {
    Added added{name, {name.word}, bare(name.word)};
    const std::size_t digits = std::min(added.stem.find_first_of("0123456789"), added.stem.size());
    const std::string rest = added.stem.substr(digits);
    added.stem.erase(digits);
    if (!rest.empty()) added.number = std::stoi(rest.substr(0, 4));
    const bool has_bar = rest.ends_with("bar") || added.stem.ends_with("bar") ||
                         name.word.find("\u0304") != std::string::npos;
    if (has_bar) added.stem = "x";
    added.look = has_bar || added.stem.starts_with("art") || (added.stem == "a" && added.number > 0)
                     ? 2
                 : notation::is_among(added.stem, "a r y")                            ? 1
                 : notation::is_among(added.stem, "s e h sl su slack surplus excess") ? -1
                                                                                      : 0;
    if (const int row = form_.model.row_names.find(name.word); row >= 0 && added.number == 0)
      added.number = slack_number(row);
    return added;
  }

  void gather_names() {
    std::set<std::string> columns;
    for (const Table& table : work_.tables) {
      for (const Name& name : table.columns) columns.insert(name.word);
    }
    std::size_t height = plain_.rows.size();
    for (const Table& table : work_.tables) {
      const std::vector<const Row*> rows = constraints_of(table);
      const bool may_be_cut = &table != work_.tables.data() && rows.size() > height;
      height = rows.size();
      for (const Name& name : table.columns) {
        if (!name.is_objective) note(name, columns, may_be_cut);
      }
      for (const Row* row : rows) {
        const std::string& word = row->label.word;
        const bool names_row =
            !table.is_dictionary && !columns.contains(word) && own_.find(word) < 0 &&
            (row_number(word) || claims::find_typed_name(form_.model.row_names, word) >= 0);
        if (!word.empty() && !names_row) note(row->label, columns, may_be_cut);
      }
    }
    for (int j = 0; j < model_.column_count(); ++j) {
      const auto is_it = [&](const Added& one) {
        return one.name.word.starts_with(model_.column_names[j]);
      };
      has_substitutes_ = has_substitutes_ || (own_.find(model_.column_names[j]) < 0 &&
                                              std::ranges::any_of(added_, is_it));
    }
  }

  // As many as there are slacks are slacks, but for those that say that they are not.
  void part_artificials() {
    Indices order(added_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [this](int k) { return std::pair(added_[k].look, added_[k].number); });
    const bool is_needed = !rows_in_need(true, true).empty();
    for (const int k : order) {
      const bool is_slack =
          slacks_.size() < inequalities_.size() && !(is_needed && added_[k].look == 2);
      (is_slack ? slacks_ : artificials_).push_back(k);
    }
    std::ranges::sort(slacks_);
    std::ranges::sort(artificials_);
  }

  // The K of its slack sK.
  int slack_number(int row) const {
    const int slack = form_.origins[row].slack;
    return slack < 0 ? row + 1 : std::stoi(plain_.variables[slack].name.substr(1));
  }

  int artificial_sign(int row) const { return plain_.rows[row].side.sign() < 0 ? -1 : 1; }

  // The rows whose slack cannot start the basis.
  Indices rows_in_need(bool with_zero_surplus, bool with_unit_columns) const {
    Tableau obvious = plain_;
    obvious.choose_obvious_basis(form_);
    Indices rows;
    for (int i = 0; i < plain_.height(); ++i) {
      const int side = form_.origins[i].side;
      const int sign = obvious.rows[i].side.sign();
      if (obvious.basic[i] < 0 || sign < 0 || (side > 0 && sign == 0 && with_zero_surplus) ||
          (side == 0 && with_unit_columns))
        rows.push_back(i);
    }
    return rows;
  }

  Indices in_natural_order(Indices names) const {
    std::ranges::stable_sort(names, {},
                             [this](int k) { return std::pair(added_[k].number, added_[k].stem); });
    return names;
  }

  // Pairs of names and rows, as the ways in which books number slacks.
  std::vector<std::pair<Indices, Indices>> slack_ways() const {
    std::vector<std::pair<Indices, Indices>> ways;
    Indices numbered;
    for (const int k : slacks_) {
      const auto row = std::ranges::find(inequalities_, added_[k].number,
                                         [this](int i) { return slack_number(i); });
      const int after = added_[k].number - own_.size() - 1;
      const bool continues =
          own_.size() > 0 &&
          added_[k].stem + '1' ==
              bare(own_[own_.find(added_[k].stem + '1') < 0 ? 0 : own_.find(added_[k].stem + '1')]);
      numbered.push_back(
          continues ? (after >= 0 && after < std::ssize(inequalities_) ? inequalities_[after] : -1)
          : row == inequalities_.end() ? -1
                                       : *row);
    }
    ways.emplace_back(slacks_, numbered);
    if (slacks_.size() < inequalities_.size()) return ways;
    Indices slacks_first = inequalities_;
    Indices surpluses_first = inequalities_;
    std::ranges::stable_sort(slacks_first, {}, [this](int i) { return form_.origins[i].side; });
    std::ranges::stable_sort(surpluses_first, {}, [this](int i) { return -form_.origins[i].side; });
    Indices by_stem = in_natural_order(slacks_);
    std::ranges::stable_sort(by_stem, {}, [this](int k) {
      return notation::is_among(added_[k].stem, "e t su surplus excess");
    });
    ways.insert(ways.end(), {{in_natural_order(slacks_), inequalities_},
                             {by_stem, slacks_first},
                             {by_stem, surpluses_first}});
    return ways;
  }

  std::vector<Indices> artificial_ways() const {
    std::vector<Indices> ways(1);
    for (const int k : in_natural_order(artificials_)) ways[0].push_back(added_[k].number - 1);
    const Indices widest = rows_in_need(true, true);
    // The number of a row that needs none is not taken for one at first.
    const bool is_plausible = std::ranges::includes(widest, ways[0]);
    for (const auto& [zero, unit] :
         {std::pair{true, true}, {false, true}, {true, false}, {false, false}}) {
      if (Indices rows = rows_in_need(zero, unit); rows.size() == artificials_.size())
        ways.push_back(std::move(rows));
    }
    if (artificials_.size() == plain_.rows.size()) {
      Indices& every_row = ways.emplace_back(artificials_.size());
      std::iota(every_row.begin(), every_row.end(), 0);
    }
    if (artificials_.size() < widest.size()) {
      Indices& counted = ways.emplace_back(Indices(ways[0]));
      for (int& k : counted) k = k >= 0 && k < std::ssize(widest) ? widest[k] : -1;
    }
    if (!is_plausible) ways.erase(ways.begin());
    return ways;
  }

  void offer(const Naming& naming) {
    for (const Meaning& meaning : naming.meanings) {
      if (!meaning.twins.empty()) continue;
      const auto is_same = [&](const Meaning& other) {
        return other.row == meaning.row && (other.artificial == 0) == (meaning.artificial == 0);
      };
      if (meaning.row < 0 || std::ranges::count_if(naming.meanings, is_same) > 1) return;
    }
    if (std::ranges::count(namings_, naming) == 0) namings_.push_back(naming);
  }

  void by_convention() {
    Naming naming{std::vector<Meaning>(added_.size())};
    const Indices artificials = in_natural_order(artificials_);
    for (const auto& [names, rows] : slack_ways()) {
      for (std::size_t k = 0; k < names.size(); ++k) naming.meanings[names[k]] = {rows[k]};
      for (const Indices& way : artificial_ways()) {
        for (std::size_t k = 0; k < way.size(); ++k)
          naming.meanings[artificials[k]] = {way[k], way[k] < 0 ? 1 : artificial_sign(way[k])};
        offer(naming);
      }
    }
    // One series for both kinds, row by row.
    const Indices in_need = rows_in_need(true, true);
    if (added_.size() != inequalities_.size() + in_need.size() ||
        std::ranges::any_of(added_,
                            [this](const Added& one) { return one.stem != added_[0].stem; }))
      return;
    Indices all(added_.size());
    std::iota(all.begin(), all.end(), 0);
    all = in_natural_order(all);
    auto next = all.begin();
    for (int i = 0; i < plain_.height(); ++i) {
      if (form_.origins[i].slack >= 0) naming.meanings[*next++] = {i};
      if (std::ranges::count(in_need, i) > 0) naming.meanings[*next++] = {i, artificial_sign(i)};
    }
    offer(naming);
  }

  std::set<std::string> ordinary_names() const {
    std::set<std::string> names;
    for (const auto& [word, j] : own_spellings_) names.insert(word);
    for (const int k : slacks_)
      names.insert(added_[k].spellings.begin(), added_[k].spellings.end());
    return names;
  }

  // The work starts from another basis than that of the slacks.
  void by_twins() {
    if (artificials_.empty()) return;
    Naming naming{std::vector<Meaning>(added_.size())};
    for (const int k : artificials_)
      naming.meanings[k].twins = twins_of(work_, added_[k].name.word, ordinary_names());
    for (const auto& [names, rows] : slack_ways()) {
      for (std::size_t k = 0; k < names.size(); ++k) naming.meanings[names[k]] = {rows[k]};
      for (const bool keeps : {false, true}) {
        naming.keeps_objective_row = keeps;
        offer(naming);
      }
    }
  }

  // The equation that a row of a starting tableau is, and by what it is multiplied. One cell may be
  // wrong, unless it is scaled.
  std::optional<std::pair<int, Rational>> equation_in(const Table& table, const Row& row,
                                                      const std::set<int>& taken) const {
    std::optional<std::pair<int, Rational>> best;
    long least = 2;
    for (int i = 0; i < plain_.height() && row.side; ++i) {
      std::vector<std::pair<Rational, Rational>> pairs{
          {row.side->plain.value, plain_.rows[i].side}};
      for (std::size_t k = 0; k < table.columns.size(); ++k) {
        if (const auto own = own_spellings_.find(table.columns[k].word);
            own != own_spellings_.end())
          pairs.emplace_back(row.entries[k].plain.value * (table.is_dictionary ? -1 : 1),
                             plain_.rows[i].entries[own->second]);
      }
      const auto is_nonzero = [](const auto& pair) {
        return !pair.first.is_zero() && !pair.second.is_zero();
      };
      std::vector<Rational> factors{1, -1};
      if (const auto one = std::ranges::find_if(pairs, is_nonzero);
          std::ranges::count_if(pairs, is_nonzero) > 1)
        factors.push_back(one->first / one->second);
      for (const Rational& factor : factors) {
        const long misses = std::ranges::count_if(
            pairs, [&](const auto& pair) { return pair.first != pair.second * factor; });
        if (taken.contains(i) || misses >= least || (misses > 0 && factor.abs() != 1)) continue;
        least = misses;
        best = {i, factor};
      }
    }
    return best;
  }

  // A starting tableau defines its names: each belongs to the one row that holds it.
  void by_first_tableau() {
    const Table& table = work_.tables[0];
    Naming naming{std::vector<Meaning>(added_.size())};
    std::set<int> taken;
    for (const Row* row : constraints_of(table)) {
      const auto found = equation_in(table, *row, taken);
      if (!found) return;
      const auto& [i, factor] = *found;
      taken.insert(i);
      if (factor.abs() != 1) naming.scales[i] = factor.abs();
      const auto held = added_in(table, *row);
      for (const auto& [look, sign, a] : held) {
        if (naming.meanings[a].row >= 0) return;
        const bool is_slack =
            form_.origins[i].slack >= 0 && a == std::get<2>(held[0]) &&
            (held.size() > 1 || std::ranges::count(artificials_, a) == 0 || look < 1);
        naming.meanings[a] = {i, is_slack                        ? 0
                                 : plain_.rows[i].side.is_zero() ? factor.sign()
                                                                 : artificial_sign(i)};
      }
    }
    offer(naming);
  }

  // The added variables that a row holds: the look, the sign and the name of each, in order.
  std::vector<std::tuple<int, int, int>> added_in(const Table& table, const Row& row) const {
    std::vector<std::tuple<int, int, int>> held;
    for (int a = 0; a < std::ssize(added_); ++a) {
      const std::size_t k = std::ranges::find(table.columns, added_[a].name.word, &Name::word) -
                            table.columns.begin();
      const bool is_label = bare(row.label.word) == bare(added_[a].name.word);
      const int sign = is_label ? 1
                       : k < table.columns.size()
                           ? row.entries[k].plain.value.sign() * (table.is_dictionary ? -1 : 1)
                           : 0;
      if (sign != 0) held.emplace_back(added_[a].look, sign, a);
    }
    std::ranges::sort(held);
    return held;
  }

  System system_of(const Naming& naming, bool spares_feasible_rows,
                   const std::vector<std::string>& served = {}) const {
    System system{plain_};
    Tableau& t = system.equations;
    system.variables = own_spellings_;
    for (const auto& [word, j] : own_spellings_) t.variables[j].name = word;
    for (const auto& [i, scale] : naming.scales) {
      for (int j = 0; j < own_.size(); ++j) t.rows[i].entries[j] *= scale;
      t.rows[i].side *= scale;
      if (form_.origins[i].slack >= 0) t.variables[form_.origins[i].slack].is_integer = false;
      system.reading.push_back(
          fmt::format("{} is multiplied by {}", form_.model.row_names[i], scale.to_string()));
    }
    const auto add_artificial = [&t] {
      const int j = t.add_variable({"", false, true});
      t.penalty.entries[j] = 1;
      return j;
    };
    for (std::size_t a = 0; a < added_.size(); ++a) {
      const auto& [i, artificial, twins] = naming.meanings[a];
      const int j = artificial == 0 && twins.empty() ? form_.origins[i].slack : add_artificial();
      if (artificial != 0) t.rows[i].entries[j] = artificial;
      t.variables[j].name = printable(added_[a].name.word);
      for (const std::string& spelling : added_[a].spellings) system.variables[spelling] = j;
      if (!twins.empty()) continue;
      system.reading.push_back(fmt::format("{} is the {} of {}", t.variables[j].name,
                                           artificial != 0             ? "artificial variable"
                                           : form_.origins[i].side > 0 ? "surplus"
                                                                       : "slack",
                                           form_.model.row_names[i]));
    }
    for (std::size_t a = 0; a < added_.size(); ++a) {
      if (!naming.meanings[a].twins.empty())
        oppose(system, added_[a].name.word, naming.meanings[a].twins, naming.keeps_objective_row);
    }
    if (auxiliary_) {
      system.auxiliary = system.variables[*auxiliary_] = add_artificial();
      t.variables.back().name = *auxiliary_;
    }
    if (!served.empty()) {
      oppose(system, *auxiliary_, served, false);
    } else if (const int j = system.auxiliary; auxiliary_) {
      for (const int i : inequalities_) {
        const int side = form_.origins[i].side;
        if (!spares_feasible_rows || t.rows[i].side.sign() * side > 0) t.rows[i].entries[j] = side;
      }
      system.reading.push_back(fmt::format("{} is added to the slack of each {}row", *auxiliary_,
                                           spares_feasible_rows ? "infeasible " : ""));
    }
    system.costs = t.cost;
    system.penalties = t.penalty;
    return system;
  }

  const Model& model_;
  const analysis::NormalForm& form_;
  const TypedTableaux& work_;
  const Tableau plain_;
  NameIndex own_;  // The form's variables, but for its slacks.
  Indices inequalities_;

  std::map<std::string, int> own_spellings_;
  std::set<int> own_found_;
  bool has_substitutes_ =
      false;  // Whether some name seems to be a part of a variable, but is not known.
  std::optional<std::string> auxiliary_;
  std::set<std::string> cut_names_;
  std::vector<Added> added_;
  Indices slacks_;
  Indices artificials_;
  std::vector<Naming> namings_;
};

}  // namespace

std::vector<System> systems_for(const Model& model, const analysis::NormalForm& form,
                                const TypedTableaux& work) {
  return Namer(model, form, work).systems();
}

}  // namespace certlp::detail::tableaux
