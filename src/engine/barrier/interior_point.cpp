#include "barrier/interior_point.h"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <utility>

#include "barrier/newton_system.h"

namespace certlp::detail::barrier {
namespace {

constexpr double kUsualIterations = 30;
// It keeps the system regular in spite of free variables and dependent equations.
constexpr double kRegularization = 1e-10;

// sign * (z[variable] - value) >= 0. A fixed variable has none: it never moves.
struct Bound {
  int variable;
  double sign;
  double value;
};

// An iterate, or a direction.
struct Point {
  Vector z;
  Vector y;
  Vector gap;  // By bound, as is the price.
  Vector price;
};

struct Step {
  Vector wanted;  // The change in each gap * price.
  Vector pull;    // By variable: h below.
  Vector rhs;     // Of the Newton system, as is its solution.
  Vector solution;
  Point direction;
  double primal = 0;  // How far it can go before a gap is 0, or a price.
  double dual = 0;
};

double largest_magnitude(const Vector& vector) {
  double largest = 0;
  for (const double entry : vector) largest = std::max(largest, std::abs(entry));
  return largest;
}

void add_multiple(Vector& vector, double factor, const Vector& other) {
  for (std::size_t k = 0; k < vector.size(); ++k) vector[k] += factor * other[k];
}

class PathFollower {
 public:
  PathFollower(const simplex::Lp<double>& lp, const Plan& plan, Meter& meter)
      : lp_(lp),
        meter_(meter),
        columns_(lp.columns()),
        by_column_(lp.matrix),
        by_row_(SlicedMatrix::transpose_of(lp.matrix, lp.rows)),
        system_(plan, meter) {
    for (int v = 0; v < lp.variables(); ++v) {
      if (is_fixed(v)) continue;
      if (std::isfinite(lp.lower[v])) bounds_.push_back({v, 1, lp.lower[v]});
      if (std::isfinite(lp.upper[v])) bounds_.push_back({v, -1, lp.upper[v]});
    }
    step_.wanted.resize(bounds_.size());
    trial_.wanted.resize(bounds_.size());
    inverse_gap_.resize(bounds_.size());
  }

  std::optional<NearOptimum> run() {
    constexpr int kMostIterations = 300;
    constexpr double kAccurate = 1e-9;
    constexpr double kUsable = 1e-4;  // The simplex mends the rest.
    start();
    NearOptimum best;
    double least_error = HUGE_VAL;
    for (int iteration = 0; iteration < kMostIterations && least_error > kAccurate; ++iteration) {
      const double error = measure();
      meter_.control.poll(
          [&] { return fmt::format("barrier: {} iterations, error {:.1e}", iteration, error); });
      if (!std::isfinite(error)) break;
      if (error < 0.9 * least_error) {
        least_error = error;
        best = {at_.z, reduced_costs(), iteration};
      }
      if (error <= kAccurate) break;
      if (least_error < kUsable ? iteration - best.iterations > 4 : is_lost(iteration)) break;
      const std::int64_t before = meter_.work();
      advance();
      // An iteration seldom gains more than two digits, and the crossover is still to come.
      meter_.promise(static_cast<double>(meter_.work() - before) *
                     std::clamp(std::log10(least_error / kAccurate) / 1.5, 0.0, 6.0));
    }
    if (!(least_error <= kUsable)) return std::nullopt;
    return best;
  }

 private:
  bool is_fixed(int v) const { return lp_.lower[v] == lp_.upper[v]; }

  // On an infeasible or unbounded model one residual stays, and the other side grows without end.
  bool is_lost(int iteration) {
    constexpr int kPatience = 20;
    const std::array errors{mean_product_, primal_error_, dual_error_};
    for (std::size_t k = 0; k < errors.size(); ++k) {
      if (errors[k] >= 0.9 * least_errors_[k]) continue;
      least_errors_[k] = errors[k];
      last_progress_ = iteration;
    }
    return iteration - last_progress_ > kPatience || mean_product_ > 1e4 * (1 + least_errors_[0]);
  }

