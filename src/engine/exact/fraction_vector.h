// From the fractions that solving gives to a vector of a certificate.
//
// Long denominators repeat, so whatever concerns a denominator is done once for all its entries.
#pragma once

#include "check/certificate.h"
#include "exact/fraction.h"
#include "support/workers.h"

namespace certlp::detail::exact {

// Over one denominator, or as plain fractions if that is shorter or all of them are short.
ScaledVector to_vector(std::vector<Fraction> entries, const Workers& workers);

}  // namespace certlp::detail::exact
