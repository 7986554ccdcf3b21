// How to solve the Newton system of a linear program, decided once from its pattern.
//
// Eliminating the columns leaves the pattern of A A', and eliminating the rows that of A'A; the one
// that is cheaper to factorise is taken. The columns or rows so eliminated are called lines. A line
// so long that it would fill the matrix stays in, as an unknown of its own.
#pragma once

#include <optional>

#include "barrier/meter.h"
#include "barrier/ordering.h"
#include "barrier/sliced_matrix.h"
#include "simplex/lp.h"

namespace certlp::detail::barrier {

// Which side to eliminate, and in what order the rest.
struct Plan {
  bool eliminates_columns = true;
  Matrix lines;
  int kept = 0;  // The size of the other side. Its unknowns come first, then the long lines.
  std::vector<int> long_lines;
  Graph graph;
  Ordering order;
};

// The work that it takes to make a plan, which is known without one.
double planning_work(const simplex::Lp<double>& lp);

// Empty if the factor would not fit in memory.
std::optional<Plan> cheapest_plan(const simplex::Lp<double>& lp, Meter& meter);

}  // namespace certlp::detail::barrier
