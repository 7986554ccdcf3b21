// Rounding the proof of the relaxation's bound, part by part.
//
// The duals sum the rows to a bound on the objective. Where that sum falls into parts that share no
// column, each part bounds its own share of the objective, and can be rounded by itself: every
// teacher needs a whole number of days. Rows of the tableau seldom show this if the days are
// interchangeable.
#pragma once

#include "integer/cuts/candidate.h"

namespace certlp::detail::integer {

void separate_dual_parts(Round& round, const std::vector<RoundedTerm>& duals);

}  // namespace certlp::detail::integer
