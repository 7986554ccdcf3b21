// Many fractions over one long denominator D, as text in lowest terms.
//
// A gcd costs as much as dozens of products. If G = gcd(D, the product of the numerators modulo D),
// then gcd(n, D) = gcd(n, G) for each numerator n, and G is mostly short.
#pragma once

#include "support/digit_printer.h"

namespace certlp::detail {

// G, for nonzero numerators.
mpz_class shared_part(std::span<const mpz_srcptr> numerators, const mpz_class& denominator);

// Each value as Rational::to_string() gives it.
std::vector<std::string> as_texts(std::span<const Rational> values, const DigitPrinter& printer);

// The same for each value over the denominator, which must be positive.
std::vector<std::string> in_lowest_terms(std::span<const Rational> values,
                                         const Rational& denominator,
                                         const DigitPrinter& printer = {});

}  // namespace certlp::detail
