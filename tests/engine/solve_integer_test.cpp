#include <boost/test/unit_test.hpp>

#include "brute_force.h"
#include "check/lp_rules.h"
#include "forgery.h"
#include "integer/proof/spool.h"
#include "integer/solve_integer.h"
#include "random_models.h"
#include "solve/solve.h"

namespace certlp::detail::test {
namespace {

struct Solved {
  Answer answer;
  Statistics statistics;
  std::string proof;
};

Solved solved(const Model& model, engine::Request request = {}) {
  Solved result;
  request.vipr = [&](std::string_view text) { result.proof += text; };
  result.answer = engine::solve(model, request, Control(), result.statistics);
  return result;
}

void require_answer(const Model& model, const Answer& answer, const Truth& expected) {
  BOOST_REQUIRE_EQUAL(answer.proved.status, expected.status);
  if (expected.status != Status::kOptimal) return;
  BOOST_REQUIRE_EQUAL(*answer.proved.range.lower, expected.objective);
  BOOST_REQUIRE(!check_point(model, answer.point.value()));
  BOOST_REQUIRE_EQUAL(objective_value(model, *answer.point), expected.objective);
}

// Knapsack rows on binaries, which need cuts, fixing and a real tree.
Model random_knapsacks(Random& random, int rows, int columns) {
  Model model;
  model.maximize = true;
  for (int i = 0; i < rows; ++i) {
    model.add_row("r" + std::to_string(i), {std::nullopt, random.between(8, 12) * columns});
  }
  for (int j = 0; j < columns; ++j) {
    Column& column = model.columns[model.add_column("x" + std::to_string(j))];
    column = {Rational::fraction(random.between(1, 90), random.between(1, 3)), {0, 1}, true, {}};
    for (int i = 0; i < rows; ++i) column.entries.push_back({i, random.between(1, 50)});
  }
  return model;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(solve_integer_suite)

BOOST_AUTO_TEST_CASE(small_models_agree_with_enumeration) {
  for_seeds(5000, [](Random& random) {
    const Model model = random_integer_model(random);
    engine::Request request;
    request.cuts = !random.one_in(3);
    request.heuristics = random.one_in(2);
    request.presolve = !random.one_in(3);
    require_answer(model, solved(model, request).answer, enumerate_integers(model));
  });
}

BOOST_AUTO_TEST_CASE(big_m_and_tiny_gaps_agree_with_enumeration) {
  std::int64_t exact_nodes = 0;
  for_seeds(1500, [&](Random& random) {
    Model model = random_integer_model(random);
    const Rational tiny = ten_to_the(-std::array{6, 9, 13, 25, 200}[random.between(0, 4)]);
    for (Column& column : model.columns) {
      if (random.one_in(4)) column.cost += tiny * random.small_number();
      for (Entry& entry : column.entries) {
        if (random.one_in(6)) entry.value += tiny * random.small_number();
        if (random.one_in(12)) entry.value /= tiny;
      }
    }
    const Solved result = solved(model);
    exact_nodes += result.statistics.exact_nodes;
    require_answer(model, result.answer, enumerate_integers(model));
  });
  BOOST_CHECK_GT(exact_nodes, 0);
}

BOOST_AUTO_TEST_CASE(a_node_limit_leaves_a_true_range) {
  int ranges = 0;
  for_seeds(60, [&](Random& random) {
    Model model = random_knapsacks(random, 3, 11);
    model.constant = random.small_number();
    const Truth expected = enumerate_integers(model);
    const Solved whole = solved(model);
    require_answer(model, whole.answer, expected);
    for (const int limit : {0, 1, 2, 5}) {
      engine::Request request;
      request.node_limit = limit;
      request.cuts = false;
      request.heuristics = random.one_in(2);
      const Proved proved = solved(model, request).answer.proved;
      BOOST_REQUIRE(proved.range.lower.value_or(expected.objective) <= expected.objective);
      BOOST_REQUIRE(proved.range.upper.value_or(expected.objective) >= expected.objective);
      ranges +=
          proved.status == Status::kUndecided && proved.range.lower && proved.range.upper ? 1 : 0;
    }
  });
  BOOST_CHECK_GT(ranges, 0);
}

BOOST_AUTO_TEST_CASE(models_that_need_a_tree_take_cuts_into_it) {
  Random random(1);
  engine::Request request;
  request.node_limit = 1;
  int cuts = 0;
  for (int k = 0; k < 6; ++k)
    cuts += solved(random_knapsacks(random, 5, 30), request).statistics.cuts;
  BOOST_CHECK_GT(cuts, 0);
}

BOOST_AUTO_TEST_CASE(more_cuts_at_the_root_do_not_change_the_optimum) {
  for_seeds(16, [](Random& random) {
    Model model = random_knapsacks(random, 4, 22);
    model.columns[0].integer = random.one_in(2);
    integer::ProofOptions options;
    options.search.visit_delay = 0;
    options.search.heuristics = random.one_in(2);
    Statistics statistics;
    require_answer(model, integer::solve_integer(model, options, Control(), statistics),
                   {Status::kOptimal, solved(model).answer.proved.range.lower.value()});
  });
}

BOOST_AUTO_TEST_CASE(a_proof_that_is_interrupted_gives_way_to_the_roots) {
  Random random(1);
  const Model model = random_knapsacks(random, 5, 30);
  std::atomic<bool> cancel;
  Control control;
  control.cancel = &cancel;
  control.deadline = Control::Clock::now() + std::chrono::hours(1);
  std::string proof;
  integer::ProofOptions options;
  options.search.cuts = false;
  options.prompt_work = 0;
  options.vipr = [&](std::string_view text) {
    proof += text;
    cancel = true;
  };
  const auto checked_answer = [&] {
    proof.clear();
    cancel = false;
    Statistics statistics;
    Answer answer = integer::solve_integer(model, options, control, statistics);
    const Proved proved = Proved::by(std::get<vipr::Claim>(check_in_pieces(proof, &model)));
    BOOST_REQUIRE(proved.range.lower == answer.proved.range.lower);
    BOOST_REQUIRE(proved.range.upper == answer.proved.range.upper);
    return answer;
  };
  const Answer held_back = checked_answer();
  BOOST_REQUIRE_EQUAL(held_back.proved.status, Status::kOptimal);
  options.take_back_vipr = [&] { proof.clear(); };
  const Answer taken_back = checked_answer();
  BOOST_CHECK_EQUAL(taken_back.stop_reason, std::string("interrupted"));
  BOOST_CHECK(taken_back.proved.range.lower == held_back.proved.range.lower);
  BOOST_CHECK_GT(taken_back.proved.range.upper.value(), held_back.proved.range.upper.value());
}

BOOST_AUTO_TEST_CASE(linear_programs_can_be_written_as_vipr) {
  for_seeds(1000, [](Random& random) {
    const Model model = random_lp(random, 3, 3);
    engine::Request request;
    request.lp_as_vipr = true;
    const Solved result = solved(model, request);
    const Truth expected = eliminate_columns(model);
    BOOST_REQUIRE_EQUAL(result.answer.has_vipr, expected.status != Status::kUnbounded);
    if (!result.answer.has_vipr) return;
    const Proved proved = Proved::by(std::get<vipr::Claim>(check_in_pieces(result.proof, &model)));
    BOOST_REQUIRE_EQUAL(proved.status, expected.status);
    if (expected.status == Status::kOptimal)
      BOOST_REQUIRE_EQUAL(*proved.range.lower, expected.objective);
  });
}

BOOST_AUTO_TEST_CASE(models_without_bounds) {
  const std::pair<const char*, Status> kCases[]{
      {"min x\nst\nc: 2 x - 2 y = 1\nbounds\nx free\ny free\ngen\nx y\nend", Status::kInfeasible},
      {"max z\nst\na: 3 x - 3 y + s = 2\nbounds\ns <= 1\ngen\nx y\nend", Status::kInfeasible},
      {"max x\nst\na: x - 2 y = 0\nb: x - 2 z = 1\ngen\nx y z\nend", Status::kInfeasible},
      {"max x + y\nst\nc: 3 x - 7 y = 1\ngen\nx y\nend", Status::kUnbounded},
      {"min x\nst\nc: 31 x - 17 y = 1\nbounds\ny free\ngen\nx y\nend", Status::kOptimal}};
  for (const auto& [text, status] : kCases) {
    BOOST_TEST_INFO(text);
    engine::Request request;
    request.node_limit = 5000;
    BOOST_CHECK_EQUAL(solved(model_from(text), request).answer.proved.status, status);
  }
}

// Whatever one changed word makes of a proof, it must not prove anything false.
BOOST_AUTO_TEST_CASE(no_mutated_proof_proves_a_falsehood) {
  int rejected = 0;
  for_seeds(300, [&](Random& random) {
    const Model model =
        random.one_in(2) ? random_knapsacks(random, 2, 5) : random_integer_model(random);
    const Truth truth = enumerate_integers(model);
    const std::string proof = solved(model).proof;
    for (int round = 0; round < 30 && !proof.empty(); ++round) {
      const auto result = check_in_pieces(mutated(random, proof), &model);
      const auto* claim = std::get_if<vipr::Claim>(&result);
      rejected += claim == nullptr ? 1 : 0;
      if (claim != nullptr) BOOST_REQUIRE(is_true_claim(*claim, truth));
    }
  });
  BOOST_CHECK_GT(rejected, 0);
}

BOOST_AUTO_TEST_CASE(a_gap_leaves_a_true_range_within_it) {
  int ranges = 0;
  for_seeds(60, [&](Random& random) {
    Model model = random_knapsacks(random, 3, 10);
    model.constant = random.between(-300, 100);
    model.columns[0].integer = random.one_in(2);
    engine::Request request;
    request.gap = Rational::fraction(random.between(0, 20), 100);
    const Answer answer = solved(model, request).answer;
    const Rational optimum = enumerate_integers(model).objective;
    const auto& [best, bound] = answer.proved.range;
    BOOST_REQUIRE(best.value() <= optimum && optimum <= bound.value());
    BOOST_REQUIRE_LE(*bound - *best, request.gap * best->abs());
    BOOST_REQUIRE_EQUAL(answer.stop_reason, std::string(best == bound ? "" : "gap limit"));
    ranges += best == bound ? 0 : 1;
  });
  BOOST_CHECK_GT(ranges, 0);
}

BOOST_AUTO_TEST_CASE(the_spool_spills_to_disk_and_is_read_back) {
  integer::Spool spool;
  const auto record = [](int k) {
    return std::string(k == 70 ? 9'000'000 : 1000 * k, static_cast<char>(k));
  };
  for (int k = 0; k < 200; ++k) spool.append_record(record(k));
  integer::Spool copy;
  spool.drain([&](std::string_view bytes) { copy.append(bytes); });
  integer::RecordReader reader(copy, copy.size());
  for (int k = 199; k >= 0; --k) BOOST_REQUIRE(reader.previous() == record(k));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
