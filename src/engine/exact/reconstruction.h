// Rational reconstruction by the maximal quotient (Monagan, 2004).
//
// Euclid's algorithm on (modulus, residue) passes through every fraction n/d with n = d * residue.
// One whose size n * d is far below the modulus shows by a huge quotient, so no bound on n or d has
// to be known beforehand. Lehmer's method does the ordinary steps a word at a time.
#pragma once

#include <gmpxx.h>

#include "support/control.h"

namespace certlp::detail::exact {

inline long bit_length(const mpz_class& value) {
  return static_cast<long>(mpz_sizeinbase(value.get_mpz_t(), 2));
}

// Finds the first fraction that is congruent to `residue`, which lies in [0, modulus), and whose
// quotient has more than `margin` bits; the margin must be at least 40. The denominator is
// positive.
bool reconstruct(const mpz_class& residue, const mpz_class& modulus, long margin,
                 mpz_class& numerator, mpz_class& denominator, const Control& control);

}  // namespace certlp::detail::exact
