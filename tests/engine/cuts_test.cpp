// Each kind of cut alone. It must cut off the relaxation's point and no solution, and its steps
// must pass the checker.
#include <boost/test/unit_test.hpp>
#include <set>

#include "exact/solve_lp.h"
#include "integer/cuts/aggregation.h"
#include "integer/cuts/block_cuts.h"
#include "integer/cuts/conflict_cuts.h"
#include "integer/cuts/covers.h"
#include "integer/cuts/dual_parts.h"
#include "integer/cuts/paths.h"
#include "integer/cuts/products.h"
#include "integer/cuts/whole_costs.h"
#include "integer/cuts/zero_half.h"
#include "integer_bench.h"

namespace certlp::detail::test {
namespace {

// Flows with fixed charges, on arcs that lead away from node 0.
Model random_network(Random& random) {
  constexpr int kNodes = 4;
  Model model;
  std::vector<std::map<int, Rational>> inflow(kNodes);
  for (int arc = 0; arc < 5; ++arc) {
    const int to = 1 + arc % (kNodes - 1);
    add_column(model, random.between(5, 40), {0, 1}, true);
    add_column(model, Rational::fraction(random.between(0, 6), 2), {0, std::nullopt}, false);
    add_row(model, {{2 * arc, -random.between(8, 30)}, {2 * arc + 1, 1}}, {std::nullopt, 0});
    inflow[to][2 * arc + 1] = 1;
    inflow[random.between(0, to - 1)][2 * arc + 1] = -1;
  }
  for (int node = 1; node < kNodes; ++node) {
    const Rational demand = Rational::fraction(random.between(0, 12), random.between(1, 3));
    add_row(model, inflow[node], {demand, demand});
  }
  return model;
}

// One item. Period t has a set-up, a lot and a stock, from column 3 t on.
Model random_lot_sizing(Random& random, int periods) {
  Model model;
  for (int t = 0; t < periods; ++t) {
    add_column(model, random.between(10, 90), {0, 1}, true);
    add_column(model, random.between(0, 2), {0, std::nullopt}, false);
    add_column(model, 1, {0, std::nullopt}, false);
    add_row(model, {{3 * t, -500}, {3 * t + 1, 1}}, {std::nullopt, 0});
    const int scale = random.one_in(2) ? 1 : -3;
    std::map<int, Rational> balance{{3 * t + 1, scale}, {3 * t + 2, -scale}};
    if (t > 0) balance[3 * t - 1] = scale;
    const Rational demand = Rational::fraction(scale * random.between(1, 30), 2);
    add_row(model, balance, {demand, demand});
  }
  return model;
}

// Three things in three places, with a cost for each pair of choices.
Model random_quadratic_assignment(Random& random) {
  Model model;
  for (int a = 0; a < 9; ++a) add_column(model, 0, {0, 1}, true);
  for (int k = 0; k < 3; ++k) {
    add_row(model, {{3 * k, 1}, {3 * k + 1, 1}, {3 * k + 2, 1}}, {1, 1});
    add_row(model, {{k, 1}, {k + 3, 1}, {k + 6, 1}}, {1, 1});
  }
  for (int a = 0; a < 9; ++a) {
    for (int b = 0; b < a; ++b) {
      if (a / 3 == b / 3 || a % 3 == b % 3) continue;
      const int y = model.column_count();
      const int size = random.between(1, 3);
      add_column(model, random.between(1, 9), {0, std::nullopt}, false);
      if (random.one_in(2)) {
        add_row(model, {{y, 1}, {a, -size}, {b, -size}}, {-size, std::nullopt});
      } else {
        add_row(model, {{y, -1}, {a, size}, {b, size}}, {std::nullopt, size});
      }
    }
  }
  return model;
}

// Two teachers spread their hours over three days, and pay for each day and for overtime.
Model random_timetable(Random& random) {
  Model model;
  for (int teacher = 0; teacher < 2; ++teacher) {
    const int cost = 10 * random.between(1, 3);
    const int capacity = random.between(3, 7);
    std::map<int, Rational> hours;
    for (int day = 0; day < 3; ++day) {
      const int j = model.column_count();
      add_column(model, cost, {0, 1}, true);
      add_column(model, 0, {0, std::nullopt}, false);
      add_row(model, {{j, -capacity}, {j + 1, 1}}, {std::nullopt, 0});
      hours[j + 1] = 1;
    }
    hours[model.column_count()] = 1;
    add_column(model, 50, {0, Rational::fraction(1, 2)}, false);
    add_row(model, hours, {random.between(1, 9), std::nullopt});
  }
  return model;
}

// Inequalities in two continuous columns, each of which may be given up at a price.
Model random_soft_inequalities(Random& random) {
  Model model;
  for (int j = 0; j < 2; ++j) add_column(model, 0, {-5, 5}, false);
  for (int j = 2; j < 8; ++j) {
    add_column(model, random.between(1, 9), {0, 1}, true);
    add_row(model,
            {{0, random.between(1, 3) * (j % 2 == 0 ? 1 : -1)},
             {1, random.one_in(2) ? 1 : -1},
             {j, 30}},
            {random.between(-1, 6), std::nullopt});
  }
  return model;
}

// By plain branching on exact relaxations, for binary columns; empty if there is no solution.
std::optional<Rational> least_of(Model model) {
  Statistics ignored;
  const Certificate answer =
      exact::solve_lp(relaxed(model), {.threads = 1}, Control(), ignored).certificate;
  if (answer.status == Status::kInfeasible) return std::nullopt;
  BOOST_REQUIRE_EQUAL(answer.status, Status::kOptimal);
  int first = 0;
  while (first < model.column_count() &&
         (!model.columns[first].integer || answer.primal[first].is_integer()))
    ++first;
  if (first == model.column_count()) return answer.objective;
  std::optional<Rational> least;
  for (const int value : {0, 1}) {
    model.columns[first].bounds = {value, value};
    const std::optional<Rational> found = least_of(model);
    if (found && (!least || found < least)) least = found;
  }
  return least;
}

// Runs a separator at the root, and returns its cuts, each checked and violated there.
std::vector<Row> cuts_of(const Model& model, Bench& bench,
                         const std::function<void(Round&)>& separate) {
  std::vector<Row> cuts;
  if (bench.search.bounder.examine().kind != Finding::Kind::kFractional) return cuts;
  const Relaxation& relaxation = *bench.search.bounder.relaxation();
  Round round(bench.search.reasoner, relaxation.point(), relaxation.rows());
  separate(round);
  for (const Candidate& candidate : round.found) {
    std::optional<Row> cut = candidate.prove();
    if (!cut) continue;
    bench.f.prepare(*cut);
    const double activity = cut->activity(round.x);
    BOOST_REQUIRE(activity < cut->lower || activity > cut->upper);
    check_steps(model, bench.f, std::max(cut->lower_fact, cut->upper_fact));
    cuts.push_back(std::move(*cut));
  }
  return cuts;
}

void test_separator(const std::function<void(Round&, CliqueSeparator&)>& separate) {
  int found = 0;
  for_seeds(150, [&](Random& random) {
    const Model model = random_logic(random);
    Bench bench(model);
    CliqueSeparator cliques(bench.search.reasoner);
    const std::vector<Row> cuts =
        cuts_of(model, bench, [&](Round& round) { separate(round, cliques); });
    if (cuts.empty()) return;
    ++found;
    for (const std::vector<Rational>& x : all_solutions(model)) {
      for (const Row& cut : cuts) BOOST_REQUIRE(satisfies(bench.f, cut, x));
    }
  });
  BOOST_CHECK_GT(found, 0);
}

// For models with continuous columns: each cut is held against its least activity.
void test_mixed_separator(Model (*make)(Random&),
                          const std::function<void(Round&, Bounder&)>& separate) {
  int found = 0;
  for_seeds(24, [&](Random& random) {
    const Model model = make(random);
    Bench bench(model);
    std::vector<Row> cuts =
        cuts_of(model, bench, [&](Round& round) { separate(round, bench.search.bounder); });
    cuts.resize(std::min<std::size_t>(cuts.size(), 2));
    for (const Row& cut : cuts) {
      const int sign = cut.sides.lower ? 1 : -1;
      Model least_activity = model;
      for (Column& column : least_activity.columns) column.cost = 0;
      for (const auto& [j, value] : cut.terms) least_activity.columns[j].cost = value * sign;
      BOOST_REQUIRE(least_of(least_activity).value_or(*cut.sides.side_for(sign) * sign) >=
                    *cut.sides.side_for(sign) * sign);
      ++found;
    }
  });
  BOOST_CHECK_GT(found, 0);
}

// Bin packing, perhaps with conflicts, unequal bins, or an order on them. A bin's switch is first.
Model random_packing(Random& random, int bins, int items) {
  Model model;
  model.maximize = random.one_in(4);
  std::vector<int> sizes(items);
  for (int& size : sizes) size = random.between(3, 9);
  const bool has_order = random.one_in(3);
  const bool are_alike = random.one_in(2);
  const int rival = random.between(0, 2 * items);
  for (int bin = 0; bin < bins; ++bin) {
    const int used = model.column_count();
    add_column(model, (are_alike ? 1 : random.between(2, 9)) * model.sense(), {0, 1}, true);
    std::map<int, Rational> load{{used, are_alike ? -13 : -random.between(10, 15)}};
    for (const int size : sizes) {
      load[model.column_count()] = size;
      add_column(model, are_alike ? 0 : random.between(-1, 2), {0, 1}, true);
    }
    add_row(model, load, {std::nullopt, 0});
    if (rival > 1 && rival <= items)
      add_row(model, {{used, -1}, {used + 1, 1}, {used + rival, 1}}, {std::nullopt, 0});
    if (has_order && bin > 0)
      add_row(model, {{used - items - 1, 1}, {used, -1}}, {0, std::nullopt});
  }
  for (int item = 1; item <= items; ++item) {
    std::map<int, Rational> places;
    for (int bin = 0; bin < bins; ++bin) places[bin * (items + 1) + item] = 1;
    add_row(model, places, {1, random.one_in(4) ? std::nullopt : std::optional<Rational>(1)});
  }
  return model;
}

void separate_all_paths(Round& round) {
  separate_paths(round, VariableBounds(round), 0, INT_MAX);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cuts_suite)

BOOST_AUTO_TEST_CASE(clique_cuts_keep_every_solution) {
  test_separator([](Round& round, CliqueSeparator& cliques) { cliques.separate(round, INT_MAX); });
}

BOOST_AUTO_TEST_CASE(block_cuts_lift_the_bound_and_keep_every_solution) {
  int found = 0;
  for_seeds(30, [&](Random& random) {
    const Model model = random_packing(random, 3, random.between(3, 4));
    Bench bench(model);
    Bounder& bounder = bench.search.bounder;
    if (bounder.examine().kind != Finding::Kind::kFractional) return;
    const double needed = bounder.relaxation()->objective() + 0.01;
    std::int64_t too_little = 10'000;
    BOOST_REQUIRE(cut_blocks(bench.search.reasoner, needed, too_little).empty());
    bench.search.separator.cut_by_blocks(needed, INT_MAX);
    const auto cuts = std::span(bench.f.rows).subspan(model.row_count());
    if (cuts.empty()) return;
    ++found;
    BOOST_REQUIRE(bounder.relaxation()->solve(simplex::kInfinity) == Outcome::kInfeasible ||
                  bounder.relaxation()->objective() > needed - 1e-5);
    for (const Row& cut : cuts) check_steps(model, bench.f, cut.lower_fact);
    for (const std::vector<Rational>& x : all_solutions(model)) {
      for (const Row& cut : cuts) BOOST_REQUIRE(satisfies(bench.f, cut, x));
    }
  });
  BOOST_CHECK_GT(found, 0);
}

BOOST_AUTO_TEST_CASE(zero_half_cuts_keep_every_solution) {
  test_separator([](Round& round, CliqueSeparator& /*cliques*/) { separate_zero_half(round); });
}

BOOST_AUTO_TEST_CASE(cover_and_rounding_cuts_keep_every_solution) {
  test_separator(
      [](Round& round, CliqueSeparator& /*cliques*/) { separate_aggregations(round, 0, INT_MAX); });
}

// The checker has the last word on the cuts; enumeration says that no coefficient is too small.
BOOST_AUTO_TEST_CASE(lifted_covers_are_tight_for_every_item) {
  int lifted = 0;
  for_seeds(200, [&](Random& random) {
    Model model;
    std::map<int, Rational> terms;
    const int side = random.one_in(2) ? 1 : -1;
    int capacity = random.between(30, 70);
    for (int j = 0; j < 8; ++j) {
      const int weight = random.between(2, 30) * (random.one_in(4) ? -1 : 1);
      add_column(model, random.between(1, 40) * (weight > 0 ? -1 : 1), {0, 1}, true);
      terms[j] = -side * weight;
      capacity += std::min(weight, 0);
    }
    add_row(model, terms,
            side > 0 ? Interval{-capacity, std::nullopt} : Interval{std::nullopt, capacity});
    Bench bench(model);
    for (const Row& cut :
         cuts_of(model, bench, [](Round& round) { separate_covers(round, 0, INT_MAX); })) {
      std::set<std::pair<int, Rational>> tight;
      for (const std::vector<Rational>& x : all_solutions(model)) {
        BOOST_REQUIRE(satisfies(bench.f, cut, x));
        Rational activity;
        for (const auto& [j, value] : cut.terms) activity += value * x[j];
        for (int j = 0; j < 8 && activity == cut.sides.upper; ++j) tight.emplace(j, x[j]);
      }
      BOOST_REQUIRE_EQUAL(tight.size(), 16);
      lifted +=
          std::ranges::any_of(cut.terms, [](const Entry& term) { return term.value.abs() > 1; })
              ? 1
              : 0;
    }
  });
  BOOST_CHECK_GT(lifted, 0);
}

BOOST_AUTO_TEST_CASE(flow_cuts_keep_every_solution) {
  test_mixed_separator(random_network, [](Round& round, Bounder& /*bounder*/) {
    separate_aggregations(round, 0, INT_MAX);
  });
}

// The (l, S) inequalities describe the hull of one item without capacities.
BOOST_AUTO_TEST_CASE(path_cuts_alone_solve_lot_sizing) {
  for_seeds(12, [](Random& random) {
    const Model model = random_lot_sizing(random, 6);
    Model strengthened = model;
    for (bool has_cuts = true; has_cuts;) {
      Bench bench(strengthened);
      const std::vector<Row> cuts = cuts_of(strengthened, bench, separate_all_paths);
      has_cuts = !cuts.empty();
      for (const Row& cut : cuts) {
        const int i =
            strengthened.add_row("r" + std::to_string(strengthened.row_count()), cut.sides);
        for (const auto& [j, value] : cut.terms)
          strengthened.columns[j].entries.push_back({i, value});
      }
    }
    BOOST_REQUIRE_EQUAL(least_of(relaxed(strengthened)).value(), least_of(model).value());
  });
}

BOOST_AUTO_TEST_CASE(product_cuts_keep_every_solution) {
  test_mixed_separator(random_quadratic_assignment, [](Round& round, Bounder& /*bounder*/) {
    separate_products(round, INT_MAX);
  });
}

BOOST_AUTO_TEST_CASE(rounded_parts_of_the_duals_keep_every_solution) {
  test_mixed_separator(random_timetable, [](Round& round, Bounder& bounder) {
    separate_dual_parts(round, bounder.relaxation()->multipliers(Outcome::kOptimal));
  });
}

BOOST_AUTO_TEST_CASE(bounds_on_whole_costs_keep_every_solution) {
  test_mixed_separator(random_timetable, [](Round& round, Bounder& bounder) {
    round.found.push_back({{}, 0, [&] {
                             return bound_whole_costs(round.reasoner.f, round.reasoner.prover,
                                                      *bounder.relaxation());
                           }});
  });
}

BOOST_AUTO_TEST_CASE(conflict_cuts_keep_every_solution) {
  test_mixed_separator(random_soft_inequalities, [](Round& round, Bounder& bounder) {
    separate_conflicts(round, bounder, INT_MAX);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
