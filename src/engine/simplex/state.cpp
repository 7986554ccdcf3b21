#include "simplex/state.h"

#include <fmt/core.h>

namespace certlp::detail::simplex {
namespace {

template <class Real>
Lp<Real> with_logical_columns(Lp<Real> lp) {
  for (int i = 0; i < lp.rows; ++i) {
    lp.matrix.add(i, -1);
    lp.matrix.close_line();
  }
  return lp;
}

}  // namespace

template <class Real>
State<Real>::State(Lp<Real> problem, const Control& control_)
    : Vertex<Real>{.cost = problem.cost,
                   .lower = problem.lower,
                   .upper = problem.upper,
                   .value = std::vector<Real>(problem.variables()),
                   .reduced_cost = std::vector<Real>(problem.variables()),
                   .place = Basis(problem.variables(), Place::kLower),
                   .direction = std::vector<std::int8_t>(problem.variables()),
                   .position = std::vector<int>(problem.variables(), kNonbasic),
                   .basic = std::vector<int>(problem.rows),
                   .basic_value = std::vector<Real>(problem.rows),
                   .basic_lower = std::vector<Real>(problem.rows),
                   .basic_upper = std::vector<Real>(problem.rows),
                   .factor = BasisFactor<Real>(problem.rows, Tolerances<Real>())},
      control(control_),
      rows(problem.rows),
      columns(problem.columns()),
      variables(problem.variables()),
      lp(with_logical_columns(std::move(problem))),
      pricer(lp.matrix, rows, tolerance),
      scratch_(rows) {}

template <class Real>
void State<Real>::set_basis(const Basis& basis) {
  int count = 0;
  for (int j = variables - 1; j >= 0; --j) {
    if (basis[j] == Place::kBasic && count < rows) {
      set_basic(j, count++);
    } else {
      set_nonbasic(j, basis[j]);
    }
  }
  for (int j = columns; count < rows; ++j) {
    if (place[j] != Place::kBasic) set_basic(j, count++);
  }
  has_stale_duals = true;
  refactor();
}

template <class Real>
int State<Real>::refactor() {
  int replaced = 0;
  while (!factor.factorize(lp.matrix, basic, control)) {
    const LuFactors<Real>& steps = factor.steps();
    int row = 0;
    for (int at = 0; at < rows; ++at) {
      if (steps.step_of_column[at] >= 0) continue;
      while (steps.step_of_row[row] >= 0) ++row;
      const int j = basic[at];
      const bool nearer_upper = upper[j] - basic_value[at] < basic_value[at] - lower[j];
      set_nonbasic(j, nearer_upper ? Place::kUpper : Place::kLower);
      set_basic(columns + row++, at);
      ++replaced;
    }
  }
  return replaced;
}

template <class Real>
void State<Real>::set_basic(int j, int at) {
  free_nonbasics -= place[j] == Place::kZero ? 1 : 0;
  place[j] = Place::kBasic;
  position[j] = at;
  direction[j] = 0;
  value[j] = 0;
  reduced_cost[j] = 0;
  basic[at] = j;
  basic_lower[at] = lower[j];
  basic_upper[at] = upper[j];
  pricer.include(j, false);
}

template <class Real>
void State<Real>::set_nonbasic(int j, Place wanted) {
  const Place allowed = allowed_place(wanted, lower[j] > -kInfinity, upper[j] < kInfinity);
  free_nonbasics += int{allowed == Place::kZero} - int{place[j] == Place::kZero};
  const bool can_move = lower[j] < upper[j];
  place[j] = allowed;
  position[j] = kNonbasic;
  value[j] = allowed == Place::kLower ? lower[j] : allowed == Place::kUpper ? upper[j] : Real(0);
  direction[j] = static_cast<std::int8_t>(
      can_move ? int{allowed == Place::kLower} - int{allowed == Place::kUpper} : 0);
  pricer.include(j, can_move);
}

template <class Real>
void State<Real>::flip(int j) {
  const bool to_upper = place[j] == Place::kLower;
  place[j] = to_upper ? Place::kUpper : Place::kLower;
  value[j] = to_upper ? upper[j] : lower[j];
  direction[j] = static_cast<std::int8_t>(-direction[j]);
}

template <class Real>
void State<Real>::adopt_bounds() {
  for (int j = 0; j < variables; ++j) {
    if (place[j] != Place::kBasic) set_nonbasic(j, place[j]);
  }
  for (int at = 0; at < rows; ++at) {
    basic_lower[at] = lower[basic[at]];
    basic_upper[at] = upper[basic[at]];
  }
  other_work += 4 * variables;
}

template <class Real>
void State<Real>::restore_bounds() {
  lower = lp.lower;
  upper = lp.upper;
  adopt_bounds();
}

// The reduced cost of a fixed variable is not kept up to date.
template <class Real>
void State<Real>::set_bounds(int j, const Real& new_lower, const Real& new_upper) {
  const bool was_fixed = lower[j] == upper[j];
  lower[j] = lp.lower[j] = new_lower;
  upper[j] = lp.upper[j] = new_upper;
  if (place[j] == Place::kBasic) {
    basic_lower[position[j]] = new_lower;
    basic_upper[position[j]] = new_upper;
    return;
  }
  has_stale_duals = has_stale_duals || (was_fixed && new_lower < new_upper);
  set_nonbasic(j, place[j]);
}

template <class Real>
void State<Real>::return_to(const Vertex<Real>& vertex) {
  other_work += factor.work() - vertex.factor.work() + 2 * variables + 6 * rows;
  Vertex<Real>::operator=(vertex);
  lp.lower = lower;
  lp.upper = upper;
  for (int j = 0; j < variables; ++j)
    pricer.include(j, direction[j] != 0 || place[j] == Place::kZero);
}

// B x_B = -N x_N.
template <class Real>
void State<Real>::compute_primal() {
  const SparseMatrix<Real>& matrix = lp.matrix;
  for (int j = 0; j < variables; ++j) {
    if (value[j] == 0) continue;
    for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) {
      scratch_.value[matrix.index[k]] -= value[j] * matrix.value[k];
    }
  }
  std::iota(scratch_.index.begin(), scratch_.index.end(), 0);
  scratch_.count = rows;
  Density dense{1};
  factor.solve(scratch_, dense);
  basic_value = scratch_.value;
  scratch_.clear();
  other_work += 2 * variables;
}

