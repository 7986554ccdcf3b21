// The interior point method and PDHG, from their kernels to the proved answer.
#include <boost/test/unit_test.hpp>

#include "barrier/kernels.h"
#include "barrier/optimal_face.h"
#include "exact/solve_lp.h"
#include "random_models.h"
#include "unraced.h"

namespace certlp::detail::test {
namespace {

// Small integers, so that every order of adding gives the same sums.
std::vector<double> small_integers(Random& random, int count) {
  std::vector<double> values(count);
  for (double& value : values) value = random.between(-9, 9);
  return values;
}

void require_exact_update(const barrier::Kernels& kernels, Random& random) {
  const int rows = random.between(1, 70);
  const int depth = random.between(1, 20);
  const int width = random.between(1, rows);
  std::vector<int> place{0};
  const bool has_gaps = random.one_in(2);
  while (std::ssize(place) < rows)
    place.push_back(place.back() + (has_gaps ? random.between(1, 2) : 1));
  const int height = place.back() + 1;
  std::vector<double> source = small_integers(random, rows * depth);
  const std::vector<double> weight = small_integers(random, depth);
  const std::vector<double> before = small_integers(random, height * height);
  std::vector<double> after = before;
  std::vector<double> scratch;
  kernels.subtract_products({{source.data(), rows, rows, depth},
                             weight.data(),
                             width,
                             place.data(),
                             {after.data(), height, height, height}},
                            scratch);
  for (int j = 0; j < width; ++j) {
    for (int i = j; i < rows; ++i) {
      double sum = 0;
      for (int k = 0; k < depth; ++k)
        sum += source[k * rows + i] * weight[k] * source[k * rows + j];
      const int at = place[j] * height + place[i];
      if (after[at] != before[at] - sum) BOOST_FAIL(kernels.name << " at " << i << ", " << j);
    }
  }
  // u'(A v) = (A'u)'v.
  const std::vector<double> u = small_integers(random, rows);
  std::vector<double> times(rows);
  std::vector<double> transposed(depth);
  kernels.subtract_times({source.data(), rows, rows, depth}, weight.data(), times.data());
  kernels.subtract_transposed_times({source.data(), rows, rows, depth}, u.data(),
                                    transposed.data());
  double expected = 0;
  for (int at = 0; at < rows * depth; ++at)
    expected -= u[at % rows] * source[at] * weight[at / rows];
  BOOST_REQUIRE_EQUAL(std::inner_product(u.begin(), u.end(), times.begin(), 0.0), expected);
  BOOST_REQUIRE_EQUAL(std::inner_product(weight.begin(), weight.end(), transposed.begin(), 0.0),
                      expected);
}

// True if the method itself found the basis.
bool agrees_with_simplex(LpMethod method, const Model& model, bool presolve) {
  Statistics statistics;
  const Certificate expected =
      exact::solve_lp(model, {1, true, LpMethod::kDual}, Control(), statistics).certificate;
  const Certificate found =
      exact::solve_lp(model, {2, presolve, method}, Control(), statistics).certificate;
  BOOST_REQUIRE_EQUAL(found.status, expected.status);
  if (expected.status != Status::kOptimal) return true;
  BOOST_REQUIRE_EQUAL(found.objective, expected.objective);
  return statistics.method == to_string(method);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(barrier_suite)

BOOST_AUTO_TEST_CASE(every_kernel_of_this_processor_is_exact_on_integers) {
  for (const barrier::Kernels& kernels : barrier::available_kernels())
    for_seeds(100, [&](Random& random) { require_exact_update(kernels, random); });
}

BOOST_AUTO_TEST_CASE(tiny_models_of_every_status_get_their_certificates) {
  for_seeds(500, [](Random& random) {
    agrees_with_simplex(random.one_in(8) ? LpMethod::kPdhg : LpMethod::kBarrier,
                        random_lp(random, 6, 6), random.one_in(2));
  });
}

// Tall and wide, and with full columns or rows, so that either side is eliminated and lines are
// kept.
BOOST_AUTO_TEST_CASE(sparse_models_of_every_shape_converge) {
  int solved = 0;
  int failed = 0;
  for_seeds(60, [&](Random& random) {
    Model model = random_sparse_lp(random, random.between(20, 200), random.between(20, 200));
    for (int k = random.between(0, 2); k > 0; --k) {
      Column& full = model.columns[model.add_column("full" + std::to_string(k))];
      full = {1, {0, 1}, false, {}};
      for (int i = 0; i < model.row_count(); ++i) full.entries.push_back({i, random.between(1, 5)});
    }
    ++(agrees_with_simplex(LpMethod::kBarrier, model, random.one_in(2)) ? solved : failed);
  });
  BOOST_TEST(10 * failed <= solved);
}

BOOST_AUTO_TEST_CASE(pdhg_converges_on_packing_models) {
  for_seeds(16, [](Random& random) {
    Model model = model_from("Minimize\n 0\nSubject To\nEnd\n");
    const int rows = random.between(20, 100);
    for (int i = 0; i < rows; ++i)
      model.rows[model.add_row("r" + std::to_string(i))] = {std::nullopt, random.between(1, 3)};
    for (int j = random.between(20, 200); j > 0; --j) {
      Column& column = model.columns[model.add_column("x" + std::to_string(j))];
      column = {-random.between(1, 9), {0, 1}, false, {}};
      for (int i = random.between(0, 30); i < rows; i += random.between(1, 40))
        column.entries.push_back({i, 1});
    }
    BOOST_TEST(agrees_with_simplex(LpMethod::kPdhg, model, random.one_in(2)));
  });
}

// Without costs every transport is optimal, and a vertex uses fewer routes than there are places.
BOOST_AUTO_TEST_CASE(a_second_solve_goes_from_the_middle_of_a_face_to_a_corner) {
  for_seeds(8, [](Random& random) {
    const int size = random.between(5, 20);
    simplex::Lp<double> lp{2 * size, {}, {}, {}, {}};
    for (int route = 0; route < size * size; ++route) {
      lp.matrix.add(route / size, 1);
      lp.matrix.add(size + route % size, 1);
      lp.matrix.close_line();
    }
    lp.cost = lp.lower = std::vector<double>(lp.variables());
    lp.upper.assign(lp.variables(), HUGE_VAL);
    for (int v = lp.columns(); v < lp.columns() + size; ++v)
      lp.lower[v] = lp.upper[v] = lp.lower[v + size] = lp.upper[v + size] = random.between(1, 99);
    Unraced alone(1);
    const barrier::Plan plan = barrier::cheapest_plan(lp, alone.meter).value();
    const auto routes_of = [&](const barrier::NearOptimum& point) {
      return std::count_if(point.value.begin(), point.value.begin() + lp.columns(),
                           [](double amount) { return amount > 1e-6; });
    };
    const barrier::NearOptimum middle = barrier::follow_central_path(lp, plan, alone.meter).value();
    BOOST_TEST(routes_of(middle) == size * size);
    BOOST_TEST(routes_of(barrier::corner_of_face(lp, plan, middle, alone.meter)) < 2 * size);
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
