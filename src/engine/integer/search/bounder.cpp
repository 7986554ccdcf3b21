#include "integer/search/bounder.h"

#include "exact/solve_lp.h"
#include "integer/proof/safe_bounds.h"
#include "support/doubles.h"

namespace certlp::detail::integer {

Bounder::Bounder(Reasoner& reasoner, Incumbent& incumbent, const WarmStart* start)
    : reasoner_(reasoner), f_(reasoner.f), incumbent_(incumbent) {
  if (f_.fits_doubles && f_.columns() > 0) relaxation_.emplace(f_, reasoner.control, start);
}

std::int64_t Bounder::work() const {
  return work_ + reasoner_.work() + (relaxation_ ? relaxation_->work() : 0);
}

std::vector<int> Bounder::fractional_columns() const {
  const std::vector<double>& x = relaxation_->point();
  std::vector<int> columns;
  for (int j = 0; j < f_.columns(); ++j) {
    if (x[j] == f_.domain.lower(j) || f_.is_integer[j] == 0) continue;
    if (std::abs(x[j] - std::nearbyint(x[j])) > 1e-7 + 1e-13 * std::abs(x[j])) columns.push_back(j);
  }
  return columns;
}

bool Bounder::offer(const std::vector<double>& x, bool is_vertex) {
  const std::int64_t before = incumbent_.work();
  const bool is_better = incumbent_.offer_rounded(f_, x, is_vertex, reasoner_.control);
  work_ += incumbent_.work() - before;
  reasoner_.aim_at(incumbent_);
  return is_better;
}

std::optional<Nogood> Bounder::refute(Outcome outcome) {
  const Goal& goal = reasoner_.goal;
  if (outcome == Outcome::kInfeasible) {
    std::optional<Combination> sum = safe_contradiction(f_, reasoner_.prover, *relaxation_);
    if (sum) return reasoner_.explainer.nogood_of(std::move(*sum), Target::kNothing);
  } else if (goal.side()) {
    const auto is_enough = [&goal](const Rational& value) { return goal.is_met_by(value); };
    const double margin = (relaxation_->objective() - to_double(*goal.side())) / 8;
    std::optional<Combination> sum =
        safe_bound(f_, reasoner_.prover, *relaxation_, margin, is_enough);
    if (sum && is_enough(sum->value))
      return reasoner_.explainer.nogood_of(std::move(*sum), Target::kObjective);
  }
  return std::nullopt;
}

std::optional<Combination> Bounder::present_bound() {
  if (!relaxation_) return std::nullopt;
  const double objective = relaxation_->objective();
  const double margin = std::min(1e-3 * std::abs(reasoner_.goal.cutoff() - objective),
                                 1e-7 * (1 + std::abs(objective)));
  return safe_bound(f_, reasoner_.prover, *relaxation_, margin, [&](const Rational& value) {
    return to_double(value) >= objective - 2 * margin;
  });
}

std::optional<Nogood> Bounder::present_nogood() {
  const auto is_fair = [this](const Rational& value) {
    const double objective = relaxation_->objective();
    return reasoner_.goal.is_met_by(value) ||
           to_double(value) >= objective - 1e-4 * (1 + std::abs(objective));
  };
  if (std::optional<Combination> sum = present_bound(); sum && is_fair(sum->value))
    return reasoner_.explainer.nogood_of(std::move(*sum), Target::kObjective);
  const Certificate answer = solve_exactly();
  if (answer.status == Status::kUnbounded) return std::nullopt;
  return nogood_of(answer);
}

Finding Bounder::examine() {
  if (!relaxation_) return examine_exactly();
  const double cutoff = reasoner_.goal.cutoff();
  Outcome outcome = relaxation_->solve(cutoff + 1e-6 * std::abs(cutoff) + 1e-9);
  if (outcome == Outcome::kCutOff) {
    if (std::optional<Nogood> nogood = refute(outcome))
      return {Finding::Kind::kClosed, std::move(*nogood), relaxation_->objective()};
    outcome = relaxation_->solve(simplex::kInfinity);
  }
  std::optional<Finding> finding = examine_in_doubles(outcome);
  if (!finding) finding = examine_in_doubles(relaxation_->polish());
  return finding ? std::move(*finding) : examine_exactly();
}

// Empty if doubles cannot tell.
std::optional<Finding> Bounder::examine_in_doubles(Outcome outcome) {
  double objective = simplex::kInfinity;
  if (outcome == Outcome::kOptimal) {
    objective = relaxation_->objective();
    if (reasoner_.goal.cutoff() - objective > 1e-11 * (1 + std::abs(objective))) {
      std::vector<int> fractional = fractional_columns();
      if (!fractional.empty())
        return Finding{Finding::Kind::kFractional, {}, objective, std::move(fractional)};
      offer(relaxation_->point(), true);
    }
  } else if (outcome != Outcome::kInfeasible) {
    return std::nullopt;
  }
  std::optional<Nogood> nogood = refute(outcome);
  if (!nogood) return std::nullopt;
  return Finding{Finding::Kind::kClosed, std::move(*nogood), objective};
}

Certificate Bounder::solve_exactly() {
  ++exact_nodes_;
  work_ += 100000 + 1000 * f_.entries;
  Statistics ignored;
  const Basis start = relaxation_ ? relaxation_->full_basis() : Basis();
  return exact::solve_lp(f_.relaxation(), {.threads = 1}, reasoner_.control, ignored,
                         relaxation_ ? &start : nullptr)
      .certificate;
}

Nogood Bounder::nogood_of(const Certificate& answer) {
  Prover& prover = reasoner_.prover;
  if (answer.status == Status::kInfeasible)
    return reasoner_.explainer.nogood_of(prover.combine({}, multipliers_of(answer.farkas)).value(),
                                         Target::kNothing);
  return reasoner_.explainer.nogood_of(
      prover.combine(f_.objective, multipliers_of(answer.dual)).value(), Target::kObjective);
}

Finding Bounder::examine_exactly() {
  const Certificate answer = solve_exactly();
  if (answer.status == Status::kUnbounded) return {Finding::Kind::kUnbounded};
  if (answer.status == Status::kInfeasible)
    return {Finding::Kind::kClosed, nogood_of(answer), simplex::kInfinity};
  Finding finding{Finding::Kind::kExact, {}, to_double(answer.objective)};
  std::vector<Rational> x;
  Rational farthest;
  for (int j = 0; j < f_.columns(); ++j) {
    x.push_back(answer.primal[j]);
    const Rational off = std::min(x[j] - x[j].floor(), x[j].ceil() - x[j]);
    if (f_.is_integer[j] == 0 || off <= farthest) continue;
    farthest = off;
    finding.fractional = {j};
    finding.value = x[j];
  }
  if (finding.fractional.empty()) incumbent_.offer_exact(f_, std::move(x));
  reasoner_.aim_at(incumbent_);
  if (reasoner_.goal.is_met_by(answer.objective))
    return {Finding::Kind::kClosed, nogood_of(answer), finding.objective};
  if (finding.fractional.empty())
    throw std::logic_error("an integral solution of the relaxation is not feasible");
  return finding;
}

}  // namespace certlp::detail::integer
