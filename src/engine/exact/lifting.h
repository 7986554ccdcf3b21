// Solving M x = b exactly by p-adic lifting (Dixon, 1982).
//
// Each step of the expansion gives the next digit of x in base p. A random
// combination of the entries is reconstructed now and then; once it succeeds, its denominator is
// that of the whole vector but for a few small factors, which the entries reveal. A few
// entries are made from their digits, and the equations give the rest. The result is
// certain: M n = d b holds modulo a number larger than either side.
#pragma once

#include "exact/modular_system.h"
#include "support/workers.h"

namespace certlp::detail::exact {

// Replaces the integers b, by equation, with the numerators of x, by unknown, and returns their
// common denominator. Both are in the matrix's original numbering.
mpz_class lift(const ModularSystem& system, std::vector<mpz_class>& vector, const Workers& workers);

}  // namespace certlp::detail::exact
