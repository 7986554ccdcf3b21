// The model, rounded for the simplex: a minimisation without its constant.
#pragma once

#include "model/exact_sum.h"
#include "model/model.h"
#include "simplex/lp.h"
#include "simplex/real.h"

namespace certlp::detail::exact {

// Whether every number is so far inside the range of a double that products stay inside it too.
bool fits_doubles(const Model& model);

template <class Real>
simplex::Lp<Real> rounded_lp(const Model& model);

// value * 2^exponent, which may be in range even if the value is not.
double to_double(const Rational& value, long exponent = 0);
// sum / denominator.
double to_double(const ExactSum& sum, const Rational& denominator);
double to_double(const mpz_class& numerator, const mpz_class& denominator, long exponent);

}  // namespace certlp::detail::exact
