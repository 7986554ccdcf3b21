// The public library, through its installed headers alone.
#include <boost/test/unit_test.hpp>
#include <future>

#include "certlp/certlp.h"
#include "random_models.h"

namespace certlp::api_test {
namespace {

using detail::test::for_seeds;
using detail::test::Random;

constexpr const char* kPentagon = R"(Maximize
 2 x + 5 y
Subject To
 a: 2 x - 3 y >= -6
 b: 7 x - 2 y <= 14
 c: x + y <= 5
End)";

// Equations on binaries with large coefficients: far too long a search to finish.
Model market_split() {
  Random random(1);
  Model model;
  for (int j = 0; j < 60; ++j) {
    model.set_integer(model.add_variable("x" + std::to_string(j), 1, {0, 1}));
  }
  for (int i = 0; i < 7; ++i) {
    std::vector<Term> terms(model.variable_count());
    for (int j = 0; j < model.variable_count(); ++j) terms[j] = {j, random.between(1, 99)};
    model.add_row("r" + std::to_string(i), terms, Bounds::exactly(1500));
  }
  return model;
}

Bounds random_bounds(Random& random) {
  const int lower = random.between(-6, 3);
  Bounds bounds{lower, lower + random.between(0, 12)};
  if (random.one_in(3)) bounds.lower.reset();
  if (random.one_in(3)) bounds.upper.reset();
  return bounds;
}

void edit(Model& model, Random& random) {
  const Number number(random.between(-9, 9), random.between(1, 3));
  const int column = random.between(0, model.variable_count() - 1);
  const int row = random.between(0, model.row_count() - 1);
  switch (random.between(0, 7)) {
    case 0:
      model.add_variable("x" + std::to_string(model.variable_count()), number,
                         random_bounds(random));
      return;
    case 1:
      model.add_row("r" + std::to_string(model.row_count()), {{column, number}, {0, 1}},
                    random_bounds(random));
      return;
    case 2:
      return model.set_cost(column, number);
    case 3:
      return model.set_bounds(column, random_bounds(random));
    case 4:
      return model.set_sides(row, random_bounds(random));
    case 5:
      return model.set_maximize(random.one_in(2));
    default:
      return model.set_coefficient(row, column, number);
  }
}

}  // namespace
}  // namespace certlp::api_test

BOOST_AUTO_TEST_SUITE(api_suite)

using namespace certlp::api_test;
using certlp::Bounds;
using certlp::Error;
using certlp::Number;

BOOST_AUTO_TEST_CASE(a_result_gives_exact_values_and_a_certificate_for_its_own_model) {
  certlp::Model model = certlp::Model::parse(kPentagon);
  const certlp::Result result = certlp::solve(model);
  BOOST_TEST(result.objective() == Number("19.6"));
  BOOST_TEST(result.value(model.variable("x")) == Number(9, 5));
  BOOST_TEST(result.dual(model.row("c")) == Number(16, 5));
  BOOST_TEST(*certlp::check(model, result.certificate()).objective == Number(98, 5));

  model.set_sides(model.row("c"), Bounds::at_most(6));
  const certlp::Check stale = certlp::check(model, result.certificate());
  BOOST_TEST(!stale.valid);
  BOOST_TEST(!stale.reason.empty());
  const certlp::Result warm = certlp::solve(model, result);
  BOOST_TEST(warm.objective() == Number(114, 5));
  BOOST_TEST(warm.iterations() == 0);
  BOOST_TEST(result.objective() == Number(98, 5));
}

