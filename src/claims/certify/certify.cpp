#include "certify/certify.h"

#include <fmt/core.h>

#include "certify/completion.h"
#include "check/lp_rules.h"
#include "judge/violations.h"
#include "solve/bases.h"
#include "support/decimals.h"
#include "support/doubles.h"
#include "support/variables.h"

namespace certlp::detail::claims {
namespace {

// A bare basis claims that its own solution is optimal. False if it has none.
bool expand_basis(const Model& model, Claim& claim, const Control& control) {
  std::optional<engine::FactoredBasis> basis =
      engine::FactoredBasis::of(model, *claim.basis, control);
  if (!basis) return false;
  claim.duals.emplace(basis->duals());
  claim.point.emplace(basis->point());
  // Its writer may have described the slacks of two-sided rows, whose bounds are swapped.
  Basis other = *claim.basis;
  for (int i = 0; i < model.row_count(); ++i) {
    Place& place = other[model.column_count() + i];
    const Interval& sides = model.rows[i];
    if (place == Place::kBasic || !sides.lower || !sides.upper || sides.lower == sides.upper)
      continue;
    place = place == Place::kUpper ? Place::kLower : Place::kUpper;
  }
  if (other == *claim.basis) return true;
  const auto rank = [&](const PrintedVector& point) {
    const PointReview review = review_point(model, point, {});
    return std::pair(review.feasibility.outcome == Outcome::kWrong, review.value * model.sense());
  };
  PrintedVector point(engine::FactoredBasis::of(model, other, control).value().point());
  if (rank(point) < rank(*claim.point)) {
    claim.point = std::move(point);
    claim.basis = std::move(other);
  }
  return true;
}

// The claimed values of the integer columns, with the others solved for exactly.
std::optional<ScaledVector> starting_point(const Model& model, const Claim& claim,
                                           const Control& control) {
  if (!claim.point) return std::nullopt;
  Model fixed = relaxed(model);
  for (int j = 0; j < model.column_count(); ++j) {
    const Rational nearest = nearest_integer(claim.point->vector[j]);
    if (model.columns[j].integer) fixed.columns[j].bounds.narrow({nearest, nearest});
  }
  return engine::solve(fixed, {}, control).point;
}

bool is_right_for(const Model& variant, const Claim& claim, const Standard& standard,
                  const Control& control) {
  constexpr int kMostNodes = 2000;  // An explanation is not worth a long search.
  engine::Request request;
  request.node_limit = kMostNodes;
  const std::optional<Basis> basis = starting_basis(variant, claim, control);
  if (basis) request.start_basis = &*basis;
  return judge(variant, claim, engine::solve(variant, request, control), standard).outcome() <=
         Outcome::kWithinAllowance;
}

void explain_objective(const Model& model, const Printed& claimed, const Rational& optimum,
                       const Standard& standard, std::vector<std::string>& causes) {
  if (agrees(claimed, optimum, standard)) return;
  const std::string constant = short_text(model.constant);
  if (agrees(claimed, optimum - model.constant, standard)) {
    causes.push_back(fmt::format(
        "The value is right without the objective constant {}, which some solvers drop.",
        constant));
  } else if (agrees(claimed, optimum - model.constant * 2, standard)) {
    causes.push_back(
        fmt::format("The value is right if the objective constant {} has the opposite sign, as "
                    "GLPK and lp_solve read it from MPS.",
                    constant));
  } else if (agrees(claimed, -optimum, standard)) {
    causes.emplace_back(
        "The value is right but for its sign, as when a maximisation is solved by minimising its "
        "negative.");
  }
}

// Whether some direction keeps every row and bound and improves the objective.
bool has_ray(const Model& model, const Control& control) {
  Model cone = relaxed(model);
  const auto to_zero = [](Interval& sides) {
    if (sides.lower) sides.lower = 0;
    if (sides.upper) sides.upper = 0;
  };
  std::ranges::for_each(cone.rows, to_zero);
  for (Column& column : cone.columns) to_zero(column.bounds);
  const Status status = engine::solve(cone, {}, control).proved.status;
  if (status == Status::kUndecided) throw Interrupted(control.stop_reason());
  return status == Status::kUnbounded;
}

// A solver whose "unbounded" only promises a ray is right about an infeasible model that has one.
std::optional<Finding> settle_ray(const Model& model, Claim& claim, const Control& control) {
  std::optional<Finding> doubt;
  try {
    if (!has_ray(model, control)) return std::nullopt;
    claim.notes.emplace_back(
        "This solver's 'unbounded' only says that there is an improving direction, as there is.");
  } catch (const Interrupted&) {
    doubt = {Part::kRay, Outcome::kUndecided, Cause::kNotSettled};
  }
  claim.status = ClaimedStatus::kInfeasibleOrUnbounded;
  return doubt;
}

// Values that may have been matched with the wrong names refute nothing.
void doubt_the_order(Judgement& judgement) {
  for (Finding& finding : judgement.findings) {
    const bool rests_on_order = finding.part == Part::kPoint || finding.part == Part::kDuals ||
                                finding.part == Part::kGap || finding.cause == Cause::kMismatch;
    if (!rests_on_order || finding.outcome != Outcome::kWrong) continue;
    finding = {.part = finding.part,
               .outcome = Outcome::kUndecided,
               .cause = Cause::kUnknownOrder,
               .evidence = finding.text()};
    judgement.causes.clear();
  }
}

// 0.25 beside 2 is more likely exact than rounded, but not if the optimum rounds to just that.
void allow_for_hundredths(Claim& claim, const Answer& truth) {
  if (!claim.may_be_hundredths || !claim.point || truth.proved.status != Status::kOptimal ||
      !truth.point)
    return;
  const Rational half = half_a_unit(-2);
  std::vector<Rational> radius = claim.point->radius;
  for (int j = 0; j < std::ssize(radius); ++j) {
    const Rational distance = (claim.point->vector[j] - (*truth.point)[j]).abs();
    if (distance > half) return;
    if (distance > radius[j]) radius[j] = half;
  }
  if (radius == claim.point->radius) return;
  claim.point->radius = std::move(radius);
  claim.notes.emplace_back(
      "The values are taken to be rounded to two decimals, since the optimum rounds to them.");
}

}  // namespace

std::optional<Basis> starting_basis(const Model& model, const Claim& claim,
                                    const Control& control) {
  if (claim.basis || !claim.point || model.has_integers()) return claim.basis;
  const std::vector<double> x = claim.point->rounded();
  double accuracy = 1e-10;
  for (std::size_t j = 0; j < x.size(); ++j) {
    if (std::abs(x[j]) > 1e-3)
      accuracy = std::max(accuracy, to_double(claim.point->radius[j]) / std::abs(x[j]));
  }
  return engine::basis_near(model, x, claim.duals ? claim.duals->rounded() : std::vector<double>(),
                            accuracy, control);
}

void add_likely_causes(const Model& model, const Claim& claim, const Standard& standard,
                       const Control& control, Certification& result) {
  std::vector<std::string>& causes = result.judgement.causes;
  const Proved& truth = result.truth.proved;
  if (result.judgement.outcome() != Outcome::kWrong) return;
  if (claim.objective && truth.status == Status::kOptimal)
    explain_objective(model, *claim.objective, *truth.range.lower, standard, causes);
  const std::optional<Gap>& gap = result.judgement.gap;
  if (model.has_integers() && !standard.gap && !claim.gap && gap && gap->relative &&
      *gap->relative > standard.tolerance && *gap->relative <= Rational::fraction(1, 10000)) {
    causes.emplace_back(
        "The value is within 0.01% of the optimum, where many solvers stop by default. To accept "
        "that, give --gap 1e-4.");
  }
  if (!causes.empty()) return;
  Claim without_duals = claim;
  without_duals.duals.reset();
  const bool only_duals_are_wrong = std::ranges::none_of(
      result.judgement.findings,
      [](const Finding& f) { return f.outcome == Outcome::kWrong && f.part != Part::kDuals; });
  if (only_duals_are_wrong || result.judgement.is_wrong(Part::kBasis) ||
      (!claim.point && result.judgement.is_wrong(Part::kPoint)))
    return;
  if (model.has_integers() && is_right_for(relaxed(model), without_duals, standard, control)) {
    causes.emplace_back(
        "The answer is right for the relaxation, in which the integer variables may be "
        "fractional.");
    return;
  }
  if (claim.status == ClaimedStatus::kFeasible) return;  // That holds for either sense or neither.
  Model opposite = model;
  opposite.maximize = !model.maximize;
  if (is_right_for(opposite, without_duals, standard, control)) {
    causes.push_back(fmt::format(
        "The answer is right for the opposite sense: it {} the objective, but the model {} it.",
        model.maximize ? "minimises" : "maximises", model.maximize ? "maximises" : "minimises"));
  } else if (claim.status == ClaimedStatus::kUnbounded && truth.status == Status::kInfeasible) {
    causes.emplace_back(
        "Some solvers say 'unbounded' once they find an improving direction, without looking for a "
        "feasible point.");
  }
}

Certification certify(const Model& model, Claim claim, const Standard& standard,
                      engine::Request request, const Control& control, Statistics& statistics) {
  std::optional<Basis> basis;
  std::optional<ScaledVector> point;
  std::optional<Finding> about_basis;
  std::optional<Finding> about_point;
  try {
    const StageTimer timer(statistics, "starting point");
    about_point = complete_point(model, claim, standard, request, control);
    const bool is_bare_basis =
        claim.basis && !claim.point && !about_point &&
        claim.status.value_or(ClaimedStatus::kOptimal) == ClaimedStatus::kOptimal;
    if (is_bare_basis) about_basis = {Part::kBasis, Outcome::kUndecided, Cause::kNotSettled};
    if (is_bare_basis && !expand_basis(model, claim, control)) {
      about_basis = {Part::kBasis, Outcome::kWrong, Cause::kSingular};
    } else {
      about_basis.reset();
    }
    basis = starting_basis(model, claim, control);
    if (model.has_integers()) point = starting_point(model, claim, control);
  } catch (const Interrupted&) {
    basis.reset();  // The solve below stops at once, and what can be judged without it is judged.
  }
  request.start_basis = basis ? &*basis : nullptr;
  request.start_point = point ? &*point : nullptr;
  Certification result{engine::solve(model, request, control, statistics), {}};
  const StageTimer timer(statistics, "judging");
  std::optional<Finding> about_ray;
  if (claim.is_only_ray && result.truth.proved.status == Status::kInfeasible)
    about_ray = settle_ray(model, claim, control);
  allow_for_hundredths(claim, result.truth);
  result.judgement = judge(model, claim, result.truth, standard);
  for (const std::optional<Finding>& finding : {about_point, about_basis, about_ray}) {
    if (finding) result.judgement.findings.push_back(*finding);
  }
  if (claim.is_order_guessed) doubt_the_order(result.judgement);
  try {
    add_likely_causes(model, claim, standard, control, result);
  } catch (const Interrupted&) {
    result.judgement.causes.emplace_back("There was no time to test the usual causes.");
  }
  return result;
}

}  // namespace certlp::detail::claims
