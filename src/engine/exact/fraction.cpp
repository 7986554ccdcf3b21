#include "exact/fraction.h"

namespace certlp::detail::exact {
namespace {

constexpr std::size_t kShortLimbs = 2;

}  // namespace

bool is_worth_reducing(const mpz_class& denominator, std::size_t reduced_limbs) {
  const std::size_t limbs = mpz_size(denominator.get_mpz_t());
  return limbs <= kShortLimbs || limbs > reduced_limbs + reduced_limbs / 16 + 2;
}

void remove_common_factor(std::vector<mpz_class>& numerators, mpz_class& denominator,
                          const Workers& workers) {
  // A combination of the numerators shows the factor, but for small primes that it has by chance.
  const int size = static_cast<int>(numerators.size());
  mpz_class combination;
  for (int k = 0; k < size; ++k)
    mpz_addmul_ui(combination.get_mpz_t(), numerators[k].get_mpz_t(), k + 1);
  const mpz_class guess = gcd(combination, denominator);
  if (guess == 1) return;
  std::vector<mpz_class> remainders(size);
  workers.for_each(size, [&](int k) {
    mpz_ptr numerator = numerators[k].get_mpz_t();
    if (numerators[k] != 0)
      mpz_tdiv_qr(numerator, remainders[k].get_mpz_t(), numerator, guess.get_mpz_t());
  });
  mpz_class shared = guess;
  for (const mpz_class& remainder : remainders) {
    if (remainder != 0 && shared != 1) shared = gcd(shared, remainder);
  }
  denominator /= shared;
  if (shared == guess) return;
  const mpz_class excess = guess / shared;
  workers.for_each(size, [&](int k) {
    if (numerators[k] != 0) numerators[k] *= excess;
    if (remainders[k] != 0) numerators[k] += remainders[k] / shared;
  });
}

Fraction::Fraction(mpz_class numerator, mpz_class denominator, std::size_t reduced_limbs) {
  if (numerator == 0) return;
  if (!is_worth_reducing(denominator, reduced_limbs)) {
    numerator_ = std::move(numerator);
    denominator_ = std::move(denominator);
    reduced_limbs_ = reduced_limbs;
    return;
  }
  short_ = Rational::fraction(std::move(numerator), std::move(denominator));
  const GmpView view(short_);
  if (mpz_size(view.denominator()) <= kShortLimbs) return;
  numerator_ = mpz_class(view.numerator());
  denominator_ = mpz_class(view.denominator());
  reduced_limbs_ = mpz_size(view.denominator());
  short_ = 0;
}

Fraction Fraction::quotient(const ExactSum& sum, const Rational& divisor,
                            std::size_t reduced_limbs) {
  if (reduced_limbs == 0) {
    Rational value = sum.value() / divisor;
    if (value.is_small()) return Fraction(std::move(value));
  }
  mpz_class numerator;
  mpz_class denominator;
  sum.get(numerator, denominator);
  const Rational factor = 1 / divisor;
  mpz_mul(numerator.get_mpz_t(), numerator.get_mpz_t(), GmpView(factor).numerator());
  mpz_mul(denominator.get_mpz_t(), denominator.get_mpz_t(), GmpView(factor).denominator());
  return {std::move(numerator), std::move(denominator), reduced_limbs};
}

void Combination::add(const Rational& factor, const Fraction& fraction) {
  constexpr std::size_t kMostGroups = 12;
  if (!fraction.is_long()) return sum_.add(factor, fraction.short_);
  auto group = std::ranges::find_if(
      groups_, [&](const Group& known) { return *known.denominator == fraction.denominator_; });
  if (group == groups_.end()) {
    if (groups_.size() == kMostGroups) finish();
    group = groups_.insert(groups_.end(), {&fraction.denominator_, {}});
  }
  const GmpView view(factor);
  group->numerator.add(view.numerator(), view.denominator(), fraction.numerator_.get_mpz_t(),
                       GmpView(1).numerator());
}

void Combination::finish() {
  if (groups_.empty()) return;
  mpz_class above;
  mpz_class below;
  for (const Group& group : groups_) {
    group.numerator.get(above, below);
    if (above == 0) continue;
    sum_.add(GmpView(1).numerator(), below.get_mpz_t(), above.get_mpz_t(),
             group.denominator->get_mpz_t());
  }
  groups_.clear();
}

void include_in_multiple(mpz_class& multiple, mpz_srcptr value) {
  if (mpz_divisible_p(multiple.get_mpz_t(), value) == 0) {
    mpz_lcm(multiple.get_mpz_t(), multiple.get_mpz_t(), value);
  }
}

}  // namespace certlp::detail::exact
