#include "model/exact_sum.h"

#include <numeric>

namespace certlp::detail {

bool ExactSum::add_in_words(const Rational& a, const Rational& b) {
  Int128 term = Int128{a.small_numerator()} * b.small_numerator();
  Int128 sum = word_num_;
  std::int64_t denominator = word_den_;
  std::int64_t term_den = 0;
  if (__builtin_mul_overflow(a.small_denominator(), b.small_denominator(), &term_den)) return false;
  if (term_den != word_den_) {
    const std::int64_t rest = word_den_ % term_den;
    const std::int64_t common = rest == 0 ? term_den : std::gcd(rest, term_den);
    if (__builtin_mul_overflow(word_den_, term_den / common, &denominator) ||
        __builtin_mul_overflow(sum, term_den / common, &sum) ||
        __builtin_mul_overflow(term, word_den_ / common, &term)) {
      return false;
    }
  }
  if (__builtin_add_overflow(sum, term, &sum)) return false;
  word_num_ = sum;
  word_den_ = denominator;
  return true;
}

void ExactSum::add(mpz_srcptr a_num, mpz_srcptr a_den, mpz_srcptr b_num, mpz_srcptr b_den) {
  thread_local mpz_class term_den;
  thread_local mpz_class common;
  thread_local mpz_class factor;
  mpz_mul(term_den.get_mpz_t(), a_den, b_den);
  if (big_num_ == 0) big_den_ = term_den;
  if (term_den == big_den_) {
    mpz_addmul(big_num_.get_mpz_t(), a_num, b_num);
    return;
  }
  // n/d + t/e = (n (e/g) + t (d/g)) / (d (e/g)), where g = gcd(d, e).
  common = gcd(big_den_, term_den);
  mpz_divexact(factor.get_mpz_t(), big_den_.get_mpz_t(), common.get_mpz_t());
  if (common != term_den) {
    mpz_divexact(term_den.get_mpz_t(), term_den.get_mpz_t(), common.get_mpz_t());
    big_num_ *= term_den;
    big_den_ *= term_den;
  }
  mpz_mul(factor.get_mpz_t(), factor.get_mpz_t(), a_num);
  mpz_addmul(big_num_.get_mpz_t(), factor.get_mpz_t(), b_num);
}

void ExactSum::clear() {
  word_num_ = 0;
  word_den_ = 1;
  if (big_num_ != 0) big_num_ = 0;
}

void ExactSum::get(mpz_class& numerator, mpz_class& denominator) const {
  if (big_num_ == 0) {
    numerator = to_mpz(word_num_);
    denominator = word_den_;
  } else if (word_num_ == 0) {
    numerator = big_num_;
    denominator = big_den_;
  } else {
    const std::uint64_t common = mpz_gcd_ui(nullptr, big_den_.get_mpz_t(), word_den_);
    numerator = big_num_ * (word_den_ / common) + to_mpz(word_num_) * (big_den_ / common);
    denominator = big_den_ * (word_den_ / common);
  }
}

int ExactSum::sign() const {
  if (big_num_ == 0) return int{word_num_ > 0} - int{word_num_ < 0};
  if (word_num_ == 0) return sgn(big_num_);
  return sgn(big_num_ * word_den_ + to_mpz(word_num_) * big_den_);
}

int ExactSum::compare(const Rational& a, const Rational& b) const {
  if (a.is_zero()) return sign();
  ExactSum difference;
  difference.word_num_ = word_num_;
  difference.word_den_ = word_den_;
  if (big_num_ != 0) {
    difference.big_num_ = big_num_;
    difference.big_den_ = big_den_;
  }
  difference.add(-a, b);
  return difference.sign();
}

Rational ExactSum::value() const {
  if (big_num_ == 0) return Rational::fraction(word_num_, word_den_);
  mpz_class numerator;
  mpz_class denominator;
  get(numerator, denominator);
  return Rational::fraction(std::move(numerator), std::move(denominator));
}

}  // namespace certlp::detail
