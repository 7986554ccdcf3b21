// Exact numbers for people to read.
#pragma once

#include <string>

#include "model/rational.h"

namespace certlp::detail {

// Correctly rounded to this many significant digits, ties to even, without trailing zeros.
std::string decimal_text(const Rational& value, int digits);
// The same for a quotient with a positive divisor.
std::string decimal_text(const Rational& value, const Rational& divisor, int digits);

// The fraction, with the middle digits of a very long part left out and counted.
std::string abbreviated_text(const Rational& value);

// "280", "3/2 = 1.5" or "1/3 ~ 0.333333333333333", abbreviated if very long.
std::string text_with_decimal(const Rational& value);

// The size of a difference: "1/20", or "3.55e-15" if the fraction is long.
std::string amount_text(const Rational& difference);

// For a table: "280", "1/3", or "~0.1234567890" if the fraction is long.
std::string short_text(const Rational& value);
// The same for value / divisor, without reducing a long one. The divisor must be positive.
std::string short_quotient_text(const Rational& value, const Rational& divisor);

// Throws Error unless a user may ask for so many.
void require_decimal_digits(int digits);

}  // namespace certlp::detail
