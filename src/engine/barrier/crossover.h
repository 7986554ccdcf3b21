// From a nearly optimal point to a basis (Megiddo, 1991; Bixby and Saltzman, 1994).
//
// Invariant: each variable is at a bound or has no reduced cost. Pushes move the point and the
// duals within their optimal faces, and pivot where they are blocked, until no basic variable has a
// reduced cost and no nonbasic one is between its bounds. The errors of the point are carried along
// and never corrected, so the simplex has to finish.
#pragma once

#include "barrier/near_optimum.h"
#include "simplex/state.h"

namespace certlp::detail::barrier {

enum class Crossing {
  kDone,
  kStopped,  // By the state's limit on work.
  kTooSlow,  // At their latest pace, the pushes left would take more work than `patience`.
};

// Leaves the basis in the state.
Crossing cross_over(simplex::State<double>& state, NearOptimum point, double patience);

}  // namespace certlp::detail::barrier
