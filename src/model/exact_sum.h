// An exact sum of products, kept over a common denominator and never reduced on the way.
//
// Invariant: the sum is word_num_/word_den_ + big_num_/big_den_, with positive denominators. A term
// goes into the machine-word part unless that would overflow. Only denominators ever meet in a
// gcd, so a long numerator costs one multiply-add per term.
#pragma once

#include <memory>

#include "model/rational.h"

namespace certlp::detail {

class ExactSum {
 public:
  void add(const Rational& a, const Rational& b) {
    if (a.is_zero() || b.is_zero()) return;
    if (a.is_small() && b.is_small() && add_in_words(a, b)) return;
    const GmpView left(a);
    const GmpView right(b);
    add(left.numerator(), left.denominator(), right.numerator(), right.denominator());
  }
  // Adds (a_num/a_den) * (b_num/b_den). The denominators must be positive.
  void add(mpz_srcptr a_num, mpz_srcptr a_den, mpz_srcptr b_num, mpz_srcptr b_den);
  void clear();

  int sign() const;
  // The sign of this sum minus a * b.
  int compare(const Rational& a, const Rational& b) const;
  // The sum as a fraction with a positive denominator, not in lowest terms.
  void get(mpz_class& numerator, mpz_class& denominator) const;
  Rational value() const;

 private:
  bool add_in_words(const Rational& a, const Rational& b);

  Int128 word_num_ = 0;
  std::int64_t word_den_ = 1;
  mpz_class big_num_;
  mpz_class big_den_;  // Meaningless while big_num_ is zero, which spares allocating it.
};

}  // namespace certlp::detail
