#include "barrier/newton_system.h"

#include <cmath>
#include <utility>

namespace certlp::detail::barrier {

NewtonSystem::NewtonSystem(const Plan& plan, Meter& meter)
    : meter_(meter),
      eliminates_columns_(plan.eliminates_columns),
      columns_(plan.eliminates_columns ? plan.lines.lines() : plan.kept),
      cholesky_(pattern_of(plan.graph, plan.order), available_kernels()[0]) {
  const int first_line = eliminates_columns_ ? 0 : columns_;
  const int first_kept = eliminates_columns_ ? columns_ : 0;
  std::vector<int> position_of_line(plan.lines.lines(), -1);
  for (const int node : plan.order.node_at) {
    const bool is_long = node >= plan.kept;
    const int line = is_long ? plan.long_lines[node - plan.kept] : -1;
    if (is_long) position_of_line[line] = static_cast<int>(variable_at_.size());
    variable_at_.push_back(is_long ? first_line + line : first_kept + node);
    is_long_.push_back(is_long ? 1 : 0);
  }
  std::vector<int> short_number(plan.lines.lines());
  for (int line = 0; line < plan.lines.lines(); ++line) {
    if (position_of_line[line] >= 0) continue;
    short_number[line] = static_cast<int>(variable_of_line_.size());
    variable_of_line_.push_back(first_line + line);
  }

  // By position, each entry goes to the border or to a short line; transposing sorts the latter.
  Matrix by_node;
  plan.lines.transpose_into(by_node, plan.kept);
  Matrix by_position;
  for (const int node : plan.order.node_at) {
    const int end = node < plan.kept ? by_node.start[node + 1] : 0;
    for (int k = node < plan.kept ? by_node.start[node] : 0; k < end; ++k) {
      const int line = by_node.index[k];
      const int position = position_of_line[line];
      (position >= 0 ? border_ : by_position)
          .add(position >= 0 ? position : short_number[line], by_node.value[k]);
    }
    border_.close_line();
    by_position.close_line();
  }
  by_position.transpose_into(lines_, static_cast<int>(variable_of_line_.size()));
  by_line_ = SlicedMatrix(lines_);
  by_position_ = SlicedMatrix(by_position);
  product_.resize(variable_at_.size());
  crossing_ = {std::move(by_position.start), std::move(by_position.index), {}};
  std::vector<int> next = lines_.start;
  for (const int line : crossing_.index) {
    crossing_.value.push_back(next[line]++);
    assembly_work_ += 6 + lines_.start[line + 1] - next[line];
  }
}

double NewtonSystem::solves_per_factorization() const {
  return (cholesky_.factorize_work() + assembly_work_) /
         (cholesky_.solve_work() + 5.0 * lines_.entries() + 25.0 * lines_.lines() + 1);
}

void NewtonSystem::split(const Vector& vector, double sign_of_rows, double sign_of_columns,
                         Split& parts) const {
  const auto gather = [&](const std::vector<int>& variables, Vector& part) {
    part.resize(variables.size());
    for (std::size_t k = 0; k < part.size(); ++k)
      part[k] = vector[variables[k]] * (variables[k] < columns_ ? sign_of_columns : sign_of_rows);
  };
  gather(variable_at_, parts.remaining);
  gather(variable_of_line_, parts.eliminated);
}

void NewtonSystem::join(const Split& solution, Vector& vector) const {
  const auto scatter = [&](const Vector& part, const std::vector<int>& variables) {
    for (std::size_t k = 0; k < part.size(); ++k)
      vector[variables[k]] = part[k] * (variables[k] < columns_ ? 1 : sign());
  };
  scatter(solution.remaining, variable_at_);
  scatter(solution.eliminated, variable_of_line_);
}

void NewtonSystem::factorize(const Vector& diagonal) {
  meter_.charge(assembly_work_);
  split(diagonal, 1, 1, diagonal_);
  for (double& entry : diagonal_.eliminated) entry = 1 / entry;
  for (std::size_t j = 0; j < is_long_.size(); ++j)
    diagonal_.remaining[j] *= is_long_[j] != 0 ? -1 : 1;
  cholesky_.factorize(
      [this](int j, const int* place, double* values) { assemble(j, place, values); }, meter_);
}

// S(i, j) = P(i, j) + sum over the short lines of B(i, line) B(j, line) / Q(line).
void NewtonSystem::assemble(int j, const int* place, double* values) const {
  values[place[j]] = diagonal_.remaining[j];
  for (int k = border_.start[j]; k < border_.start[j + 1]; ++k)
    values[place[border_.index[k]]] = border_.value[k];
  for (int c = crossing_.start[j]; c < crossing_.start[j + 1]; ++c) {
    const int line = crossing_.index[c];
    const double factor = lines_.value[crossing_.value[c]] * diagonal_.eliminated[line];
    for (int k = crossing_.value[c], end = lines_.start[line + 1]; k < end; ++k)
      values[place[lines_.index[k]]] += factor * lines_.value[k];
  }
}

// For P p + B q = f and B'p - Q q = g: S p = f + B Q^-1 g, and then q = Q^-1 (B'p - g).
void NewtonSystem::solve_once(const Split& rhs, Split& solution) {
  meter_.charge(by_line_.work() + by_position_.work() + 2.0 * lines_.lines());
  Vector& p = solution.remaining;
  Vector& q = solution.eliminated;
  p.resize(rhs.remaining.size());
  q.resize(rhs.eliminated.size());
  std::ranges::transform(rhs.eliminated, diagonal_.eliminated, q.begin(), std::multiplies());
  by_position_.multiply(q.data(), p.data());
  std::ranges::transform(p, rhs.remaining, p.begin(), std::plus());
  cholesky_.solve(p, meter_);
  by_line_.multiply(p.data(), q.data(), [&](int begin, int end) {
    for (int line = begin; line < end; ++line)
      q[line] = (q[line] - rhs.eliminated[line]) * diagonal_.eliminated[line];
  });
}

// Turns the right-hand side into the residual, and returns its largest entry. The eliminated
// equations hold by construction.
double NewtonSystem::subtract_product(const Split& solution, Split& rhs) {
  meter_.charge(by_position_.work() + 3.0 * border_.lines() + border_.entries());
  Vector& residual = rhs.remaining;
  const Vector& p = solution.remaining;
  by_position_.multiply(solution.eliminated.data(), product_.data());
  double largest = 0;
  for (int j = 0; j < border_.lines(); ++j) {
    residual[j] -= product_[j] + diagonal_.remaining[j] * p[j];
    for (int k = border_.start[j]; k < border_.start[j + 1]; ++k) {
      residual[j] -= border_.value[k] * p[border_.index[k]];
      residual[border_.index[k]] -= border_.value[k] * p[j];
    }
    largest = std::max(largest, std::abs(residual[j]));
  }
  return largest;
}

bool NewtonSystem::refine(const Vector& rhs, Vector& solution, double tolerance) {
  constexpr int kMostRefinements = 3;
  split(rhs, 1, sign(), residual_);
  split(solution, sign(), 1, solution_);
  double error = subtract_product(solution_, residual_);
  bool has_changed = false;
  for (int round = 0; round < kMostRefinements && error > tolerance; ++round) {
    std::ranges::fill(residual_.eliminated, 0);
    solve_once(residual_, correction_);
    const double before = std::exchange(error, subtract_product(correction_, residual_));
    if (!(error < before)) break;
    for (Vector Split::*part : {&Split::remaining, &Split::eliminated}) {
      std::ranges::transform(solution_.*part, correction_.*part, (solution_.*part).begin(),
                             std::plus());
    }
    has_changed = true;
    if (error > before / 5) break;
  }
  if (has_changed) join(solution_, solution);
  return has_changed;
}

void NewtonSystem::solve(const Vector& rhs, Vector& solution) {
  split(rhs, 1, sign(), residual_);
  solve_once(residual_, solution_);
  solution.resize(rhs.size());
  join(solution_, solution);
}

}  // namespace certlp::detail::barrier