// B'y = c_B, and d = c - A'y.
template <class Real>
void State<Real>::compute_dual() {
  const SparseMatrix<Real>& matrix = lp.matrix;
  for (int at = 0; at < rows; ++at) {
    if (cost[basic[at]] != 0) scratch_.set_new(at, cost[basic[at]]);
  }
  Density dense{1};
  factor.solve_transposed(scratch_, dense);
  for (int j = 0; j < variables; ++j) {
    Real sum = cost[j];
    for (int k = matrix.start[j], end = matrix.start[j + 1]; k < end; ++k) {
      sum -= scratch_.value[matrix.index[k]] * matrix.value[k];
    }
    reduced_cost[j] = sum;
  }
  for (const int j : basic) reduced_cost[j] = 0;
  scratch_.clear();
  other_work += matrix.entries() + 4 * variables;
}

template <class Real>
void State<Real>::exchange(int entering, int at, Place leaving_place, const Real& pivot) {
  const int leaving = basic[at];
  set_basic(entering, at);
  set_nonbasic(leaving, leaving_place);
  factor.update(at, pivot);
  ++iterations;
  other_work += 200 + std::min(rows / 4, 8000);  // The larger the basis, the more cache misses.
}

template <class Real>
void State<Real>::load_column(int j, SparseVector<Real>& into) const {
  into.clear();
  for (int k = lp.matrix.start[j]; k < lp.matrix.start[j + 1]; ++k) {
    into.set_new(lp.matrix.index[k], lp.matrix.value[k]);
  }
}

template <class Real>
bool State<Real>::is_primal_feasible() const {
  for (int at = 0; at < rows; ++at) {
    if (primal_violation(at) > tolerance.feasibility) return false;
  }
  return true;
}

template <class Real>
bool State<Real>::is_dual_feasible() const {
  for (int j = 0; j < variables; ++j) {
    if (dual_violation(j) > tolerance.feasibility) return false;
  }
  return true;
}

template <class Real>
Real State<Real>::objective(const std::vector<Real>& costs) const {
  Real sum = 0;
  for (int j = 0; j < variables; ++j) sum += costs[j] * value[j];
  for (int at = 0; at < rows; ++at) sum += costs[basic[at]] * basic_value[at];
  return sum;
}

template <class Real>
bool State<Real>::at_limit(const char* method) {
  constexpr std::int64_t kWorkBetweenPolls = 50000;
  if (work() >= next_poll_) {
    next_poll_ = work() + kWorkBetweenPolls;
    if (limits.pace) limits.pace(work());
    control.poll([&] {
      int violated = 0;
      for (int at = 0; at < rows; ++at) violated += primal_violation(at) > tolerance.feasibility;
      return fmt::format("{} simplex at {} bits: {} iterations, {} bounds violated", method,
                         precision_bits(Real()), iterations, violated);
    });
  }
  return is_over_limit();
}

template class State<double>;
template class State<BigFloat>;

}  // namespace certlp::detail::simplex
