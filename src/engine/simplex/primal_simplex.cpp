#include "simplex/primal_simplex.h"

#include <utility>

namespace certlp::detail::simplex {

template <class Real>
PrimalSimplex<Real>::PrimalSimplex(State<Real>& state)
    : s_(state),
      entering_(state.variables),
      column_(state.rows),
      inverse_row_(state.rows),
      pivot_row_(state.variables),
      in_reference_(state.variables) {}

template <class Real>
int PrimalSimplex<Real>::violation_sign(int at) const {
  const Real& tolerance = s_.tolerance.feasibility;
  return int{s_.basic_value[at] - s_.basic_upper[at] > tolerance} -
         int{s_.basic_lower[at] - s_.basic_value[at] > tolerance};
}

template <class Real>
[[gnu::always_inline]] inline void PrimalSimplex<Real>::price(int j) {
  const Real violation = s_.dual_violation(j);
  entering_.set(j, violation * violation * (violation > s_.tolerance.feasibility ? 1 : 0));
}

template <class Real>
void PrimalSimplex<Real>::refresh() {
  s_.compute_primal();
  violations_ = 0;
  std::fill(s_.cost.begin(), s_.cost.end(), Real(0));
  for (int at = 0; at < s_.rows; ++at) {
    const int sign = violation_sign(at);
    s_.cost[s_.basic[at]] = sign;
    violations_ += sign * sign;
  }
  in_phase_one_ = violations_ > 0;
  if (!in_phase_one_) s_.cost = s_.lp.cost;
  s_.compute_dual();
  entering_.restart();
  for (int j = 0; j < s_.variables; ++j) price(j);
  s_.other_work += 4 * s_.variables;
}

template <class Real>
void PrimalSimplex<Real>::reset_reference() {
  bad_weights_ = 0;
  entering_.restart();
  for (int j = 0; j < s_.variables; ++j) {
    in_reference_[j] = s_.place[j] == Place::kBasic ? 0 : 1;
    entering_.weight[j] = 1;
    price(j);
  }
  s_.other_work += 5 * s_.variables;
}

template <class Real>
Outcome PrimalSimplex<Real>::solve() {
  constexpr int kTrustedUpdates = 20;  // An end reached after more is confirmed with new factors.
  constexpr int kMostSetbacks = 40;
  int setbacks = 0;
  stalled_ = 0;
  widens_ = false;
  refresh();
  reset_reference();
  for (;;) {
    if (s_.at_limit("primal")) return Outcome::kStopped;
    const bool was_feasible = violations_ == 0;
    const Step step = s_.refactor_is_due() ? Step::kNeedsRefactor : iterate();
    if (step == Step::kDone) continue;
    const bool is_end = step == Step::kNoEntering || step == Step::kNoLeaving;
    if (is_end && s_.factor.updates() <= kTrustedUpdates) return conclude(step);
    if (step != Step::kNeedsRefresh && s_.refactor() > 0) {
      ++setbacks;
      s_.factor.demand_stabler_pivots();
    }
    refresh();
    if (was_feasible && violations_ > 0) ++setbacks;
    if (setbacks > kMostSetbacks || !is_finite(s_.objective(s_.cost))) return Outcome::kFailed;
  }
}

template <class Real>
Outcome PrimalSimplex<Real>::conclude(Step step) {
  if (step == Step::kNoLeaving) return violations_ == 0 ? Outcome::kUnbounded : Outcome::kFailed;
  if (violations_ == 0) return Outcome::kOptimal;
  s_.witness.clear();
  for (const int j : s_.basic) {
    if (s_.cost[j] != 0) s_.witness.push_back({j, s_.cost[j] > 0 ? 1 : -1});
  }
  return Outcome::kInfeasible;
}

template <class Real>
auto PrimalSimplex<Real>::iterate() -> Step {
  const int entering = entering_.best(s_.other_work);
  if (entering == Shortlist<Real>::kNone) return Step::kNoEntering;
  const int sign = s_.reduced_cost[entering] < 0 ? 1 : -1;
  s_.load_column(entering, column_);
  s_.factor.solve(column_, column_density_, true);

  // The column gives the reduced cost and the weight afresh.
  Real reduced_cost = s_.cost[entering];
  Real weight = in_reference_[entering];
  for (const int at : column_.pattern()) {
    const Real& entry = column_.value[at];
    reduced_cost -= s_.cost[s_.basic[at]] * entry;
    weight += entry * entry * in_reference_[s_.basic[at]];
  }
  s_.other_work += 6 * column_.count;
  s_.reduced_cost[entering] = reduced_cost;
  if (!(reduced_cost * -sign > s_.tolerance.feasibility)) {
    entering_.set(entering, 0);
    return Step::kDone;
  }
  weight = std::max<Real>(weight, 1);
  if (entering_.weight[entering] > weight * 9) ++bad_weights_;
  entering_.weight[entering] = weight;

  const Real range = s_.upper[entering] - s_.lower[entering];
  Choice choice = ratio_test_.choose(s_, column_, sign, abs(reduced_cost), s_.tolerance.pivot);
  if (choice.at == ratio_test_.kNone && !is_finite(range) && s_.factor.updates() == 0) {
    choice = ratio_test_.choose(s_, column_, sign, abs(reduced_cost), s_.tolerance.singular * 16);
  }
  if (choice.at == ratio_test_.kNone && !is_finite(range)) {
    s_.witness = {{entering, sign}};
    return Step::kNoLeaving;
  }
  if (range <= choice.step) {
    move(sign, range);
    s_.flip(entering);
    price(entering);
    ++s_.iterations;
  } else if (const Step step = pivot(entering, sign, choice); step != Step::kDone) {
    return step;
  }
  if (!in_phase_one_) return Step::kDone;
  update_phase_one_costs();
  return violations_ == 0 ? Step::kNeedsRefresh : Step::kDone;
}

template <class Real>
void PrimalSimplex<Real>::move(int sign, const Real& step) {
  const Real signed_step = step * sign;
  for (const int at : column_.pattern()) s_.basic_value[at] -= signed_step * column_.value[at];
  s_.other_work += column_.count;
}

template <class Real>
auto PrimalSimplex<Real>::pivot(int entering, int sign, const Choice& choice) -> Step {
  constexpr int kMostStalled = 30;
  constexpr int kMostBadWeights = 3;
  const int at = choice.at;
  const int leaving = s_.basic[at];
  const Real pivot = column_.value[at];
  inverse_row_.clear();
  inverse_row_.set_new(at, 1);
  s_.factor.solve_transposed(inverse_row_, row_density_, true);
  Real pivot_by_row = 0;
  for (int k = s_.lp.matrix.start[entering]; k < s_.lp.matrix.start[entering + 1]; ++k) {
    pivot_by_row += inverse_row_.value[s_.lp.matrix.index[k]] * s_.lp.matrix.value[k];
  }
  if (!(abs(pivot - pivot_by_row) <= s_.tolerance.perturbation * abs(pivot))) {
    if (s_.factor.updates() < 5) s_.factor.demand_stabler_pivots();
    if (s_.factor.updates() > 0) return Step::kNeedsRefactor;
    if (!(pivot * pivot_by_row > 0)) {
      entering_.set(entering, 0);
      return Step::kDone;
    }
  }
  s_.other_work += s_.pricer.multiply(inverse_row_, pivot_row_);

  move(sign, choice.step);
  // A variable that is already just past its bound takes the bound with it.
  if (choice.step == 0 && s_.lower[leaving] < s_.upper[leaving]) {
    (choice.to_upper ? s_.upper : s_.lower)[leaving] = s_.basic_value[at];
  }
  const Real dual_step = s_.reduced_cost[entering] / pivot;
  const Real weight_factor = entering_.weight[entering] / (pivot * pivot);
  s_.basic_value[at] = s_.value[entering] + choice.step * sign;
  s_.exchange(entering, at, choice.to_upper ? Place::kUpper : Place::kLower, pivot);
  for (int k = 0, end = pivot_row_.count; k < end; ++k) {
    const int j = pivot_row_.index[k];
    const Real entry = pivot_row_.value[k];
    s_.reduced_cost[j] -= dual_step * entry;
    entering_.weight[j] = std::max(entering_.weight[j], weight_factor * entry * entry);
    price(j);
  }
  s_.other_work += 11 * pivot_row_.count;
  s_.reduced_cost[entering] = 0;
  s_.reduced_cost[leaving] = -dual_step;
  if (in_phase_one_ && s_.cost[leaving] != 0) {
    s_.reduced_cost[leaving] -= std::exchange(s_.cost[leaving], 0);
    --violations_;
  }
  entering_.weight[leaving] = std::max<Real>(weight_factor, 1);
  price(leaving);
  if (bad_weights_ > kMostBadWeights) reset_reference();

  stalled_ = choice.step > s_.tolerance.feasibility ? std::max(stalled_ - 1, 0) : stalled_ + 1;
  if (widens_) {
    widen_bounds(at);
  } else if (stalled_ > kMostStalled) {
    widens_ = true;
    for (int other = 0; other < s_.rows; ++other) widen_bounds(other);
  }
  return Step::kDone;
}

template <class Real>
void PrimalSimplex<Real>::widen_bounds(int at) {
  const int j = s_.basic[at];
  if (s_.lower[j] == s_.upper[j] || violation_sign(at) != 0) return;
  const Real room = s_.tolerance.perturbation * (1 + s_.random());
  s_.basic_lower[at] = s_.lower[j] = std::min(s_.lower[j], s_.basic_value[at] - room);
  s_.basic_upper[at] = s_.upper[j] = std::max(s_.upper[j], s_.basic_value[at] + room);
}

// Variables that the step has brought within their bounds no longer count in the objective.
template <class Real>
void PrimalSimplex<Real>::update_phase_one_costs() {
  inverse_row_.clear();
  for (const int at : column_.pattern()) {
    Real& cost = s_.cost[s_.basic[at]];
    const int sign = violation_sign(at);
    if (cost == sign) continue;
    violations_ += sign * sign - (cost == 0 ? 0 : 1);
    inverse_row_.set_new(at, sign - cost);
    cost = sign;
  }
  s_.other_work += 4 * column_.count;
  if (inverse_row_.count == 0 || violations_ == 0) return;
  s_.factor.solve_transposed(inverse_row_, cost_density_);
  s_.other_work += s_.pricer.multiply(inverse_row_, pivot_row_) + 10 * pivot_row_.count;
  for (int k = 0; k < pivot_row_.count; ++k) {
    s_.reduced_cost[pivot_row_.index[k]] -= pivot_row_.value[k];
    price(pivot_row_.index[k]);
  }
}

template class PrimalSimplex<double>;
template class PrimalSimplex<BigFloat>;

}  // namespace certlp::detail::simplex
