// Combinatorial Benders cuts (Codato and Fischetti, 2006): binary values that leave the continuous
// columns no room cannot all be taken. Rows with a big M hide such conflicts from every rounding,
// since a fractional switch leaves them slack.
//
// The columns that the point has nearly settled are fixed, with one value of a fractional column.
// If the relaxation is then infeasible, and few of those values are to blame, their nogood is a
// cut.
#pragma once

#include "integer/cuts/candidate.h"
#include "integer/search/bounder.h"

namespace certlp::detail::integer {

// There must be no decision. The relaxation is at its optimum, and is left there.
void separate_conflicts(Round& round, Bounder& bounder, std::int64_t most_work);

}  // namespace certlp::detail::integer
