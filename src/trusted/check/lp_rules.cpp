#include "check/lp_rules.h"

#include <fmt/core.h>

#include <deque>

#include "model/text.h"

namespace certlp::detail {
namespace {

constexpr const char* kHuge = "(a very long fraction)";

// For a message.
std::string shown(const ExactSum& scaled, const Rational& divisor) {
  return scaled.is_huge() ? kHuge : (scaled.value() / divisor).to_string();
}

// A row or a column, with its activity or value `scaled` / `denominator`. The rules treat both
// alike.
struct Quantity {
  const char* kind;
  const std::string& name;
  const Interval& sides;
  const ExactSum& scaled;
  const Rational& denominator;

  int compare(const Rational& side) const { return scaled.compare(side, denominator); }
  std::string value() const { return shown(scaled, denominator); }
  std::string distance(const Rational& side, const Rational& factor = 1) const {
    ExactSum difference = scaled;
    difference.add(-side, denominator);
    return shown(difference, denominator * difference.sign() / factor.abs());
  }
  std::string label() const { return fmt::format("{} {}", kind, in_quotes(name)); }
};

const char* side_name(int weight_sign) {
  return weight_sign > 0 ? "lower" : "upper";
}

ExactSum sum_of(const Rational& value) {
  ExactSum sum;
  sum.add(1, value);
  return sum;
}

// The first rejection among rule(0), ..., rule(count - 1).
template <class Rule>
Verdict first_fault(int count, const Ahead& ahead, const Rule& rule) {
  std::vector<char> has_held(count);
  if (ahead) ahead(count, [&](int k) { return (has_held[k] = rule(k) ? 0 : 1) != 0; });
  for (int k = 0; k < count; ++k) {
    if (Verdict fault = has_held[k] != 0 ? Verdict() : rule(k)) return fault;
  }
  return {};
}

// The terms of Ax, as a linked list for each row.
class RowTerms {
 public:
  RowTerms(const Model& model, const ScaledVector& x) : first_(model.rows.size(), nullptr) {
    for (int j = model.column_count() - 1; j >= 0; --j) {
      if (x.values[j].is_zero()) continue;
      for (const Entry& entry : model.columns[j].entries) {
        terms_.push_back({entry.value, x.values[j], first_[entry.index]});
        first_[entry.index] = &terms_.back();
      }
    }
  }

  ExactSum sum(int row) const {
    ExactSum sum;
    for (const Term* term = first_[row]; term != nullptr; term = term->next)
      sum.add(term->coefficient, term->value);
    return sum;
  }

