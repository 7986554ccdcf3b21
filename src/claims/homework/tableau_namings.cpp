#include "homework/tableau_namings.h"

#include <numeric>

#include "homework/tableau_names.h"
#include "homework/tableau_twins.h"
#include "notation/characters.h"
#include "notation/tableau_words.h"

namespace certlp::detail::tableaux {
namespace {

class Namer {
 public:
  Namer(const Vocabulary& names, const TypedTableaux& work)
      : names_(names), form_(names.form), work_(work) {}

  std::vector<Naming> run() {
    by_convention();
    by_first_tableau();
    by_twins();
    return std::move(namings_);
  }

 private:
  int artificial_sign(int row) const { return names_.plain.rows[row].side.sign() < 0 ? -1 : 1; }

  Indices in_natural_order(Indices names) const {
    std::ranges::stable_sort(names, {}, [this](int k) {
      return std::pair(names_.added[k].number, names_.added[k].stem);
    });
    return names;
  }

  // Pairs of names and rows, as the ways in which books number slacks.
  std::vector<std::pair<Indices, Indices>> slack_ways() const {
    std::vector<std::pair<Indices, Indices>> ways;
    Indices numbered;
    for (const int k : names_.slacks) {
      const auto row = std::ranges::find(names_.inequalities, names_.added[k].number,
                                         [this](int i) { return names_.slack_number(i); });
      const int after = names_.added[k].number - names_.own.size() - 1;
      const bool continues =
          names_.own.size() > 0 &&
          names_.added[k].stem + '1' ==
              bare(names_.own[names_.own.find(names_.added[k].stem + '1') < 0
                                  ? 0
                                  : names_.own.find(names_.added[k].stem + '1')]);
      numbered.push_back(continues ? (after >= 0 && after < std::ssize(names_.inequalities)
                                          ? names_.inequalities[after]
                                          : -1)
                         : row == names_.inequalities.end() ? -1
                                                            : *row);
    }
    ways.emplace_back(names_.slacks, numbered);
    if (names_.slacks.size() < names_.inequalities.size()) return ways;
    Indices slacks_first = names_.inequalities;
    Indices surpluses_first = names_.inequalities;
    std::ranges::stable_sort(slacks_first, {}, [this](int i) { return form_.origins[i].side; });
    std::ranges::stable_sort(surpluses_first, {}, [this](int i) { return -form_.origins[i].side; });
    Indices by_stem = in_natural_order(names_.slacks);
    std::ranges::stable_sort(by_stem, {}, [this](int k) {
      return notation::is_among(names_.added[k].stem, "e t su surplus excess");
    });
    ways.insert(ways.end(), {{in_natural_order(names_.slacks), names_.inequalities},
                             {by_stem, slacks_first},
                             {by_stem, surpluses_first}});
    return ways;
  }

  std::vector<Indices> artificial_ways() const {
    std::vector<Indices> ways(1);
    for (const int k : in_natural_order(names_.artificials))
      ways[0].push_back(names_.added[k].number - 1);
    const Indices widest = names_.rows_in_need(true, true);
    // The number of a row that needs none is not taken for one at first.
    const bool is_plausible = std::ranges::includes(widest, ways[0]);
    for (const auto& [zero, unit] :
         {std::pair{true, true}, {false, true}, {true, false}, {false, false}}) {
      if (Indices rows = names_.rows_in_need(zero, unit); rows.size() == names_.artificials.size())
        ways.push_back(std::move(rows));
    }
    if (names_.artificials.size() == names_.plain.rows.size()) {
      Indices& every_row = ways.emplace_back(names_.artificials.size());
      std::iota(every_row.begin(), every_row.end(), 0);
    }
    if (names_.artificials.size() < widest.size()) {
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
    Naming naming{std::vector<Meaning>(names_.added.size())};
    const Indices artificials = in_natural_order(names_.artificials);
    for (const auto& [names, rows] : slack_ways()) {
      for (std::size_t k = 0; k < names.size(); ++k) naming.meanings[names[k]] = {rows[k]};
      for (const Indices& way : artificial_ways()) {
        for (std::size_t k = 0; k < way.size(); ++k)
          naming.meanings[artificials[k]] = {way[k], way[k] < 0 ? 1 : artificial_sign(way[k])};
        offer(naming);
      }
    }
    // One series for both kinds, row by row.
    const Indices in_need = names_.rows_in_need(true, true);
    if (names_.added.size() != names_.inequalities.size() + in_need.size() ||
        std::ranges::any_of(names_.added,
                            [this](const Added& one) { return one.stem != names_.added[0].stem; }))
      return;
    Indices all(names_.added.size());
    std::iota(all.begin(), all.end(), 0);
    all = in_natural_order(all);
    auto next = all.begin();
    for (int i = 0; i < names_.plain.height(); ++i) {
      if (form_.origins[i].slack >= 0) naming.meanings[*next++] = {i};
      if (std::ranges::count(in_need, i) > 0) naming.meanings[*next++] = {i, artificial_sign(i)};
    }
    offer(naming);
  }

  // The work starts from another basis than that of the slacks.
  void by_twins() {
    if (names_.artificials.empty()) return;
    Naming naming{std::vector<Meaning>(names_.added.size())};
    for (const int k : names_.artificials)
      naming.meanings[k].twins =
          twins_of(work_, names_.added[k].name.word, names_.ordinary_names());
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
    for (int i = 0; i < names_.plain.height() && row.side; ++i) {
      std::vector<std::pair<Rational, Rational>> pairs{
          {row.side->plain.value, names_.plain.rows[i].side}};
      for (std::size_t k = 0; k < table.columns.size(); ++k) {
        if (const auto own = names_.own_spellings.find(table.columns[k].word);
            own != names_.own_spellings.end())
          pairs.emplace_back(row.entries[k].plain.value * (table.is_dictionary ? -1 : 1),
                             names_.plain.rows[i].entries[own->second]);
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
    Naming naming{std::vector<Meaning>(names_.added.size())};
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
            (held.size() > 1 || std::ranges::count(names_.artificials, a) == 0 || look < 1);
        naming.meanings[a] = {i, is_slack                              ? 0
                                 : names_.plain.rows[i].side.is_zero() ? factor.sign()
                                                                       : artificial_sign(i)};
      }
    }
    offer(naming);
  }

  // The added variables that a row holds: the look, the sign and the name of each, in order.
  std::vector<std::tuple<int, int, int>> added_in(const Table& table, const Row& row) const {
    std::vector<std::tuple<int, int, int>> held;
    for (int a = 0; a < std::ssize(names_.added); ++a) {
      const std::size_t k =
          std::ranges::find(table.columns, names_.added[a].name.word, &Name::word) -
          table.columns.begin();
      const bool is_label = bare(row.label.word) == bare(names_.added[a].name.word);
      const int sign = is_label ? 1
                       : k < table.columns.size()
                           ? row.entries[k].plain.value.sign() * (table.is_dictionary ? -1 : 1)
                           : 0;
      if (sign != 0) held.emplace_back(names_.added[a].look, sign, a);
    }
    std::ranges::sort(held);
    return held;
  }

  const Vocabulary& names_;
  const analysis::NormalForm& form_;
  const TypedTableaux& work_;
  std::vector<Naming> namings_;
};

}  // namespace

std::vector<Naming> namings_for(const Vocabulary& names, const TypedTableaux& work) {
  return Namer(names, work).run();
}

}  // namespace certlp::detail::tableaux
