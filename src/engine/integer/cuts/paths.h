// Path inequalities for fixed-charge flows (Van Roy and Wolsey, 1987), of which the (l, S)
// inequalities of lot sizing are the best known.
//
// Start from "inflows >= demand" at one node, and walk upstream: each equation cancels a stock,
// which is an inflow without a switch, and adds its own demand. An inflow that has a switch may
// give way to the demand so far times that switch. So later arcs keep their smaller demands, which
// no single rounding achieves. Where every arc has a switch, cut sets do better.
//
// The proof has one split for each node: either one of its switches is on, which meets the demand
// by itself, or their arcs carry nothing.
#pragma once

#include "integer/cuts/variable_bounds.h"

namespace certlp::detail::integer {

// Starts from the rows in turn, beginning with number `first`, until the work is spent.
void separate_paths(Round& round, const VariableBounds& bounds, std::size_t first,
                    std::int64_t most_work);

}  // namespace certlp::detail::integer
