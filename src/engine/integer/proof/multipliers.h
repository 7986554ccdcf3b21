// From floating-point multipliers to short exact ones.
#pragma once

#include "integer/proof/prover.h"

namespace certlp::detail::integer {

// The least positive integer up to `most` that makes all the values integers but for rounding
// errors; 0 if there is none.
std::int64_t small_denominator(std::span<const RoundedTerm> values, std::int64_t most);

// The values over their small denominator, if they have one. These are then usually the exact
// multipliers, which no bound has to make good.
std::optional<Multipliers> recognised(std::span<const RoundedTerm> values);

// Each value to within `error`, over a power of two. The largest gets no more bits than a double
// has, and `extra_bits`, which must not exceed 64.
Multipliers on_grid(std::span<const RoundedTerm> values, double error, int extra_bits = 0);

}  // namespace certlp::detail::integer