  Vector reduced_costs() const {
    Vector costs(lp_.variables());
    for (std::size_t k = 0; k < bounds_.size(); ++k)
      costs[bounds_[k].variable] += bounds_[k].sign * at_.price[k];
    for (int v = 0; v < lp_.variables(); ++v) costs[v] += is_fixed(v) ? free_price_[v] : 0;
    return costs;
  }

  // Mehrotra's start: the least change that satisfies M z = 0, and the least reduced costs, with
  // gaps and prices then raised until they are positive and of like size. They are raised by
  // their mean, since his choice, the worst violation, lets one outlier push all far away.
  void start() {
    at_ = {Vector(lp_.variables()), Vector(lp_.rows), Vector(bounds_.size()),
           Vector(bounds_.size())};
    for (int v = 0; v < lp_.variables(); ++v)
      at_.z[v] = std::clamp(0.0, lp_.lower[v], lp_.upper[v]);
    measure();
    curvature_.assign(lp_.variables(), 1);
    factorize();
    step_.pull.assign(lp_.variables(), 0);
    solve_reduced(step_, row_residual_);
    add_multiple(at_.z, 1, step_.direction.z);
    step_.pull = cost_residual_;
    solve_reduced(step_, Vector(lp_.rows));
    at_.y = step_.direction.y;
    measure();
    for (std::size_t k = 0; k < bounds_.size(); ++k) {
      const auto [v, sign, value] = bounds_[k];
      const bool is_boxed = std::isfinite(lp_.upper[v] - lp_.lower[v]);
      at_.gap[k] = sign * (at_.z[v] - value);
      at_.price[k] = sign * cost_residual_[v] * (is_boxed ? 0.5 : 1);
    }
    for (Vector* side : {&at_.gap, &at_.price}) {
      double mean = 0;
      for (const double entry : *side) mean += std::abs(entry) / static_cast<double>(side->size());
      for (double& entry : *side) entry = std::max(entry, 0.0) + 1 + mean;
    }
    const double products =
        std::inner_product(at_.gap.begin(), at_.gap.end(), at_.price.begin(), 0.0);
    const double gaps = std::accumulate(at_.gap.begin(), at_.gap.end(), 0.0);
    const double prices = std::accumulate(at_.price.begin(), at_.price.end(), 0.0);
    for (double& gap : at_.gap) gap += products / prices / 2;
    for (double& price : at_.price) price += products / gaps / 2;
  }

  // Sets the residuals, and returns the worst of the relative errors.
  double measure() {
    meter_.charge(by_row_.work() + by_column_.work() + 25.0 * lp_.variables());
    row_residual_.resize(lp_.rows);
    cost_residual_.resize(lp_.variables());
    by_row_.multiply(at_.z.data(), row_residual_.data());
    by_column_.multiply(at_.y.data(), cost_residual_.data());
    for (int j = 0; j < columns_; ++j) cost_residual_[j] = lp_.cost[j] - cost_residual_[j];
    for (int i = 0; i < lp_.rows; ++i) {
      row_residual_[i] = at_.z[columns_ + i] - row_residual_[i];
      cost_residual_[columns_ + i] = lp_.cost[columns_ + i] + at_.y[i];
    }
    free_price_ = cost_residual_;
    for (int v = 0; v < lp_.variables(); ++v) cost_residual_[v] *= is_fixed(v) ? 0 : 1;
    gap_residual_.resize(bounds_.size());
    double products = 0;
    for (std::size_t k = 0; k < bounds_.size(); ++k) {
      const auto [v, sign, value] = bounds_[k];
      gap_residual_[k] = sign * (at_.z[v] - value) - at_.gap[k];
      cost_residual_[v] -= sign * at_.price[k];
      products += at_.gap[k] * at_.price[k];
    }
    mean_product_ = products / std::max<double>(static_cast<double>(bounds_.size()), 1);
    primal_error_ = largest_magnitude(row_residual_);
    for (std::size_t k = 0; k < bounds_.size(); ++k)
      primal_error_ = std::max(primal_error_, std::abs(gap_residual_[k]) / (1 + at_.gap[k]));
    dual_error_ = largest_magnitude(cost_residual_);
    const double objective = std::inner_product(at_.z.begin(), at_.z.end(), lp_.cost.begin(), 0.0);
    return std::max({products / (1 + std::abs(objective)),
                     primal_error_ / (1 + largest_magnitude(at_.z)),
                     dual_error_ / (1 + largest_magnitude(lp_.cost))});
  }

