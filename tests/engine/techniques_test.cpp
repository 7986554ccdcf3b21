// Each technique of branch and cut alone, against enumeration. Whatever it derives must hold at
// every solution, and its steps must pass the checker.
#include <boost/test/unit_test.hpp>

#include "brute_force.h"
#include "integer/heuristics/pump.h"
#include "integer/presolve/presolve.h"
#include "integer/search/crew.h"
#include "integer/search/scouts.h"
#include "integer/solve_integer.h"
#include "integer_bench.h"

namespace certlp::detail::test {
namespace {

// Jobs on one machine: continuous finishing times, and a binary for the order of each pair.
Model random_schedule(Random& random, int jobs, Rational& optimum) {
  Model model;
  model.maximize = random.one_in(2);
  const Rational unit = Rational::fraction(1, random.one_in(2) ? 1 : 3);
  std::vector<Rational> length;
  std::vector<Rational> earliest;
  for (int j = 0; j < jobs; ++j) {
    length.push_back(unit * random.between(1, 6));
    earliest.push_back(length[j] + random.between(0, 6));
    add_column(model, random.between(0, 3) * model.sense(), {earliest[j], 60}, false);
  }
  for (int a = 0; a < jobs; ++a) {
    for (int b = 0; b < a; ++b) {
      add_column(model, 0, {0, 1}, true);
      const int order = model.column_count() - 1;
      add_row(model, {{a, 1}, {b, -1}, {order, 70}}, {length[a], std::nullopt});
      add_row(model, {{b, 1}, {a, -1}, {order, -70}}, {length[b] - 70, std::nullopt});
    }
  }
  std::vector<int> order(jobs);
  std::iota(order.begin(), order.end(), 0);
  optimum = 1'000'000;
  do {
    Rational time;
    Rational cost;
    for (const int j : order) {
      time = std::max(time + length[j], earliest[j]);
      cost += model.columns[j].cost.abs() * time;
    }
    optimum = std::min(optimum, cost);
  } while (std::ranges::next_permutation(order).found);
  optimum *= model.sense();
  return model;
}

Truth best_of(const Model& model) {
  Truth truth;
  for (const std::vector<Rational>& x : all_solutions(model)) {
    const Rational value = objective_value(model, ScaledVector{x});
    if (truth.status != Status::kOptimal || value * model.sense() < truth.objective * model.sense())
      truth = {Status::kOptimal, value};
  }
  return truth;
}

void require_proof_of(const Truth& truth, const Model& model, Formulation& f,
                      const Incumbent& incumbent, const Bound& bound) {
  BOOST_REQUIRE_EQUAL(incumbent.point() != nullptr, truth.status == Status::kOptimal);
  if (!incumbent.point()) return check_steps(model, f, bound.fact, nullptr, {true, {}});
  BOOST_REQUIRE_EQUAL(incumbent.value() * model.sense(), truth.objective);
  check_steps(model, f, bound.fact, &incumbent, {false, {truth.objective, truth.objective}});
}

Bound by_clause_search(Formulation& f, Incumbent& incumbent) {
  const Control control;
  const Bound bound = ClauseSearch(f, incumbent, control).run(INT64_MAX / 2).value();
  return Prover(f).discharge(bound);
}

// Three threads' shares of one tree, trading nodes after every step.
Bound by_crew(Bench& bench) {
  bench.options.cuts = bench.options.heuristics = false;
  bench.search.accept({});
  Crew crew(bench.search, bench.incumbent, 2, bench.options, bench.control);
  while (bench.search.results.empty()) {
    crew.balance();
    for (int k = 0; k < crew.size(); ++k) crew[k].step();
    crew.exchange();
  }
  return Prover(bench.f).discharge(bench.search.results[0].bound);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(techniques_suite)

BOOST_AUTO_TEST_CASE(presolve_keeps_every_solution_and_its_value) {
  int substitutions = 0;
  for_seeds(400, [&](Random& random) {
    const Model model = random_logic(random);
    Formulation f(model);
    const Fact contradiction = presolve(f, Thoroughness::kFull, Control()).contradiction;
    const auto solutions = all_solutions(model);
    if (contradiction != kNoFact) {
      BOOST_REQUIRE(solutions.empty());
      return check_steps(model, f, contradiction, nullptr, {true, {}});
    }
    for (const Row& row : f.rows) check_steps(model, f, std::max(row.lower_fact, row.upper_fact));
    check_steps(model, f, f.link.fact);
    for (const std::vector<Rational>& x : solutions) {
      std::vector<Rational> kept;
      for (const int j : f.stated_column) kept.push_back(x[j]);
      Rational value;
      for (const auto& [j, cost] : f.objective) value += cost * kept[j];
      for (int j = 0; j < f.columns(); ++j)
        BOOST_REQUIRE(is_within(kept[j], f.domain.global_bounds(j)));
      for (const Row& row : f.rows) BOOST_REQUIRE(satisfies(f, row, x));
      BOOST_REQUIRE(f.stated_point(kept) == x);
      BOOST_REQUIRE_EQUAL(f.stated_value(value) * model.sense(),
                          objective_value(model, ScaledVector{x}));
    }
    for (const Elimination& gone : f.eliminations) substitutions += gone.terms.empty() ? 0 : 1;
  });
  BOOST_CHECK_GT(substitutions, 0);
}

BOOST_AUTO_TEST_CASE(clause_search_agrees_with_enumeration) {
  for_seeds(200, [](Random& random) {
    const Model model = random_logic(random);
    Formulation f(model);
    Incumbent incumbent(model);
    const Bound bound = by_clause_search(f, incumbent);
    require_proof_of(best_of(model), model, f, incumbent, bound);
  });
}

// Here the goal is strict, and reasons run through continuous columns.
BOOST_AUTO_TEST_CASE(schedules_agree_with_every_order) {
  for_seeds(100, [](Random& random) {
    Truth truth{Status::kOptimal, 0};
    const Model model = random_schedule(random, random.between(3, 5), truth.objective);
    Formulation f(model);
    Incumbent incumbent(model);
    const Bound bound = by_clause_search(f, incumbent);
    require_proof_of(truth, model, f, incumbent, bound);
    Bench bench(model);
    require_proof_of(truth, model, bench.f, bench.incumbent, by_crew(bench));
  });
}

BOOST_AUTO_TEST_CASE(shared_trees_agree_with_enumeration) {
  for_seeds(200, [](Random& random) {
    const Model model = random_logic(random, 11);
    Bench bench(model);
    require_proof_of(best_of(model), model, bench.f, bench.incumbent, by_crew(bench));
  });
}

// Too large to enumerate, with rows long enough to be explained in batches, and with restarts.
BOOST_AUTO_TEST_CASE(all_techniques_together_agree_with_clause_search_alone) {
  for_seeds(40, [](Random& random) {
    Model model = random_logic(random, 40);
    for (Interval& sides : model.rows) sides.lower = random.one_in(3) ? sides.lower : std::nullopt;
    for (int left = 3; left > 0; --left) {
      std::map<int, Rational> terms;
      while (terms.size() < 20)
        terms[random.between(0, 39)] = left == 1 ? 1 : random.between(5, 30);
      add_row(model, terms, {std::nullopt, left == 1 ? 2 : 90});
    }
    Statistics statistics;
    ProofOptions options;
    options.search.visit_delay = random.between(0, 1);
    const Proved proved = solve_integer(model, options, Control(), statistics).proved;
    Formulation f(model);
    Incumbent incumbent(model);
    const Bound bound = by_clause_search(f, incumbent);
    require_proof_of({proved.status, proved.range.lower.value_or(0)}, model, f, incumbent, bound);
  });
}

BOOST_AUTO_TEST_CASE(each_heuristic_finds_points_in_most_models) {
  int models = 0;
  std::array<int, 4> found{};
  for_seeds(100, [&](Random& random) {
    const Model model = random_logic(random);
    const Truth truth = best_of(model);
    if (truth.status != Status::kOptimal) return;
    for (std::size_t method = 0; method < found.size(); ++method) {
      Bench bench(model);
      Bounder& bounder = bench.search.bounder;
      if (bounder.examine().kind != Finding::Kind::kFractional) return;
      if (method == 0) LocalSearch(bench.f, bench.incumbent, bench.control).run(200'000);
      if (method == 1) pump(bench.search.reasoner, bounder, INT_MAX);
      if (method == 2) bench.search.diver.dive(bounder.relaxation()->save(), INT_MAX);
      Neighbourhoods neighbourhoods(bench.incumbent, bench.control);
      if (method == 3) neighbourhoods.begin(bench.f, bounder.relaxation()->point());
      while (neighbourhoods.is_busy()) neighbourhoods.run(INT_MAX);
      if (!bench.incumbent.point()) continue;
      BOOST_REQUIRE_GE(bench.incumbent.value(), truth.objective * model.sense());
      ++found[method];
    }
    ++models;
  });
  for (const int count : found) BOOST_CHECK_GT(2 * count, models);
}

// A scout's turn is as long as the main search's last step, which on a large model is seconds.
// Neither of these could end on its own.
BOOST_AUTO_TEST_CASE(scouts_stop_in_the_middle_of_a_turn) {
  constexpr int kHoles = 30;
  Model pigeons;
  for (int j = 0; j < kHoles * (kHoles + 1); ++j) add_column(pigeons, 0, {0, 1}, true);
  for (int k = 0; k <= kHoles; ++k) {
    std::map<int, Rational> of_pigeon;
    std::map<int, Rational> of_hole;
    for (int hole = 0; hole < kHoles; ++hole) of_pigeon[k * kHoles + hole] = 1;
    for (int pigeon = 0; pigeon <= kHoles; ++pigeon) of_hole[pigeon * kHoles + k] = 1;
    add_row(pigeons, of_pigeon, {1, std::nullopt});
    if (k < kHoles) add_row(pigeons, of_hole, {std::nullopt, 1});
  }
  Formulation f(pigeons);
  Incumbent incumbent(pigeons);
  Control control;
  const auto stops = [&control](auto&& scout) {
    control.deadline = Control::Clock::now() + std::chrono::milliseconds(20);
    BOOST_CHECK_THROW(scout.run(INT64_MAX / 2), Interrupted);
  };
  stops(LocalSearch(f, incumbent, control));
  stops(ClauseSearch(f, incumbent, control));
}

BOOST_AUTO_TEST_CASE(a_tree_that_outgrows_its_memory_leaves_a_range) {
  const Model model = model_from(
      "min t\nst\na: x - 2 y = 0\nb: 2 x - 4 z + s - t = 2\nbounds\nx free\ny free\nz free\ns <= "
      "0.5\ngen\nx y z\nend");
  ProofOptions options;
  options.search = {.cuts = false, .presolve = false, .tree_bytes = 100'000};
  Statistics statistics;
  const Answer answer = solve_integer(model, options, Control(), statistics);
  BOOST_CHECK_EQUAL(answer.stop_reason, std::string("memory limit"));
  BOOST_CHECK_EQUAL(answer.proved.range.lower.value(), 0);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
