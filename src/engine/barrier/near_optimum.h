// What the iterative methods hand to the crossover.
#pragma once

#include <cmath>

#include "simplex/lp.h"

namespace certlp::detail::barrier {

// Nearly optimal, but as a rule inside the optimal faces. Both are by variable.
struct NearOptimum {
  std::vector<double> value;
  std::vector<double> reduced_cost;
  int iterations = 0;

  // The smaller of each variable's gap and reduced cost becomes 0.
  void make_complementary(const simplex::Lp<double>& lp) {
    for (std::size_t v = 0; v < value.size(); ++v) {
      value[v] = std::clamp(value[v], lp.lower[v], lp.upper[v]);
      const double bound = reduced_cost[v] >= 0 ? lp.lower[v] : lp.upper[v];
      if (std::abs(value[v] - bound) <= std::abs(reduced_cost[v])) {
        value[v] = bound;
      } else {
        reduced_cost[v] = 0;
      }
    }
  }
};

}  // namespace certlp::detail::barrier
