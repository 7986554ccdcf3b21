// What the tests of single techniques of branch and cut share: small models, all their solutions,
// and the checker's opinion of a derived fact.
#pragma once

#include "check/lp_rules.h"
#include "integer/proof/vipr_writer.h"
#include "integer/search/tree_search.h"
#include "random_models.h"

namespace certlp::detail::test {

using namespace integer;  // NOLINT(google-build-using-namespace,google-global-names-in-headers)

inline void add_column(Model& model, Rational cost, Interval bounds, bool is_integer) {
  model.columns[model.add_column("x" + std::to_string(model.column_count()))] = {
      std::move(cost), std::move(bounds), is_integer, {}};
}

inline void add_row(Model& model, const std::map<int, Rational>& terms, Interval sides) {
  const int i = model.add_row("r" + std::to_string(model.row_count()), std::move(sides));
  for (const auto& [j, value] : terms) model.columns[j].entries.push_back({i, value});
}

// Conflicts, implications, partitions, knapsacks and parities on a few small integers.
inline Model random_logic(Random& random, int columns = 10) {
  Model model;
  model.maximize = !random.one_in(3);
  for (int j = 0; j < columns; ++j)
    add_column(model, Rational(random.between(-2, 12)) * -model.sense(),
               {0, random.one_in(10) ? 2 : 1}, true);
  for (int left = random.between(4, 2 * columns); left > 0; --left) {
    const int kind = random.between(0, 15);
    std::map<int, Rational> terms;
    while (std::ssize(terms) < (kind < 10 ? 2 : random.between(3, 6)))
      terms[random.between(0, columns - 1)] = kind >= 13 ? random.between(2, 9) : 1;
    if (kind == 8 || kind == 9) terms.begin()->second = -1;
    if (kind == 12) terms.begin()->second = -2;
    const Rational side = kind >= 13 ? random.between(8, 16) : kind == 8 || kind == 9 ? 0 : 1;
    add_row(model, terms, {kind == 11 || kind == 12 ? std::optional(side) : std::nullopt, side});
  }
  return model;
}

// The solutions of a model of small integers from 0 up.
inline std::vector<std::vector<Rational>> all_solutions(const Model& model) {
  std::vector<std::vector<Rational>> solutions;
  for (std::vector<Rational> x(model.column_count());;) {
    if (!check_point(model, ScaledVector{x})) solutions.push_back(x);
    int j = 0;
    while (j < model.column_count() && x[j] == *model.columns[j].bounds.upper) x[j++] = 0;
    if (j == model.column_count()) return solutions;
    x[j] += 1;
  }
}

inline bool is_within(const Rational& value, const Interval& sides) {
  return sides.lower.value_or(value) <= value && value <= sides.upper.value_or(value);
}

inline bool satisfies(const Program& f, const Row& row, const std::vector<Rational>& stated) {
  Rational activity;
  for (const auto& [j, value] : row.terms) activity += value * stated[f.stated_column[j]];
  return is_within(activity, row.sides);
}

// Has the checker read all that the fact rests on.
inline void check_steps(const Model& model, Formulation& f, Fact fact,
                        const Incumbent* incumbent = nullptr, vipr::Claim claim = {}) {
  FinishedProof proof{&model, std::move(claim), std::nullopt, &f.log, f.log.trim(fact)};
  if (incumbent != nullptr && incumbent->point()) proof.solution = *incumbent->point();
  write_and_check(proof, model, {}, 1);
}

// The root of a search, with nothing done.
struct Bench {
  explicit Bench(const Model& model)
      : f(model), incumbent(model), search(f, incumbent, options, control) {}

  Control control;
  SearchOptions options;
  Formulation f;
  Incumbent incumbent;
  TreeSearch search;
};

}  // namespace certlp::detail::test
