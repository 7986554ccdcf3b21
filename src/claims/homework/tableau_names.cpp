#include "homework/tableau_names.h"

#include <fmt/core.h>

#include "homework/tableau_namings.h"
#include "homework/tableau_twins.h"
#include "model/text.h"

namespace certlp::detail::tableaux {
namespace {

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

System system_of(const Vocabulary& names, const Naming& naming, bool spares_feasible_rows,
                 const std::vector<std::string>& served = {}) {
  System system{names.plain};
  Tableau& t = system.equations;
  system.variables = names.own_spellings;
  for (const auto& [word, j] : names.own_spellings) t.variables[j].name = word;
  for (const auto& [i, scale] : naming.scales) {
    for (int j = 0; j < names.own.size(); ++j) t.rows[i].entries[j] *= scale;
    t.rows[i].side *= scale;
    if (names.form.origins[i].slack >= 0)
      t.variables[names.form.origins[i].slack].is_integer = false;
    system.reading.push_back(
        fmt::format("{} is multiplied by {}", names.form.model.row_names[i], scale.to_string()));
  }
  const auto add_artificial = [&t] {
    const int j = t.add_variable({"", false, true});
    t.penalty.entries[j] = 1;
    return j;
  };
  for (std::size_t a = 0; a < names.added.size(); ++a) {
    const auto& [i, artificial, twins] = naming.meanings[a];
    const int j = artificial == 0 && twins.empty() ? names.form.origins[i].slack : add_artificial();
    if (artificial != 0) t.rows[i].entries[j] = artificial;
    t.variables[j].name = printable(names.added[a].name.word);
    for (const std::string& spelling : names.added[a].spellings) system.variables[spelling] = j;
    if (!twins.empty()) continue;
    system.reading.push_back(fmt::format("{} is the {} of {}", t.variables[j].name,
                                         artificial != 0                  ? "artificial variable"
                                         : names.form.origins[i].side > 0 ? "surplus"
                                                                          : "slack",
                                         names.form.model.row_names[i]));
  }
  for (std::size_t a = 0; a < names.added.size(); ++a) {
    if (!naming.meanings[a].twins.empty())
      oppose(system, names.added[a].name.word, naming.meanings[a].twins,
             naming.keeps_objective_row);
  }
  if (names.auxiliary) {
    system.auxiliary = system.variables[*names.auxiliary] = add_artificial();
    t.variables.back().name = *names.auxiliary;
  }
  if (!served.empty()) {
    oppose(system, *names.auxiliary, served, false);
  } else if (const int j = system.auxiliary; names.auxiliary) {
    for (const int i : names.inequalities) {
      const int side = names.form.origins[i].side;
      if (!spares_feasible_rows || t.rows[i].side.sign() * side > 0) t.rows[i].entries[j] = side;
    }
    system.reading.push_back(fmt::format("{} is added to the slack of each {}row", *names.auxiliary,
                                         spares_feasible_rows ? "infeasible " : ""));
  }
  system.costs = t.cost;
  system.penalties = t.penalty;
  return system;
}

}  // namespace

std::vector<System> systems_for(const Model& model, const analysis::NormalForm& form,
                                const TypedTableaux& work) {
  const Vocabulary names(model, form, work);
  const std::vector<Naming> namings = namings_for(names, work);
  if (namings.empty() || names.may_rename_own()) names.refuse();
  const std::vector<std::string> served =
      names.auxiliary ? twins_of(work, *names.auxiliary, names.ordinary_names())
                      : std::vector<std::string>();
  std::vector<System> all;
  for (const Naming& naming : namings) {
    all.push_back(system_of(names, naming, false));
    if (names.auxiliary) all.push_back(system_of(names, naming, true));
    if (!served.empty()) all.push_back(system_of(names, naming, false, served));
  }
  return all;
}

}  // namespace certlp::detail::tableaux