BOOST_AUTO_TEST_CASE(calls_that_make_no_sense_throw_and_change_nothing) {
  certlp::Model model = certlp::Model::parse(kPentagon);
  BOOST_CHECK_THROW(model.add_variable("x"), Error);
  BOOST_CHECK_THROW(model.add_row("d", {{0, 1}, {2, 1}}, Bounds::at_most(0)), Error);
  BOOST_CHECK_THROW(model.set_cost(-1, 1), Error);
  BOOST_CHECK_THROW(model.row("absent"), Error);
  BOOST_CHECK_THROW(Number(1, 0), Error);
  BOOST_CHECK_THROW(Number("1,5"), Error);
  BOOST_CHECK_THROW(certlp::Model::parse("Maximize x + <= 3"), Error);
  BOOST_CHECK_THROW(certlp::check(model, certlp::Certificate("{")), Error);
  const certlp::Result result = certlp::solve(model);
  BOOST_TEST(model.row_count() == 3);
  BOOST_TEST(result.objective() == Number(98, 5));
  BOOST_CHECK_THROW(result.ray(0), Error);
  BOOST_CHECK_THROW(result.value(2), Error);
}

BOOST_AUTO_TEST_CASE(certify_tells_right_from_nearly_right_and_wrong) {
  const certlp::Model model = certlp::Model::parse(kPentagon);
  const auto judged = [&](const char* text) {
    certlp::Claim claim;
    claim.text = text;
    return certlp::certify(model, claim);
  };
  BOOST_TEST(judged("x 1.8\ny 3.2\n").exact);
  const certlp::Certification near = judged("x 1.80000001\ny 3.2\n");
  BOOST_TEST((near.verdict == certlp::Verdict::kConfirmed && !near.exact));
  const certlp::Certification wrong = judged("x 0\ny 2\n");
  BOOST_TEST((wrong.verdict == certlp::Verdict::kRefuted));
  BOOST_TEST(wrong.truth.objective() == Number(98, 5));
}

BOOST_AUTO_TEST_CASE(the_progress_callback_can_cancel) {
  std::atomic<bool> cancel = false;
  certlp::SolveOptions options;
  options.cancel = &cancel;
  options.keep_proof = false;
  options.progress = [&](const std::string& line) { cancel = !line.empty(); };
  const certlp::Result result = certlp::solve(market_split(), options);
  BOOST_TEST((result.status() == certlp::Status::kUndecided));
  BOOST_CHECK_THROW(result.objective(), Error);
}

BOOST_AUTO_TEST_CASE(a_node_limit_gives_a_proved_range) {
  const certlp::Model model = market_split();
  certlp::SolveOptions options;
  options.node_limit = 20;
  const certlp::Result result = certlp::solve(model, options);
  const certlp::Check check = certlp::check(model, result.certificate());
  BOOST_TEST((check.valid && check.status == certlp::Status::kUndecided && !check.objective));
  BOOST_TEST(check.range.lower.value() == result.range().lower.value());
}

BOOST_AUTO_TEST_CASE(separate_models_solve_on_separate_threads) {
  std::vector<std::future<Number>> objectives(8);
  for (int k = 0; k < 8; ++k) {
    objectives[k] = std::async(std::launch::async, [k] {
      certlp::Model model = certlp::Model::parse(kPentagon);
      model.set_constant(k);
      for (int j = 0; j < 2; ++j) model.set_integer(j, k % 2 == 1);
      return certlp::solve(model).objective();
    });
  }
  for (int k = 0; k < 8; ++k) {
    BOOST_TEST(objectives[k].get() == k + (k % 2 == 1 ? Number(19) : Number(98, 5)));
  }
}

BOOST_AUTO_TEST_CASE(a_warm_start_after_any_edit_agrees_with_a_cold_one) {
  for_seeds(100, [](Random& random) {
    certlp::Model model = certlp::Model::parse(kPentagon);
    certlp::Result warm = certlp::solve(model);
    for (int step = 0; step < 20; ++step) {
      edit(model, random);
      certlp::SolveOptions options;
      options.presolve = random.one_in(2);
      warm = certlp::solve(model, warm, options);
      const certlp::Check cold = certlp::check(model, certlp::solve(model).certificate());
      BOOST_REQUIRE(cold.valid && cold.status == warm.status());
      BOOST_REQUIRE(certlp::check(model, warm.certificate()).valid);
      if (cold.objective) BOOST_REQUIRE_EQUAL(*cold.objective, warm.objective());
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
