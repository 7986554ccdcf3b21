// What the primal and the dual simplex share: a basis, its factors, and the solution it defines.
//
// The working costs and bounds start as the problem's own; either method may perturb or replace
// them, and the driver restores them before it believes an outcome.
#pragma once

#include <atomic>
#include <cstdint>
#include <random>

#include "simplex/basis_factor.h"
#include "simplex/lp.h"
#include "simplex/row_pricer.h"
#include "support/control.h"

namespace certlp::detail::simplex {

struct Limits {
  std::int64_t iterations = INT64_MAX;              // Counted from the start of the State.
  const std::atomic<std::int64_t>* work = nullptr;  // Another thread may lower it.
  double objective = kInfinity;                     // The dual simplex stops above this bound.
  int trusted_updates = 20;  // An end reached after more is confirmed with new factors.
  std::function<void(std::int64_t)> pace{};  // Told of the work now and then; it may wait.
};

// All that pivots and new bounds change. A copy lets a search come back without factorising.
template <class Real>
struct Vertex {
  // By variable. `value` is zero for a basic variable, and `reduced_cost` is only kept up to date
  // for variables that can move.
  std::vector<Real> cost;
  std::vector<Real> lower;
  std::vector<Real> upper;
  std::vector<Real> value;
  std::vector<Real> reduced_cost;
  Basis place;
  std::vector<std::int8_t> direction;  // +1 at lower, -1 at upper; 0 if basic, fixed or free.
  std::vector<int> position;
  int free_nonbasics = 0;

  // By position in the basis.
  std::vector<int> basic;
  std::vector<Real> basic_value;
  std::vector<Real> basic_lower;
  std::vector<Real> basic_upper;

  BasisFactor<Real> factor;
};

template <class Real>
class State : public Vertex<Real> {
 public:
  using Vertex<Real>::cost;
  using Vertex<Real>::lower;
  using Vertex<Real>::upper;
  using Vertex<Real>::value;
  using Vertex<Real>::reduced_cost;
  using Vertex<Real>::place;
  using Vertex<Real>::direction;
  using Vertex<Real>::position;
  using Vertex<Real>::free_nonbasics;
  using Vertex<Real>::basic;
  using Vertex<Real>::basic_value;
  using Vertex<Real>::basic_lower;
  using Vertex<Real>::basic_upper;
  using Vertex<Real>::factor;

  static constexpr int kNonbasic = -1;

  State(Lp<Real> problem, const Control& control);
  State(const State&) = delete;
  State& operator=(const State&) = delete;
  ~State() = default;

  const Control& control;
  Tolerances<Real> tolerance;
  Limits limits;
  const int rows;
  const int columns;
  const int variables;
  Lp<Real> lp;  // Its matrix is extended by the columns of the logicals.

  RowPricer<Real> pricer;
  std::vector<SignedVariable> witness;
  std::int64_t iterations = 0;
  std::int64_t other_work = 0;
  bool has_stale_duals = true;  // Only `reoptimize` relies on it.

  // Surplus or missing basic variables are made good with logicals.
  void set_basis(const Basis& basis);
  // Factorises afresh; dependent columns give way to logicals. Returns how many did.
  int refactor();
  void set_nonbasic(int j, Place wanted);
  void flip(int j);
  // Call after changing the working bounds.
  void adopt_bounds();
  void restore_bounds();
  // Sets both the problem's and the working bounds.
  void set_bounds(int j, const Real& new_lower, const Real& new_upper);
  // The vertex must be a copy of this state's, made when the working bounds were the problem's.
  void return_to(const Vertex<Real>& vertex);
  void compute_primal();
  void compute_dual();
  // Swaps the variables and updates the factors. The caller updates the values.
  void exchange(int entering, int at, Place leaving_place, const Real& pivot);

  void load_column(int j, SparseVector<Real>& into) const;
  // How far the reduced cost is on the wrong side of zero; at most zero if it is not.
  Real dual_violation(int j) const {
    return place[j] == Place::kZero ? abs(reduced_cost[j]) : reduced_cost[j] * -direction[j];
  }
  Real primal_violation(int at) const {
    return std::max(basic_lower[at] - basic_value[at], basic_value[at] - basic_upper[at]);
  }
  bool is_boxed(int j) const { return lower[j] > -kInfinity && upper[j] < kInfinity; }
  bool is_primal_feasible() const;
  bool is_dual_feasible() const;
  Real value_of(int j) const {
    return position[j] == kNonbasic ? value[j] : basic_value[position[j]];
  }
  Real objective(const std::vector<Real>& costs) const;

  // Work is counted, not timed, so that decisions based on it are the same in every run.
  std::int64_t work() const { return other_work + factor.work(); }
  bool refactor_is_due() const { return factor.is_due(lp.matrix.entries() + 6 * variables); }
  bool is_over_limit() const {
    return iterations >= limits.iterations ||
           (limits.work != nullptr && work() > limits.work->load(std::memory_order_relaxed));
  }
  // The same, but it also polls the control and reports progress.
  bool at_limit(const char* method);
  // In [0, 1), from a fixed seed.
  double random() { return static_cast<double>(random_() - 1) / std::minstd_rand::max(); }

 private:
  void set_basic(int j, int at);

  SparseVector<Real> scratch_;
  std::minstd_rand random_;
  std::int64_t next_poll_ = 0;
};

}  // namespace certlp::detail::simplex
