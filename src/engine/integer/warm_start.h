// A vertex of the relaxation, which can be carried over to another choice of rows.
#pragma once

#include <memory>
#include <vector>

#include "support/basis.h"

namespace certlp::detail::integer {

struct WarmStart {
  std::shared_ptr<const std::vector<int>> rows;
  Basis basis;                      // Of the columns, and then of those rows.
  std::vector<float> edge_weights;  // Of the basic variables, in order of their numbers.
};

// For a program that has only the rows before `end`. The basis may then need mending.
std::shared_ptr<const WarmStart> without_rows_from(const WarmStart& start, int end);

// The rows must include those that the vertex has at a side. The program has `all_rows`.
WarmStart with_rows(const WarmStart& start, std::shared_ptr<const std::vector<int>> rows,
                    std::size_t all_rows);

}  // namespace certlp::detail::integer
