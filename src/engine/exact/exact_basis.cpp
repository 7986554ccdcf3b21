#include "exact/exact_basis.h"

#include "check/lp_rules.h"
#include "exact/fraction_vector.h"

namespace certlp::detail::exact {

using simplex::Outcome;

ExactBasis::ExactBasis(const Model& model, Basis basis, const Control& control, int threads)
    : model_(&model),
      workers_(std::make_unique<Workers>(threads, control, "solving the basis exactly")),
      basis_(std::move(basis)),
      equation_of_row_(model.row_count(), -1) {
  const int columns = model.column_count();
  for (int v = 0; v < std::ssize(basis_); ++v) {
    if (basis_[v] == Place::kBasic) {
      if (v < columns) basic_columns_.push_back(v);
      continue;
    }
    const Interval& sides = sides_of(model, v);
    basis_[v] = allowed_place(basis_[v], sides.lower.has_value(), sides.upper.has_value());
    if (v < columns) continue;
    equation_of_row_[v - columns] = static_cast<int>(tight_rows_.size());
    tight_rows_.push_back(v - columns);
  }
}

std::optional<ExactBasis> ExactBasis::factorize(const Model& model, Basis basis,
                                                const Control& control, int primes, int threads) {
  if (std::ssize(basis) != model.column_count() + model.row_count()) return std::nullopt;
  ExactBasis result(model, std::move(basis), control, threads);
  if (result.basic_columns_.size() != result.tight_rows_.size()) return std::nullopt;
  LinearSystem::Matrix matrix;
  for (const int j : result.basic_columns_) {
    for (const Entry& entry : model.columns[j].entries) {
      const int equation = result.equation_of_row_[entry.index];
      if (equation >= 0) matrix.add(equation, &entry.value);
    }
    matrix.close_line();
  }
  result.system_ = LinearSystem::factorize(std::move(matrix), primes, *result.workers_);
  if (!result.system_) return std::nullopt;
  return result;
}

template <class NonbasicValue>
ScaledVector ExactBasis::solve_primal(const NonbasicValue& value_of) const {
  const int columns = model_->column_count();
  std::vector<Fraction> x(columns);
  std::vector<ExactSum> rhs(tight_rows_.size());
  for (std::size_t k = 0; k < rhs.size(); ++k) rhs[k].add(1, value_of(columns + tight_rows_[k]));
  for (int j = 0; j < columns; ++j) {
    if (basis_[j] == Place::kBasic) continue;
    const Rational opposite = -value_of(j);
    if (opposite.is_zero()) continue;
    x[j] = Fraction(-opposite);
    for (const Entry& entry : model_->columns[j].entries) {
      const int equation = equation_of_row_[entry.index];
      if (equation >= 0) rhs[equation].add(entry.value, opposite);
    }
  }
  std::vector<Fraction> basic = system_->solve(std::move(rhs), false, *workers_);
  for (std::size_t k = 0; k < basic.size(); ++k) x[basic_columns_[k]] = std::move(basic[k]);
  return to_vector(std::move(x), *workers_);
}

// The column of a logical is minus a unit vector, so a basic one has the dual minus its cost.
template <class BasicCost>
ScaledVector ExactBasis::solve_dual(const BasicCost& cost_of) const {
  const int columns = model_->column_count();
  std::vector<Fraction> y(model_->row_count());
  bool has_logical_costs = false;
  for (int i = 0; i < model_->row_count(); ++i) {
    if (equation_of_row_[i] >= 0) continue;
    y[i] = Fraction(-cost_of(columns + i));
    has_logical_costs = has_logical_costs || !y[i].is_zero();
  }
  std::vector<ExactSum> rhs(basic_columns_.size());
  for (std::size_t k = 0; k < rhs.size(); ++k) {
    rhs[k].add(1, cost_of(basic_columns_[k]));
    if (!has_logical_costs) continue;
    Combination known(rhs[k]);
    for (const Entry& entry : model_->columns[basic_columns_[k]].entries)
      known.add(-entry.value, y[entry.index]);
    known.finish();
  }
  std::vector<Fraction> tight = system_->solve(std::move(rhs), true, *workers_);
  for (std::size_t k = 0; k < tight.size(); ++k) y[tight_rows_[k]] = std::move(tight[k]);
  return to_vector(std::move(y), *workers_);
}

ScaledVector ExactBasis::point() const {
  return solve_primal([this](int v) {
    const Interval& sides = sides_of(*model_, v);
    return (basis_[v] == Place::kUpper ? sides.upper : sides.lower).value_or(0);
  });
}

ScaledVector ExactBasis::ray(SignedVariable moving) const {
  return solve_primal([moving](int v) { return Rational(v == moving.variable ? moving.sign : 0); });
}

ScaledVector ExactBasis::duals() const {
  return solve_dual(
      [this](int v) { return v < model_->column_count() ? model_->columns[v].cost : Rational(); });
}

ScaledVector ExactBasis::multipliers(const std::vector<SignedVariable>& costs) const {
  std::vector<Rational> cost(basis_.size());
  for (const auto& [variable, sign, exponent] : costs)
    cost[variable] = power_of_two(exponent) * sign;
  return solve_dual([&cost](int v) { return cost[v]; });
}

Certificate ExactBasis::certificate(const simplex::BasisClaim& claim) const {
  Certificate result;
  if (claim.outcome == Outcome::kInfeasible) {
    result.status = Status::kInfeasible;
    result.farkas = multipliers(claim.witness);
    return result;
  }
  const bool is_unbounded = claim.outcome == Outcome::kUnbounded;
  result.status = is_unbounded ? Status::kUnbounded : Status::kOptimal;
  const auto solve_side = [&](int side) {
    if (side == 0) {
      result.primal = point();
      if (!is_unbounded) result.objective = objective_value(*model_, result.primal);
    } else if (is_unbounded) {
      result.ray = ray(claim.witness.at(0));
    } else {
      result.dual = duals();
    }
  };
  constexpr std::size_t kWorthAThread = 200;
  workers_->for_each(2, solve_side, tight_rows_.size() >= kWorthAThread);
  return result;
}

}  // namespace certlp::detail::exact
