// A shortcut across a large optimal face.
//
// The interior point method ends in the middle of the face, and the crossover then needs a push for
// each of its dimensions. Solving once more, within the face and for random costs, ends at a vertex
// instead (Ge, Wang, Xiong and Ye, 2021). Invariant: the duals stay those of the first solve.
#pragma once

#include "barrier/interior_point.h"

namespace certlp::detail::barrier {

// The same point if the second solve fails.
NearOptimum corner_of_face(const simplex::Lp<double>& lp, const Plan& plan, NearOptimum point,
                           Meter& meter);

}  // namespace certlp::detail::barrier
