// The floating-point factors: a wrong one would only cost time, so no answer would show it.
#include <boost/test/unit_test.hpp>
#include <set>

#include "barrier/cholesky.h"
#include "barrier/separator.h"
#include "barrier/sliced_matrix.h"
#include "random_models.h"
#include "simplex/basis_factor.h"
#include "unraced.h"

namespace certlp::detail::test {
namespace {

using barrier::Graph;
using barrier::Matrix;
using barrier::Vector;

// A cube of points, each joined to the 26 around it.
Graph cube_of(int side) {
  Graph graph;
  for (int v = 0; v < side * side * side; ++v) {
    for (int move = 0; move < 27; ++move) {
      const std::array to{v % side + move % 3 - 1, v / side % side + move / 3 % 3 - 1,
                          v / side / side + move / 9 - 1};
      if (move != 13 && std::ranges::min(to) >= 0 && std::ranges::max(to) < side)
        graph.neighbour.push_back(to[0] + side * (to[1] + side * to[2]));
    }
    graph.close_node();
  }
  return graph;
}

void require_separation(const Graph& graph, const barrier::Cut& cut) {
  for (int v = 0; v < graph.size(); ++v) {
    for (const int w : graph.of(v)) {
      if (cut.side[v] + cut.side[w] == 1) BOOST_FAIL(v << " and " << w << " are still joined");
    }
  }
  for (int side = 0; side < 3; ++side)
    BOOST_REQUIRE_EQUAL(std::ranges::count(cut.side, side), cut.weight[side]);
}

// For 27 on the diagonal and -1 on each edge, and the solution 1, 2, 3, ... by position.
Vector solved_by_cholesky(const Graph& graph, int threads) {
  Unraced alone(threads);
  const barrier::Ordering order = barrier::fill_reducing_order(graph, graph.size(), alone.meter);
  barrier::Cholesky cholesky(barrier::pattern_of(graph, order), barrier::available_kernels()[0]);
  cholesky.factorize(
      [&](int j, const int* place, double* values) {
        values[place[j]] = 27;
        for (const int w : graph.of(order.node_at[j])) {
          if (order.position_of[w] > j) values[place[order.position_of[w]]] = -1;
        }
      },
      alone.meter);
  Vector x(graph.size());
  for (int j = 0; j < graph.size(); ++j) {
    x[j] = 27.0 * (j + 1);
    for (const int w : graph.of(order.node_at[j])) x[j] -= order.position_of[w] + 1;
  }
  cholesky.solve(x, alone.meter);
  return x;
}

// Its largest entry is on the diagonal, and the others are near it.
void add_banded_column(Matrix& matrix, int diagonal, Random& random) {
  const int first = diagonal / 8 * 8;
  for (int i = first; i < first + 8; ++i) {
    if (i == diagonal || random.one_in(3))
      matrix.add(i, i == diagonal ? 100 : random.between(1, 9));
  }
  matrix.close_line();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(factors_suite)

BOOST_AUTO_TEST_CASE(a_cube_is_cut_near_its_middle_by_about_a_plane) {
  for_seeds(8, [](Random& random) {
    const int side = random.between(6, 12);
    const Graph graph = cube_of(side);
    const barrier::Cut cut = find_separator(graph, random.between(0, 999), Unraced(1).meter);
    require_separation(graph, cut);
    BOOST_TEST(cut.weight[barrier::kSeparator] <= 1.5 * side * side);
    BOOST_TEST(std::max(cut.weight[0], cut.weight[1]) <= 0.7 * graph.size());
  });
}

BOOST_AUTO_TEST_CASE(any_graph_is_separated) {
  for_seeds(80, [](Random& random) {
    std::vector<std::set<int>> joined(random.between(1, 400));
    const int last = static_cast<int>(joined.size()) - 1;
    const bool is_star = random.one_in(4);
    for (int edges = random.between(0, 3) * random.between(0, 600); edges > 0; --edges) {
      const int v = is_star ? 0 : random.between(0, last);
      const int w = random.between(0, last);
      if (v != w && joined[v].insert(w).second) joined[w].insert(v);
    }
    Graph graph;
    for (const std::set<int>& others : joined) {
      graph.neighbour.insert(graph.neighbour.end(), others.begin(), others.end());
      graph.close_node();
    }
    require_separation(graph, find_separator(graph, 0, Unraced(1).meter));
  });
}

// The cube is large enough to be dissected, and factorised by several threads.
BOOST_AUTO_TEST_CASE(the_cholesky_solution_is_right_and_the_same_on_any_threads) {
  const Graph graph = cube_of(17);
  const Vector x = solved_by_cholesky(graph, 1);
  double error = 0;
  for (int j = 0; j < graph.size(); ++j) error += std::abs(x[j] - (j + 1));
  BOOST_TEST(error < 1e-5);
  BOOST_TEST(solved_by_cholesky(graph, 3) == x);
}

BOOST_AUTO_TEST_CASE(sliced_products_are_exact_on_integers) {
  for_seeds(16, [](Random& random) {
    Vector x(100);
    for (double& entry : x) entry = random.between(-9, 9);
    Matrix matrix;
    Vector expected(random.between(0, 1500));
    for (double& sum : expected) {
      const int stride = random.between(1, 120);
      for (int i = random.between(0, stride); i < 100; i += random.between(1, stride)) {
        matrix.add(i, random.between(-9, 9));
        sum += matrix.value.back() * x[i];
      }
      matrix.close_line();
    }
    Vector product(expected.size(), 0.5);
    barrier::SlicedMatrix(matrix).multiply(x.data(), product.data());
    BOOST_TEST(product == expected);
  });
}

// Solves this sparse, after this many updates, visit only the transforms that concern them.
BOOST_AUTO_TEST_CASE(updated_factors_solve_with_their_basis) {
  for_seeds(8, [](Random& random) {
    constexpr int kRows = 1600;
    Matrix matrix;
    std::vector<int> basic(kRows);
    for (int at = 0; at < kRows; ++at) add_banded_column(matrix, basic[at] = at, random);
    simplex::BasisFactor<double> factor(kRows, {});
    BOOST_REQUIRE(factor.factorize(matrix, basic, Control()));
    simplex::SparseVector<double> column(kRows);
    simplex::SparseVector<double> row(kRows);
    simplex::Density density{random.one_in(4) ? 1.0 : 0.0};
    for (int update = 0; update < 500; ++update) {
      const int at = random.between(0, 9) * 160 + random.between(0, 15);
      add_banded_column(matrix, at, random);
      const auto add_column = [&](int j, double times, Vector& to) {
        for (int k = matrix.start[j]; k < matrix.start[j + 1]; ++k)
          to[matrix.index[k]] += times * matrix.value[k];
      };
      const int entering = matrix.lines() - 1;
      column.clear();
      for (int k = matrix.start[entering]; k < matrix.entries(); ++k)
        column.set_new(matrix.index[k], matrix.value[k]);
      Vector residual = column.value;
      factor.solve(column, density, true);
      for (const int p : column.pattern()) add_column(basic[p], -column.value[p], residual);
      const auto [least, most] = std::ranges::minmax(residual);
      BOOST_REQUIRE_LT(most - least, 1e-8);
      row.clear();
      row.set_new(at, 1);
      factor.solve_transposed(row, density, true);
      factor.update(at, column.value[at]);
      basic[at] = entering;
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
