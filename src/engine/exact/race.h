// Which method finds the basis.
//
// The dual simplex always runs. A second thread tries the primal simplex on a wide matrix, then
// PDHG if the barrier method's factor is dear, and then the barrier method. It starts late, so that
// an easy model pays nothing. Late in the race the first thread mostly helps with the
// factorisations. With one thread the methods take turns instead.
//
// Invariant: the winner is the one that ends with the least counted work, and each stops only when
// it has passed another's total. So the basis is the same on every run, whatever the timing.
#pragma once

#include "exact/runs.h"

namespace certlp::detail::exact {

// If the barrier method or PDHG is asked for and fails, as on an infeasible model, the dual simplex
// ends.
Finish race(const simplex::Lp<double>& lp, LpMethod method, int threads, const Control& control);

}  // namespace certlp::detail::exact