 private:
  struct Term {
    const Rational &coefficient, &value;
    const Term* next;
  };
  std::deque<Term> terms_;
  std::vector<const Term*> first_;
};

// Applies rule(k, quantity) to the rows and then the columns of the vector x, numbered in that
// order, up to the first rejection.
template <class Rule>
Verdict check_each(const Model& model, const ScaledVector& x, const Ahead& ahead,
                   const Rule& rule) {
  const RowTerms terms(model, x);
  return first_fault(model.row_count() + model.column_count(), ahead, [&](int k) {
    const int j = k - model.row_count();
    const ExactSum z = j < 0 ? terms.sum(k) : sum_of(x.values[j]);
    if (j < 0) return rule(k, {"row", model.row_names[k], model.rows[k], z, x.denominator});
    return rule(k, {"column", model.column_names[j], model.columns[j].bounds, z, x.denominator});
  });
}

Verdict within_sides(int /*k*/, const Quantity& z) {
  for (const int sign : {1, -1}) {
    const std::optional<Rational>& side = z.sides.side_for(sign);
    if (!side || z.compare(*side) * sign >= 0) continue;
    return Rejection{"primal feasibility",
                     fmt::format("{} is {}, {} its {} bound {} by {}", z.label(), z.value(),
                                 sign > 0 ? "below" : "above", side_name(sign), side->to_string(),
                                 z.distance(*side))};
  }
  return {};
}

Verdict check_integers(const Model& model, const ScaledVector& x) {
  for (int j = 0; j < model.column_count(); ++j) {
    if (!model.columns[j].integer || x[j].is_integer()) continue;
    return Rejection{"integrality",
                     fmt::format("column {} is {}, which is not an integer",
                                 in_quotes(model.column_names[j]), x[j].to_string())};
  }
  return {};
}

// Entry k of the weights (y, c - A'y) on the rows and then the columns, times the denominator of y.
ExactSum weight_of(const Model& model, int k, const ScaledVector& y, bool with_costs) {
  if (k < model.row_count()) return sum_of(y.values[k]);
  const Column& column = model.columns[k - model.row_count()];
  return reduced_cost(with_costs ? column.cost : 0, column, y);
}

Rejection missing_side(const std::string& label, const std::string& weight, int sign) {
  return {"dual sign", fmt::format("{} has the multiplier {}, whose sign needs a finite {} bound",
                                   label, weight, side_name(sign))};
}

Rational cost_of(const Model& model, const ScaledVector& x) {
  ExactSum sum;
  for (int j = 0; j < model.column_count(); ++j) sum.add(model.columns[j].cost, x.values[j]);
  return sum.value() / x.denominator;
}

Verdict check_optimal(const Model& model, const Certificate& claim, const Ahead& ahead) {
  const auto feasible_and_complementary = [&](int k, const Quantity& z) -> Verdict {
    if (Verdict fault = within_sides(k, z)) return fault;
    const ExactSum scaled = weight_of(model, k, claim.dual, true);
    const int sign = scaled.sign() * model.sense();
    const std::optional<Rational>& side = z.sides.side_for(sign);
    if (sign == 0 || (side && z.compare(*side) == 0)) return {};
    const std::string weight = shown(scaled, claim.dual.denominator);
    if (!side) return missing_side(z.label(), weight, sign);
    return Rejection{
        "complementary slackness",
        fmt::format(
            "{} has the multiplier {} but is {} away from its {} bound {}, which leaves a "
            "duality gap of {}",
            z.label(), weight, z.distance(*side), side_name(sign), side->to_string(),
            scaled.is_huge() ? kHuge : z.distance(*side, scaled.value() / claim.dual.denominator))};
  };
  // A fault of the point alone is the plainer reason.
  if (Verdict fault = check_each(model, claim.primal, ahead, feasible_and_complementary))
    return check_point(model, claim.primal, ahead).value_or(*fault);
  if (Verdict fault = check_integers(model, claim.primal)) return fault;

  const Rational objective = objective_value(model, claim.primal);
  if (objective == claim.objective) return {};
  return Rejection{"objective",
                   fmt::format("the point has the value {}, not the claimed {}; they differ by {}",
                               objective.to_string(), claim.objective.to_string(),
                               (objective - claim.objective).abs().to_string())};
}

Verdict check_infeasible(const Model& model, const ScaledVector& y, const Ahead& ahead) {
  const int rows = model.row_count();
  const int total = rows + model.column_count();
  const auto sides = [&](int k) -> const Interval& {
    return k < rows ? model.rows[k] : model.columns[k - rows].bounds;
  };
  for (int k = 0; k < total; ++k) {
    if (sides(k).is_empty()) return {};
  }
  std::vector<Rational> weights(total);  // Left 0 where the side is.
  const auto has_side = [&](int k) -> Verdict {
    const ExactSum weight = weight_of(model, k, y, false);
    const int sign = weight.sign();
    const std::optional<Rational>& side = sides(k).side_for(sign);
    if (side && !side->is_zero()) weights[k] = weight.value();
    if (side || sign == 0) return {};
    return missing_side(k < rows ? "row " + in_quotes(model.row_names[k])
                                 : "column " + in_quotes(model.column_names[k - rows]),
                        shown(weight, y.denominator), sign);
  };
  if (Verdict fault = first_fault(total, ahead, has_side)) return fault;
  ExactSum least;
  for (int k = 0; k < total; ++k)
    least.add(sides(k).side_for(weights[k].sign()).value_or(0), weights[k]);
  if (least.sign() > 0) return {};
  return Rejection{"contradiction", fmt::format("the multipliers add up to 0 >= {}, which is true",
                                                shown(least, y.denominator))};
}

Verdict towards_no_side(int /*k*/, const Quantity& step) {
  const int sign = -step.scaled.sign();
  const std::optional<Rational>& side = step.sides.side_for(sign);
  if (sign == 0 || !side) return {};
  return Rejection{"ray direction",
                   fmt::format("{} changes by {} per step, towards its {} bound {}", step.label(),
                               step.value(), side_name(sign), side->to_string())};
}

Verdict check_unbounded(const Model& model, const ScaledVector& x, const ScaledVector& ray,
                        const Ahead& ahead) {
  if (Verdict fault = check_point(model, x, ahead)) return fault;
  if (Verdict fault = check_each(model, ray, ahead, towards_no_side)) return fault;
  const Rational change = cost_of(model, ray);
  if (change.sign() * model.sense() < 0) return {};
  return Rejection{
      "objective",
      fmt::format("the ray changes the objective by {} per step, which is no improvement",
                  change.to_string())};
}

bool fits(const ScaledVector& vector, int size) {
  return std::ssize(vector.values) == size && vector.denominator.sign() > 0;
}

}  // namespace

std::vector<ExactSum> row_activities(const Model& model, const ScaledVector& x) {
  const RowTerms terms(model, x);
  std::vector<ExactSum> activities(model.rows.size());
  for (int i = 0; i < model.row_count(); ++i) activities[i] = terms.sum(i);
  return activities;
}

ExactSum reduced_cost(const Rational& cost, const Column& column, const ScaledVector& y) {
  ExactSum sum;
  sum.add(cost, y.denominator);
  for (const Entry& entry : column.entries) {
    if (!y.values[entry.index].is_zero()) sum.add(-entry.value, y.values[entry.index]);
  }
  return sum;
}

Rational objective_value(const Model& model, const ScaledVector& x) {
  return cost_of(model, x) + model.constant;
}

Verdict check_point(const Model& model, const ScaledVector& x, const Ahead& ahead) {
  if (Verdict fault = check_each(model, x, ahead, within_sides)) return fault;
  return check_integers(model, x);
}

Verdict check_certificate(const Model& model, const Certificate& claim, const Ahead& ahead) {
  const int rows = model.row_count();
  const int columns = model.column_count();
  if (claim.status == Status::kOptimal && fits(claim.primal, columns) && fits(claim.dual, rows)) {
    return check_optimal(model, claim, ahead);
  }
  if (claim.status == Status::kInfeasible && fits(claim.farkas, rows)) {
    return check_infeasible(model, claim.farkas, ahead);
  }
  if (claim.status == Status::kUnbounded && fits(claim.primal, columns) &&
      fits(claim.ray, columns)) {
    return check_unbounded(model, claim.primal, claim.ray, ahead);
  }
  return Rejection{"form", "the certificate lacks the vectors that its status calls for"};
}

}  // namespace certlp::detail
