#include "barrier/pdhg.h"

#include <fmt/core.h>

#include <cmath>
#include <utility>

#include "barrier/sliced_matrix.h"

namespace certlp::detail::barrier {
namespace {

double squared_distance(const Vector& a, const Vector& b) {
  double sum = 0;
  for (std::size_t k = 0; k < a.size(); ++k) sum += (a[k] - b[k]) * (a[k] - b[k]);
  return sum;
}

double norm_of(const Vector& a) {
  return std::sqrt(std::inner_product(a.begin(), a.end(), a.begin(), 0.0));
}

// Ruiz's equilibration, then Pock and Chambolle's, which leaves |A| <= 1. Returns what each
// variable was multiplied by.
Vector equilibrate(simplex::Lp<double>& lp) {
  constexpr int kPasses = 6;
  Matrix& matrix = lp.matrix;
  const int columns = lp.columns();
  Vector scale(lp.variables(), 1);
  for (int pass = 0; pass < kPasses; ++pass) {
    const auto gather = [pass](double& size, double entry) {
      size = pass + 1 < kPasses ? std::max(size, std::abs(entry)) : size + std::abs(entry);
    };
    Vector factor(lp.variables());
    for (int j = 0; j < columns; ++j) {
      for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k) {
        gather(factor[j], matrix.value[k]);
        gather(factor[columns + matrix.index[k]], matrix.value[k]);
      }
    }
    for (double& size : factor) size = size > 0 ? 1 / std::sqrt(size) : 1;
    for (int j = 0; j < columns; ++j) {
      for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k)
        matrix.value[k] *= factor[j] * factor[columns + matrix.index[k]];
    }
    for (int v = 0; v < lp.variables(); ++v) scale[v] *= v < columns ? 1 / factor[v] : factor[v];
  }
  for (int v = 0; v < lp.variables(); ++v) {
    lp.lower[v] *= scale[v];
    lp.upper[v] *= scale[v];
    lp.cost[v] /= scale[v];
  }
  return scale;
}

// The primal or the dual half of the iterate.
struct Half {
  explicit Half(int size) : at(size), anchor(size), next(size), reflected(size), product(size) {}

  Vector at;
  Vector anchor;
  Vector next;       // T(at).
  Vector reflected;  // 2 next - at.
  Vector product;    // A'y, or A times the reflected x.
};

class Pdhg {
 public:
  Pdhg(simplex::Lp<double> lp, Meter& meter)
      : lp_(std::move(lp)),
        scale_(equilibrate(lp_)),
        meter_(meter),
        columns_(lp_.matrix),
        rows_(SlicedMatrix::transpose_of(lp_.matrix, lp_.rows)),
        x_(lp_.columns()),
        y_(lp_.rows) {
    for (int j = 0; j < lp_.columns(); ++j)
      x_.at[j] = x_.anchor[j] = std::clamp(0.0, lp_.lower[j], lp_.upper[j]);
    for (int v = lp_.columns(); v < lp_.variables(); ++v) {
      const auto square = [](double side) { return std::isfinite(side) ? side * side : 0; };
      sides_ += std::max(square(lp_.lower[v]), square(lp_.upper[v]));
    }
    sides_ = 1 + std::sqrt(sides_);
    costs_ = 1 + norm_of(lp_.cost);
    weight_ = costs_ / sides_;
  }

  std::optional<NearOptimum> run(double most_steps) {
    constexpr int kBetweenLooks = 64;
    constexpr double kAccurate = 1e-9;
    constexpr double kUsable = 1e-6;  // With more, the simplex is often left a long way to go.
    NearOptimum best;
    double least_error = HUGE_VAL;
    for (int steps = kBetweenLooks;; steps += kBetweenLooks) {
      meter_.charge((kBetweenLooks + 6) * pdhg_step_work(lp_));
      for (int k = 1; k < kBetweenLooks; ++k) {
        step();
        if (since_restart_ == 1) first_movement_ = last_movement_ = movement();
      }
      step();
      NearOptimum point = current(steps);
      const double error = error_of(point);
      meter_.control.poll(
          [&] { return fmt::format("pdhg: {} iterations, error {:.1e}", steps, error); });
      if (!std::isfinite(error)) return std::nullopt;
      // Once it is usable, half as many steps again may bring several digits.
      if (error <= kUsable && least_error > kUsable)
        most_steps = std::min(1.5 * steps, 1.2 * most_steps);
      if (error < least_error) {
        least_error = error;
        best = std::move(point);
      }
      const bool is_over = steps >= most_steps;
      if (least_error <= kAccurate || (is_over && least_error <= 4 * kUsable))
        return unscaled(std::move(best));
      // The error seldom falls faster than this for long, though it does at the very start.
      const double hoped_for = least_error * std::pow(steps / most_steps, 2.5);
      if (is_over || (steps > 2 * kBetweenLooks && hoped_for > 4 * kUsable)) return std::nullopt;
      if (restart_is_due(steps)) restart();
    }
  }

