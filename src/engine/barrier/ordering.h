// An order of elimination that keeps the factor sparse: approximate minimum degree, from
// SuiteSparse (Amestoy, Davis and Duff, 1996). Where that leaves a dear factor, it is tried again
// within a nested dissection. Invariant: each subtree of the elimination tree is a range.
#pragma once

#include "barrier/graph.h"
#include "barrier/meter.h"

namespace certlp::detail::barrier {

struct Ordering {
  std::vector<int> node_at;
  std::vector<int> position_of;
  std::vector<int> parent;  // By position, in the elimination tree; -1 at a root.
  // Estimates.
  double entries = 0;
  double products = 0;
};

// The nodes from `sparse` on come after all that they are joined to.
Ordering fill_reducing_order(const Graph& graph, int sparse, Meter& meter);

}  // namespace certlp::detail::barrier