  // A logical's step is eliminated by hand, which leaves 1 / curvature on its row's diagonal.
  void factorize() {
    constexpr double kRigid = 1e40;
    Vector diagonal(lp_.variables());
    for (int v = 0; v < lp_.variables(); ++v) {
      if (is_fixed(v)) curvature_[v] = kRigid;
      diagonal[v] = v < columns_ ? curvature_[v] : 1 / curvature_[v] + kRegularization;
    }
    system_.factorize(diagonal);
  }

  // M'dy - curvature * dz = h and M dz = r.
  void solve_reduced(Step& step, const Vector& r) {
    step.rhs = step.pull;
    for (int i = 0, v = columns_; i < lp_.rows; ++i, ++v)
      step.rhs[v] = r[i] - step.pull[v] / curvature_[v];
    system_.solve(step.rhs, step.solution);
    read_solution(step);
  }

  void read_solution(Step& step) const {
    Point& d = step.direction;
    d.z = step.solution;
    d.y.assign(d.z.begin() + columns_, d.z.end());
    for (int v = columns_; v < lp_.variables(); ++v)
      d.z[v] = -(step.pull[v] + d.z[v]) / curvature_[v];
  }

  // Only the step that is taken needs this.
  void refine(Step& step) {
    const double tolerance = std::max(std::min(primal_error_, dual_error_) * 1e-2, 1e-10);
    if (!system_.refine(step.rhs, step.solution, tolerance)) return;
    read_solution(step);
    complete(step);
  }

  // The Newton step that removes the residuals and changes each gap * price as wanted.
  void newton_step(Step& step) {
    meter_.charge(12.0 * lp_.variables() + 14.0 * static_cast<double>(bounds_.size()));
    step.pull = cost_residual_;
    for (std::size_t k = 0; k < bounds_.size(); ++k)
      step.pull[bounds_[k].variable] -=
          bounds_[k].sign * (step.wanted[k] - at_.price[k] * gap_residual_[k]) * inverse_gap_[k];
    solve_reduced(step, row_residual_);
    complete(step);
  }

  // The gaps and prices that go with a step of the variables.
  void complete(Step& step) const {
    Point& d = step.direction;
    d.gap.resize(bounds_.size());
    d.price.resize(bounds_.size());
    // The fastest that any gap or price falls, as a share of itself.
    double primal = 1e-3;
    double dual = 1e-3;
    for (std::size_t k = 0; k < bounds_.size(); ++k) {
      const double gap = bounds_[k].sign * d.z[bounds_[k].variable] + gap_residual_[k];
      const double price = (step.wanted[k] - at_.price[k] * gap) * inverse_gap_[k];
      d.gap[k] = gap;
      d.price[k] = price;
      primal = std::max(primal, -gap * inverse_gap_[k]);
      dual = std::max(dual, -price / at_.price[k]);
    }
    step.primal = 1 / primal;
    step.dual = 1 / dual;
  }

  double product_after(std::size_t k, const Point& d, double primal, double dual) const {
    return (at_.gap[k] + std::min(primal, 1.0) * d.gap[k]) *
           (at_.price[k] + std::min(dual, 1.0) * d.price[k]);
  }

