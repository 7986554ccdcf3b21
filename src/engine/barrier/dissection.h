// Nested dissection (George, 1973): a separator is eliminated after the two sides that it parts, so
// that no fill joins them, and each side is cut again.
#pragma once

#include "barrier/graph.h"
#include "barrier/meter.h"

namespace certlp::detail::barrier {

double dissection_work(const Graph& graph);

// By node, the stage at which to eliminate it: 0 in the small parts that are left, and the highest
// in the first separator.
std::vector<int> dissection_stages(const Graph& graph, Meter& meter);

}  // namespace certlp::detail::barrier