 private:
  void step() {
    ++since_restart_;
    const double share = since_restart_ / (since_restart_ + 1.0);
    const auto settle = [share](Half& half, int k, double next) {
      const double reflected = 2 * next - half.at[k];
      half.next[k] = next;
      half.reflected[k] = reflected;
      half.at[k] = share * reflected + (1 - share) * half.anchor[k];
    };
    const double tau = kStep / weight_;
    const double sigma = kStep * weight_;
    // The unary plus passes values, where a choice between references would not be vectorised.
    const double* lower = lp_.lower.data();
    const double* upper = lp_.upper.data();
    columns_.multiply(y_.at.data(), x_.product.data(), [=, this](int begin, int end) {
#pragma omp simd
      for (int j = begin; j < end; ++j) {
        const double moved = x_.at[j] - tau * (lp_.cost[j] - x_.product[j]);
        settle(x_, j, std::min(std::max(moved, +lower[j]), +upper[j]));
      }
    });
    lower += lp_.columns();
    upper += lp_.columns();
    rows_.multiply(x_.reflected.data(), y_.product.data(), [=, this](int begin, int end) {
#pragma omp simd
      for (int i = begin; i < end; ++i) {
        const double wanted = y_.product[i] - y_.at[i] * (1 / sigma);
        const double allowed = std::min(std::max(wanted, +lower[i]), +upper[i]);
        settle(y_, i, sigma * (allowed - wanted));
      }
    });
  }

  // The length of the last step, in the norm in which steps never grow.
  double movement() const {
    Vector dx(x_.at.size());
    for (std::size_t j = 0; j < dx.size(); ++j) dx[j] = x_.reflected[j] - x_.next[j];
    Vector effect(y_.at.size());
    rows_.multiply(dx.data(), effect.data());
    double sum = weight_ * squared_distance(x_.reflected, x_.next) +
                 squared_distance(y_.reflected, y_.next) / weight_;
    for (std::size_t i = 0; i < effect.size(); ++i)
      sum += 2 * kStep * effect[i] * (y_.reflected[i] - y_.next[i]);
    return std::sqrt(std::max(sum, 0.0));
  }

  bool restart_is_due(int steps) {
    const double now = movement();
    const double before = std::exchange(last_movement_, now);
    return now <= 0.2 * first_movement_ || (now <= 0.5 * first_movement_ && now > before) ||
           since_restart_ >= 0.36 * steps;
  }

  // The weight becomes the ratio of the distances that the two halves have come.
  void restart() {
    const double ratio =
        std::sqrt(squared_distance(y_.next, y_.anchor) / squared_distance(x_.next, x_.anchor));
    if (ratio > 0 && std::isfinite(ratio))
      weight_ *= std::pow(std::clamp(ratio / weight_, 1e-2, 1e2), 0.8);
    for (Half* half : {&x_, &y_}) half->at = half->anchor = half->next;
    since_restart_ = 0;
  }

  NearOptimum current(int steps) const {
    const int columns = lp_.columns();
    NearOptimum point{x_.next, Vector(columns), steps};
    point.value.resize(lp_.variables());
    rows_.multiply(x_.next.data(), point.value.data() + columns);
    Vector& cost = point.reduced_cost;
    columns_.multiply(y_.next.data(), cost.data(), [&](int begin, int end) {
      for (int j = begin; j < end; ++j) cost[j] = lp_.cost[j] - cost[j];
    });
    cost.insert(cost.end(), y_.next.begin(), y_.next.end());
    return point;
  }

  // The worst of the relative errors in the rows, in the signs of the costs, and in the gap.
  double error_of(const NearOptimum& point) const {
    double outside = 0;
    double unbounded = 0;
    double objective = 0;
    double gap = 0;
    for (int v = 0; v < lp_.variables(); ++v) {
      const double value = point.value[v];
      const double cost = point.reduced_cost[v];
      const double excess = value - std::clamp(value, lp_.lower[v], lp_.upper[v]);
      const double bound = cost > 0 ? lp_.lower[v] : lp_.upper[v];
      outside += excess * excess;
      objective += lp_.cost[v] * value;
      unbounded += std::isfinite(bound) ? 0 : cost * cost;
      gap += cost * (std::isfinite(bound) ? value - bound : value);
    }
    return std::max({std::sqrt(outside) / sides_, std::sqrt(unbounded) / costs_,
                     std::abs(gap) / (1 + std::abs(objective))});
  }

  NearOptimum unscaled(NearOptimum point) const {
    for (int v = 0; v < lp_.variables(); ++v) {
      point.value[v] /= scale_[v];
      point.reduced_cost[v] *= scale_[v];
    }
    return point;
  }

  static constexpr double kStep = 0.998;  // The geometric mean of tau and sigma.

  simplex::Lp<double> lp_;
  Vector scale_;
  Meter& meter_;
  SlicedMatrix columns_;
  SlicedMatrix rows_;
  Half x_;
  Half y_;
  double sides_ = 0;  // Their size, by which errors are divided.
  double costs_ = 0;
  double weight_ = 1;  // The square root of sigma / tau.
  int since_restart_ = 0;
  double first_movement_ = 0;  // Since the restart.
  double last_movement_ = 0;
};

}  // namespace

double pdhg_step_work(const simplex::Lp<double>& lp) {
  return 1.0 * lp.matrix.entries() + 3.0 * lp.variables() + 100;
}

std::optional<NearOptimum> follow_gradients(const simplex::Lp<double>& lp, double most_steps,
                                            Meter& meter) {
  meter.charge(40 * pdhg_step_work(lp));
  return Pdhg(lp, meter).run(most_steps);
}

}  // namespace certlp::detail::barrier
