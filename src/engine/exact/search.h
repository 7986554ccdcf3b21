// The search in doubles: presolve, scale, race the methods, and restore the winner's basis.
#pragma once

#include "exact/solve_lp.h"

namespace certlp::detail::exact {

simplex::BasisClaim search(const Model& model, const SolveOptions& options, const Control& control,
                           Statistics& statistics);

// One simplex run on the whole model, from a given basis, in doubles or at the current precision.
// If the model seems infeasible, that is tried first.
template <class Real>
simplex::BasisClaim resume(const Model& model, const Basis& basis, bool seems_infeasible,
                           const Control& control, Statistics& statistics);

}  // namespace certlp::detail::exact
