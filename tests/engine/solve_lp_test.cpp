#include "exact/solve_lp.h"

#include <boost/test/unit_test.hpp>
#include <map>

#include "brute_force.h"
#include "check/lp_rules.h"
#include "exact/exact_basis.h"
#include "exact/exact_pivots.h"
#include "exact/floating_model.h"
#include "random_models.h"
#include "simplex/scaling.h"
#include "simplex/simplex.h"

namespace certlp::detail::test {
namespace {

const Control kNoLimits;

void require_answer(const Model& model, const Certificate& certificate, const Truth& expected) {
  BOOST_REQUIRE_EQUAL(certificate.status, expected.status);
  if (expected.status == Status::kOptimal)
    BOOST_REQUIRE_EQUAL(certificate.objective, expected.objective);
  BOOST_REQUIRE_MESSAGE(is_valid_by_definition(model, certificate),
                        check_certificate(model, certificate).value_or(Rejection{}).reason());
}

Certificate certificate_of(const Model& model, const simplex::BasisClaim& claim) {
  BOOST_REQUIRE(claim.outcome != simplex::Outcome::kFailed);
  return exact::ExactBasis::factorize(model, claim.basis, kNoLimits).value().certificate(claim);
}

template <class Real>
Certificate by_simplex_alone(const Model& model, simplex::Method method) {
  simplex::Lp<Real> lp = exact::rounded_lp<Real>(model);
  const simplex::Scaling scaling = simplex::scale(lp);
  simplex::Simplex<Real> solver(std::move(lp),
                                logical_basis(model.column_count(), model.row_count()), kNoLimits);
  return certificate_of(model, scaling.unscaled(solver.claim(solver.solve(method))));
}

// Two rows that differ by `gap`; the optimum is at their crossing, x = y = 1.
Model nearly_parallel_rows(const Rational& gap) {
  Model model = model_from("max x\nst\na: x + y = 2\nb: x + y = 2\nbounds\nx free\ny free\nend");
  model.columns[1].entries[1].value += gap;
  model.rows[1] = {2 + gap, 2 + gap};
  return model;
}

Statistics rungs_used(const Model& model, const Rational& optimum) {
  Statistics statistics;
  require_answer(model, exact::solve_lp(model, {}, kNoLimits, statistics).certificate,
                 {Status::kOptimal, optimum});
  return statistics;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(solve_lp_suite)

BOOST_AUTO_TEST_CASE(small_models_agree_with_elimination) {
  std::map<Status, int> seen;
  int count = 0;
  for_seeds(8000, [&](Random& random) {
    const Model model = random_lp(random, 4, 4);
    const Truth expected = eliminate_columns(model);
    ++seen[expected.status];
    ++count;
    Statistics statistics;
    const exact::SolveOptions options{.presolve = random.one_in(2)};
    require_answer(model, exact::solve_lp(model, options, kNoLimits, statistics).certificate,
                   expected);
    BOOST_REQUIRE_EQUAL(statistics.precision, 53);
  });
  for (const Status status : {Status::kOptimal, Status::kInfeasible, Status::kUnbounded}) {
    BOOST_CHECK_GE(seen[status], count / 8);
  }
}

BOOST_AUTO_TEST_CASE(numbers_that_defeat_doubles_agree_with_elimination) {
  for_seeds(1500, [](Random& random) {
    Model model = random_lp(random, 3, 4);
    const Rational tiny = ten_to_the(-std::array{9, 14, 20, 60, 400}[random.between(0, 4)]);
    const auto disturb = [&](Rational& value) {
      if (random.one_in(4)) value += tiny * random.small_number();
      if (random.one_in(25)) value /= tiny;
    };
    for (Interval& sides : model.rows) {
      if (sides.upper) disturb(*sides.upper);
    }
    for (Column& column : model.columns) {
      disturb(column.cost);
      for (Entry& entry : column.entries) disturb(entry.value);
    }
    Statistics statistics;
    require_answer(model, exact::solve_lp(model, {}, kNoLimits, statistics).certificate,
                   eliminate_columns(model));
  });
}

// The ladder would hide a fault in any one method, so each must be right on its own.
BOOST_AUTO_TEST_CASE(every_method_solves_degenerate_models_alone) {
  int repaired = 0;
  int solved = 0;
  for_seeds(400, [&](Random& random) {
    const int rows = random.between(2, 40);
    const Model model = random_sparse_lp(random, rows, random.between(2, 60));
    Statistics statistics;
    const Certificate first = exact::solve_lp(model, {}, kNoLimits, statistics).certificate;
    const Truth answer{first.status, first.objective};
    repaired += statistics.liftings > 1 ? 1 : 0;
    ++solved;
    require_answer(model, first, answer);
    const simplex::PrecisionScope precision(128);
    for (const simplex::Method method : {simplex::Method::kDual, simplex::Method::kPrimal}) {
      BOOST_TEST_INFO_SCOPE("method " << static_cast<int>(method));
      require_answer(model, by_simplex_alone<double>(model, method), answer);
      require_answer(model, by_simplex_alone<simplex::BigFloat>(model, method), answer);
    }
    if (rows > 12) return;
    const Basis start = logical_basis(model.column_count(), rows);
    require_answer(model,
                   certificate_of(model, exact::pivot_exactly(model, start, kNoLimits, statistics)),
                   answer);
  });
  BOOST_CHECK_LE(repaired,
                 1 + solved / 25);  // Presolve must nearly always give back a right basis.
}

BOOST_AUTO_TEST_CASE(any_starting_basis_will_do) {
  for_seeds(1000, [](Random& random) {
    const Model model = random_lp(random, 4, 4);
    Basis start(model.row_count() + model.column_count());
    for (Place& place : start) place = static_cast<Place>(random.between(0, 3));
    Statistics statistics;
    require_answer(model, exact::solve_lp(model, {}, kNoLimits, statistics, &start).certificate,
                   eliminate_columns(model));
  });
}

BOOST_AUTO_TEST_CASE(a_tiny_gap_is_closed_by_refinement) {
  Model model = model_from("max x + y\nst\na: x + y + z <= 1\nb: x - y + z <= 3\nend");
  int refinements = 0;
  for (Rational* cost : {&model.columns[0].cost, &model.columns[1].cost}) {
    *cost += ten_to_the(-60);  // Doubles pick the same column both times.
    const Statistics statistics = rungs_used(model, *cost);
    *cost = 1;
    refinements += statistics.refinements;
    BOOST_CHECK_EQUAL(statistics.precision, 53);
  }
  BOOST_CHECK_EQUAL(refinements, 1);
}

BOOST_AUTO_TEST_CASE(an_ill_conditioned_basis_needs_higher_precision) {
  const Statistics statistics = rungs_used(nearly_parallel_rows(ten_to_the(-40)), 1);
  BOOST_CHECK_GE(statistics.precision, 256);
  BOOST_CHECK_EQUAL(statistics.exact_pivots, 0);
}

BOOST_AUTO_TEST_CASE(what_no_precision_resolves_needs_exact_pivots) {
  BOOST_CHECK_GT(rungs_used(nearly_parallel_rows(ten_to_the(-3000)), 1).exact_pivots, 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