  void advance() {
    curvature_.assign(lp_.variables(), kRegularization);
    for (std::size_t k = 0; k < bounds_.size(); ++k) {
      inverse_gap_[k] = 1 / at_.gap[k];
      curvature_[bounds_[k].variable] += at_.price[k] * inverse_gap_[k];
    }
    factorize();

    // The predictor aims every product at 0. How far it gets sets the target.
    for (std::size_t k = 0; k < bounds_.size(); ++k) step_.wanted[k] = -at_.gap[k] * at_.price[k];
    newton_step(step_);
    double reached = 0;
    for (std::size_t k = 0; k < bounds_.size(); ++k)
      reached += product_after(k, step_.direction, step_.primal, step_.dual);
    const double share = reached / (mean_product_ * static_cast<double>(bounds_.size()) + 1e-300);
    const double target = std::clamp(share * share * share, 0.0, 1.0) * mean_product_;

    // The corrector aims at the target, and makes up for the predictor's second-order term.
    for (std::size_t k = 0; k < bounds_.size(); ++k)
      step_.wanted[k] += target - step_.direction.gap[k] * step_.direction.price[k];
    newton_step(step_);
    const int correctors =
        std::clamp(static_cast<int>(std::log2(system_.solves_per_factorization() + 1)), 1, 4);
    for (int k = 0; k < correctors && recentre(target); ++k) {
    }
    refine(step_);
    take(step_);
  }

  // Gondzio: pulls in the products that a longer step would leave far from the target.
  bool recentre(double target) {
    constexpr double kLonger = 0.25;
    constexpr double kSpread = 10;
    const auto length = [](const Step& s) {
      return std::min(s.primal, 1.0) + std::min(s.dual, 1.0);
    };
    if (length(step_) > 1.8) return false;
    for (std::size_t k = 0; k < bounds_.size(); ++k) {
      const double product =
          product_after(k, step_.direction, step_.primal + kLonger, step_.dual + kLonger);
      trial_.wanted[k] = step_.wanted[k] +
                         std::max(std::clamp(product, target / kSpread, target * kSpread) - product,
                                  -target * kSpread);
    }
    newton_step(trial_);
    if (!(length(trial_) > length(step_) + 0.02)) return false;
    std::swap(step_, trial_);
    return true;
  }

  // A short step stays further from the boundary that stopped it.
  void take(const Step& step) {
    const auto length = [](double longest) {
      return std::min(1.0, longest * (0.9 + 0.099 * std::min(longest, 1.0)));
    };
    add_multiple(at_.z, length(step.primal), step.direction.z);
    add_multiple(at_.gap, length(step.primal), step.direction.gap);
    add_multiple(at_.y, length(step.dual), step.direction.y);
    add_multiple(at_.price, length(step.dual), step.direction.price);
  }

  const simplex::Lp<double>& lp_;
  Meter& meter_;
  int columns_;
  SlicedMatrix by_column_;
  SlicedMatrix by_row_;
  NewtonSystem system_;
  std::vector<Bound> bounds_;
  Point at_;
  Step step_;
  Step trial_;
  Vector inverse_gap_;
  Vector curvature_;  // By variable: the sum of price / gap.
  Vector row_residual_;
  Vector cost_residual_;
  Vector gap_residual_;
  Vector free_price_;  // cost - M'y, which is all the price that a fixed variable needs.
  double mean_product_ = 0;
  double primal_error_ = 0;
  double dual_error_ = 0;
  std::array<double, 3> least_errors_{HUGE_VAL, HUGE_VAL, HUGE_VAL};  // Of those three.
  int last_progress_ = 0;
};

}  // namespace

double least_work(const simplex::Lp<double>& lp) {
  return kUsualIterations * (15.0 * lp.matrix.entries() + 200.0 * lp.variables());
}

double expected_work(const simplex::Lp<double>& lp, const Plan& plan) {
  return least_work(lp) +
         kUsualIterations * (plan.order.products / kDenseProductsPerUnit + 8 * plan.order.entries);
}

std::optional<NearOptimum> follow_central_path(const simplex::Lp<double>& lp, const Plan& plan,
                                               Meter& meter) {
  return PathFollower(lp, plan, meter).run();
}

}  // namespace certlp::detail::barrier
