// Fractions that are reduced only when it pays.
//
// A gcd of two long numbers costs as much as hundreds of substitution steps, and the entries of a
// solution mostly share their denominator anyway. Invariant: a long denominator is never much
// longer than it was when last reduced.
#pragma once

#include <vector>

#include "model/exact_sum.h"
#include "support/workers.h"

namespace certlp::detail::exact {

class Fraction {
 public:
  Fraction() = default;
  explicit Fraction(Rational value) : short_(std::move(value)) {}
  // `reduced_limbs` is the length of a reduced denominator that this one was made from.
  Fraction(mpz_class numerator, mpz_class denominator, std::size_t reduced_limbs);
  static Fraction quotient(const ExactSum& sum, const Rational& divisor, std::size_t reduced_limbs);

  bool is_zero() const { return !is_long() && short_.is_zero(); }
  std::size_t reduced_limbs() const { return reduced_limbs_; }

 private:
  friend class Combination;
  friend class FractionVector;
  bool is_long() const { return reduced_limbs_ > 0; }

  Rational short_;
  mpz_class numerator_;
  mpz_class denominator_;
  std::size_t reduced_limbs_ = 0;
};

// A sum of multiples of fractions. Two long denominators cost a gcd and long products to bring
// together, so the terms over each are added up first. The fractions must outlive this.
class Combination {
 public:
  explicit Combination(ExactSum& sum) : sum_(sum) {}

  void add(const Rational& factor, const Fraction& fraction);
  // Only now is the sum complete.
  void finish();

 private:
  struct Group {
    const mpz_class* denominator;
    ExactSum numerator;
  };

  ExactSum& sum_;
  std::vector<Group> groups_;
};

bool is_worth_reducing(const mpz_class& denominator, std::size_t reduced_limbs);

// Divides the numerators and the denominator by the greatest divisor common to all.
void remove_common_factor(std::vector<mpz_class>& numerators, mpz_class& denominator,
                          const Workers& workers);

// multiple := lcm(multiple, value), quickly if it is a multiple already.
void include_in_multiple(mpz_class& multiple, mpz_srcptr value);

}  // namespace certlp::detail::exact
