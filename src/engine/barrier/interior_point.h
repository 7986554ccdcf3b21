// A primal-dual interior point method: Mehrotra's predictor and corrector (1992), with Gondzio's
// further correctors (1996) where a factorisation costs many solves.
//
// For the problem of simplex/lp.h, M = [A -I], and each finite bound has a gap > 0 and a price > 0:
//
//   M z = 0,   z - gap = lower or z + gap = upper,   M'y + lower prices - upper prices = cost.
//
// The equations need not hold until the end. Newton steps drive every gap * price to 0 together.
#pragma once

#include "barrier/near_optimum.h"
#include "barrier/plan.h"

namespace certlp::detail::barrier {

// What a run of the usual length costs without its factorisations, and with those of a plan.
double least_work(const simplex::Lp<double>& lp);
double expected_work(const simplex::Lp<double>& lp, const Plan& plan);

// Empty if it does not converge, as for an infeasible or unbounded problem.
std::optional<NearOptimum> follow_central_path(const simplex::Lp<double>& lp, const Plan& plan,
                                               Meter& meter);

}  // namespace certlp::detail::barrier
