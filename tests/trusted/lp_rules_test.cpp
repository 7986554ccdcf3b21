#include "check/lp_rules.h"

#include <boost/test/unit_test.hpp>
#include <set>

#include "brute_force.h"
#include "exact/solve_lp.h"
#include "random_models.h"

namespace certlp::detail::test {
namespace {

Certificate proof_of(const Model& model) {
  Statistics statistics;
  return exact::solve_lp(model, {}, Control(), statistics).certificate;
}

std::vector<Rational*> numbers_in(Certificate& certificate) {
  std::vector<Rational*> numbers{&certificate.objective};
  for (ScaledVector* vector :
       {&certificate.primal, &certificate.dual, &certificate.farkas, &certificate.ray}) {
    for (Rational& value : vector->values) numbers.push_back(&value);
  }
  return numbers;
}

std::vector<Rational*> numbers_in(Model& model) {
  std::vector<Rational*> numbers{&model.constant};
  const auto add_sides = [&](Interval& sides) {
    if (sides.lower) numbers.push_back(&*sides.lower);
    if (sides.upper) numbers.push_back(&*sides.upper);
  };
  std::ranges::for_each(model.rows, add_sides);
  for (Column& column : model.columns) {
    numbers.push_back(&column.cost);
    add_sides(column.bounds);
    for (Entry& entry : column.entries) numbers.push_back(&entry.value);
  }
  return numbers;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(lp_rules_suite)

// An altered certificate may still be a proof, so the verdict is compared with the definition.
BOOST_AUTO_TEST_CASE(every_alteration_is_judged_as_the_definition_says) {
  std::set<std::string> rejections;
  for_seeds(1500, [&](Random& random) {
    Model model = random_lp(random, 3, 3);
    Certificate certificate = proof_of(model);
    const auto judge = [&] {
      const Verdict fault = check_certificate(model, certificate);
      BOOST_REQUIRE_EQUAL(!fault, is_valid_by_definition(model, certificate));
      if (fault) rejections.insert(to_string(certificate.status) + (": " + fault->condition));
    };
    // The same vectors over a denominator.
    for (ScaledVector* vector :
         {&certificate.primal, &certificate.dual, &certificate.farkas, &certificate.ray}) {
      const Rational scale = random.one_in(2) ? 3 : ten_to_the(30);
      for (Rational& value : vector->values) value *= scale;
      vector->denominator *= scale;
    }
    BOOST_REQUIRE(!check_certificate(model, certificate));
    for (const std::vector<Rational*>& numbers : {numbers_in(certificate), numbers_in(model)}) {
      for (Rational* number : numbers) {
        const Rational original = *number;
        for (const Rational& altered : {original + ten_to_the(-40), original - ten_to_the(-40),
                                        -original, Rational(0), original + 3}) {
          *number = altered;
          judge();
        }
        *number = original;
      }
    }
    model.maximize = !model.maximize;
    judge();
  });
  const std::set<std::string> every_kind{"optimal: primal feasibility",
                                         "optimal: dual sign",
                                         "optimal: complementary slackness",
                                         "optimal: objective",
                                         "infeasible: dual sign",
                                         "infeasible: contradiction",
                                         "unbounded: primal feasibility",
                                         "unbounded: ray direction",
                                         "unbounded: objective"};
  BOOST_CHECK(rejections == every_kind);
}

BOOST_AUTO_TEST_CASE(work_done_ahead_changes_no_verdict) {
  int held = 0;
  int failed = 0;
  for_seeds(200, [&](Random& random) {
    const Model model = random_lp(random, 4, 4);
    Certificate certificate = proof_of(model);
    const Ahead some_backwards = [&](int count, const std::function<bool(int)>& holds) {
      for (int k = count - 1; k >= 0; k -= random.between(1, 2)) ++(holds(k) ? held : failed);
    };
    const int failed_before = failed;
    BOOST_REQUIRE(!check_certificate(model, certificate, some_backwards));
    BOOST_REQUIRE_EQUAL(failed, failed_before);
    for (Rational* number : numbers_in(certificate)) {
      *number += 1;
      const Verdict alone = check_certificate(model, certificate);
      const Verdict helped = check_certificate(model, certificate, some_backwards);
      BOOST_REQUIRE_EQUAL(alone ? alone->reason() : "", helped ? helped->reason() : "");
      *number -= 1;
    }
  });
  BOOST_CHECK_GT(held, 0);
  BOOST_CHECK_GT(failed, 0);
}

BOOST_AUTO_TEST_CASE(a_certificate_without_its_vectors_is_rejected) {
  const Model model = model_from("max x\nst\nc: x <= 1\nend");
  const ScaledVector one{{1}};
  for (const Certificate& certificate :
       std::vector<Certificate>{{Status::kOptimal, 1, {}, one, one, one},
                                {Status::kOptimal, 1, one, {}, one, one},
                                {Status::kInfeasible, 1, one, one, {}, one},
                                {Status::kUnbounded, 1, {}, one, one, one},
                                {Status::kUnbounded, 1, one, one, one, {}},
                                {Status::kUndecided, 1, one, one, one, one}}) {
    BOOST_CHECK_EQUAL(check_certificate(model, certificate).value().condition, "form");
  }
  for (const int denominator : {0, -1}) {
    Certificate certificate = proof_of(model);
    certificate.dual = {{denominator}, denominator};
    BOOST_CHECK_EQUAL(check_certificate(model, certificate).value().condition, "form");
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
