// The primal-dual hybrid gradient method (Chambolle and Pock, 2011), with reflection, Halpern's
// anchor and restarts (Lu and Yang, 2024).
//
// A step T costs one product with A and one with A', and needs no factor:
//
//   x+ = x - tau (cost - A'y), within the bounds;   y+ = y - sigma (A (2 x+ - x) - s),
//
// where s is the nearest allowed activity. Its fixed points are the optimal pairs. Invariant:
// tau sigma |A|^2 < 1, so that 2 T - I expands no distance. It needs a few hundred steps on some
// combinatorial models whose factor fills in, and millions on many others.
#pragma once

#include <optional>

#include "barrier/meter.h"
#include "barrier/near_optimum.h"
#include "simplex/lp.h"

namespace certlp::detail::barrier {

double pdhg_step_work(const simplex::Lp<double>& lp);

// Empty as soon as its progress shows that `most_steps` will not do.
std::optional<NearOptimum> follow_gradients(const simplex::Lp<double>& lp, double most_steps,
                                            Meter& meter);

}  // namespace certlp::detail::barrier
