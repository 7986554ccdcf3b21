// In an objective such as "10 days + gaps", the integer columns' share moves in whole steps
// although the total does not. The least share that the relaxation allows can therefore be rounded
// up, which also wins back what cuts have lost by the rounding of their coefficients.
#pragma once

#include "integer/proof/prover.h"
#include "integer/relaxation.h"

namespace certlp::detail::integer {

// A bound on that share, if it cuts off the relaxation's optimum. The relaxation is left there.
// There must be no decision.
std::optional<Row> bound_whole_costs(const Formulation& f, Prover& prover, Relaxation& relaxation);

}  // namespace certlp::detail::integer
