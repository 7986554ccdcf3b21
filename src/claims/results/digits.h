// How a format prints its numbers, and so how far each may be from the one that was meant.
#pragma once

#include "claim/claim.h"

namespace certlp::detail::claims {

inline constexpr int kFewestDigits = 6;  // No solver prints fewer.

struct Digits {
  // As for printed(): trailing zeros may have been dropped.
  Digits(int significant_digits, int fixed_decimals = 0, int finest_decimals = 0)
      : significant(significant_digits), fixed(fixed_decimals), finest(finest_decimals) {}

  int significant;
  int fixed;   // If not 0, a number with this many decimals is good only to its last place.
  int finest;  // If not 0, no number is good to more decimals than this.
  bool drops_zeros = false;        // Then `fixed` holds too for a shorter number that is not whole.
  bool may_be_hundredths = false;  // They are taken as they stand, but round(x, 2) prints such.
};

Printed printed(std::string_view text, const Digits& digits);

// For an unknown writer. It is taken to print as many significant digits as its longest number has,
// and at least six; or a fixed number of decimals or a fixed mantissa, if the numbers look like
// that.
class DigitsGuess {
 public:
  void see(std::string_view text);
  Digits digits() const;

 private:
  int significant_ = kFewestDigits;
  int fewest_decimals_ = INT32_MAX;
  int most_decimals_ = 0;
  int shortest_mantissa_ = INT32_MAX;
  int longest_mantissa_ = 0;
};

}  // namespace certlp::detail::claims
