#include "exact/search.h"

#include <utility>

#include "exact/floating_model.h"
#include "exact/race.h"
#include "presolve/presolve.h"
#include "simplex/scaling.h"

namespace certlp::detail::exact {

using simplex::Lp;
using simplex::Outcome;

namespace {

// Without the costs, which would lead far away from a basis that almost shows it.
template <class Real>
bool is_infeasible(simplex::Simplex<Real>& solver) {
  std::vector<Real>& cost = solver.state().lp.cost;
  std::vector<Real> kept = std::exchange(cost, std::vector<Real>(cost.size()));
  const Outcome outcome = solver.solve();
  cost = std::move(kept);
  return outcome == Outcome::kInfeasible;
}

}  // namespace

simplex::BasisClaim search(const Model& model, const SolveOptions& options, const Control& control,
                           Statistics& statistics) {
  std::optional<StageTimer> timer(std::in_place, statistics, "presolve");
  Lp<double> lp = rounded_lp<double>(model);
  presolve::Presolve presolve;
  if (options.presolve) lp = presolve.reduce(lp, control);
  statistics.presolved_rows = lp.rows;
  statistics.presolved_columns = lp.columns();

  timer.emplace(statistics, "simplex");
  const simplex::Scaling scaling = simplex::scale(lp);
  Finish finish = race(lp, options.method, options.threads, control);
  finish.claim = scaling.unscaled(std::move(finish.claim));
  statistics.iterations += finish.iterations;
  statistics.method = to_string(finish.method);
  statistics.barrier_iterations = finish.barrier_iterations;
  if (!options.presolve) return finish.claim;

  timer.emplace(statistics, "presolve");
  for (int v = 0; v < std::ssize(finish.reduced_costs); ++v) {
    finish.reduced_costs[v] = std::ldexp(finish.reduced_costs[v], -scaling.of_reduced_cost(v));
  }
  return presolve.restore(finish.claim, finish.reduced_costs);
}

template <class Real>
simplex::BasisClaim resume(const Model& model, const Basis& basis, bool seems_infeasible,
                           const Control& control, Statistics& statistics) {
  Lp<Real> lp = rounded_lp<Real>(model);
  const simplex::Scaling scaling = simplex::scale(lp);
  simplex::Simplex<Real> solver(std::move(lp), basis, control);
  const Outcome outcome =
      seems_infeasible && is_infeasible(solver) ? Outcome::kInfeasible : solver.solve();
  simplex::BasisClaim claim = solver.claim(outcome);
  if constexpr (std::is_same_v<Real, double>) {
    if (outcome == Outcome::kOptimal && polish(solver)) claim = solver.claim(outcome);
  }
  statistics.iterations += solver.state().iterations;
  return scaling.unscaled(std::move(claim));
}

template simplex::BasisClaim resume<double>(const Model&, const Basis&, bool, const Control&,
                                            Statistics&);
template simplex::BasisClaim resume<simplex::BigFloat>(const Model&, const Basis&, bool,
                                                       const Control&, Statistics&);

}  // namespace certlp::detail::exact
