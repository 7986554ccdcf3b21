#include "exact/runs.h"

#include "barrier/crossover.h"
#include "barrier/optimal_face.h"
#include "barrier/pdhg.h"
#include "presolve/postsolve.h"
#include "simplex/crash.h"

namespace certlp::detail::exact {
namespace {

simplex::Method simplex_method(LpMethod method) {
  return method == LpMethod::kPrimal ? simplex::Method::kPrimal : simplex::Method::kDual;
}

// The weights of the Farkas ray take the place of the reduced costs.
void price_witness(simplex::State<double>& state) {
  std::ranges::fill(state.cost, 0);
  for (const auto& entry : state.witness) state.cost[entry.variable] = entry.sign;
  state.compute_dual();
  if (state.witness.size() == 1)
    state.reduced_cost[state.witness[0].variable] = -state.witness[0].sign;
}

// What postsolve needs of a simplex that has ended.
Finish finish_of(simplex::Simplex<double>& solver, simplex::Outcome outcome, LpMethod method) {
  using simplex::Outcome;
  simplex::State<double>& state = solver.state();
  Finish finish{solver.claim(outcome), {}, method, state.iterations};
  if (outcome == Outcome::kStopped) return finish;
  if (outcome != Outcome::kFailed) finish.work = state.work();
  if (outcome == Outcome::kInfeasible) price_witness(state);
  finish.reduced_costs = state.reduced_cost;
  if (outcome == Outcome::kOptimal && polish(solver)) {
    finish.claim = solver.claim(Outcome::kOptimal);
    finish.reduced_costs = state.reduced_cost;
  }
  // A fixed variable stands at the side that its price presses on.
  for (int v = 0; v < state.variables; ++v) {
    if (finish.claim.basis[v] == Place::kBasic || state.lp.lower[v] < state.lp.upper[v]) continue;
    finish.claim.basis[v] = presolve::active_side(finish.reduced_costs[v]);
  }
  return finish;
}

// The simplex goes on with the meter's count, on one thread.
void take_over(simplex::State<double>& state, barrier::Meter& meter) {
  meter.dismiss_helpers();
  state.other_work += meter.work();
  state.limits.work = &meter.limit();
}

// The crossover, and the simplex for what is left. Empty if it is out of patience.
std::optional<Finish> crossed(const simplex::Lp<double>& lp, const barrier::NearOptimum& point,
                              LpMethod method, double patience, barrier::Meter& meter) {
  simplex::Simplex<double> solver(lp, logical_basis(lp.columns(), lp.rows), meter.control);
  take_over(solver.state(), meter);
  const barrier::Crossing end = barrier::cross_over(solver.state(), point, patience);
  Finish finish;
  if (end == barrier::Crossing::kDone) finish = finish_of(solver, solver.solve(), method);
  finish.barrier_iterations = point.iterations;
  if (finish.has_concluded()) return finish;
  meter.charge(static_cast<double>(solver.state().work() - meter.work()));
  return end == barrier::Crossing::kTooSlow ? std::nullopt : std::optional(finish);
}

Finish finish_from(std::optional<barrier::NearOptimum> point, LpMethod method,
                   const simplex::Lp<double>& lp, const barrier::Plan* plan,
                   barrier::Meter& meter) {
  if (!point) return {};
  if (plan != nullptr) {
    const double patience = 1.5 * barrier::expected_work(lp, *plan);
    if (std::optional<Finish> finish = crossed(lp, *point, method, patience, meter))
      return std::move(*finish);
    point = barrier::corner_of_face(lp, *plan, std::move(*point), meter);
  }
  return crossed(lp, *point, method, HUGE_VAL, meter).value_or(Finish());
}

}  // namespace

bool polish(simplex::Simplex<double>& solver) {
  constexpr double kTightTolerance = 1e-11;
  constexpr int kMostPivots = 100;
  simplex::State<double>& state = solver.state();
  state.tolerance.feasibility = kTightTolerance;
  if (state.is_primal_feasible() && state.is_dual_feasible()) return false;
  state.limits = {.iterations = state.iterations + kMostPivots};
  return solver.solve() == simplex::Outcome::kOptimal;
}

SimplexRun::SimplexRun(const simplex::Lp<double>& lp, LpMethod method, const Control& control)
    : method_(method), solver_(lp, simplex::crash_basis(lp, simplex_method(method)), control) {}

Finish SimplexRun::go(const WorkLimit& limit, std::function<void(std::int64_t)> pace) {
  solver_.state().limits.pace = std::move(pace);
  solver_.state().limits.work = &limit;
  return finish_of(solver_, solver_.solve(simplex_method(method_)), method_);
}

Finish run_primal(const simplex::Lp<double>& lp, barrier::Meter& meter) {
  constexpr simplex::Method kPrimal = simplex::Method::kPrimal;
  simplex::Simplex<double> solver(lp, simplex::crash_basis(lp, kPrimal), meter.control);
  take_over(solver.state(), meter);
  return finish_of(solver, solver.solve(kPrimal), LpMethod::kPrimal);
}

Finish run_barrier(const simplex::Lp<double>& lp, const barrier::Plan& plan,
                   barrier::Meter& meter) {
  return finish_from(barrier::follow_central_path(lp, plan, meter), LpMethod::kBarrier, lp, &plan,
                     meter);
}

Finish run_pdhg(const simplex::Lp<double>& lp, double most_steps, const barrier::Plan* plan,
                barrier::Meter& meter) {
  return finish_from(barrier::follow_gradients(lp, most_steps, meter), LpMethod::kPdhg, lp, plan,
                     meter);
}

}  // namespace certlp::detail::exact
