#include "exact/expansion.h"

namespace certlp::detail::exact {

Expansion::Expansion(const ModularSystem& system, std::vector<mpz_class> rhs)
    : system_(system),
      size_(system.size()),
      short_residual_(size_),
      long_residual_(std::move(rhs)) {
  for (int i = 0; i < size_; ++i) {
    if (long_residual_[i] != 0) still_long_.push_back(i);
  }
}

const std::vector<Word>& Expansion::step() {
  Word* x = digits_.emplace_back(size_).data();
  if (system_.is_narrow()) {
    feed_next_digit();
    step_narrow(x);
  } else {
    step_wide(x);
  }
  return digits_.back();
}

// The long part gives its last digit to the short one, and is thereby already divided by p.
void Expansion::feed_next_digit() {
  for (const int i : still_long_) {
    mpz_ptr rest = long_residual_[i].get_mpz_t();
    const int sign = mpz_sgn(rest);
    short_residual_[i] += sign * Int128{mpz_tdiv_q_ui(rest, rest, system_.field.prime())};
  }
  std::erase_if(still_long_, [this](int i) { return long_residual_[i] == 0; });
}

void Expansion::step_narrow(Word* x) {
  // x := M^-1 r modulo p.
  const auto prime = static_cast<std::int64_t>(system_.field.prime());
  for (int i = 0; i < size_; ++i) {
    const Int128 residual = short_residual_[i];
    const bool is_reduced = -prime < residual && residual < prime;
    const auto rest = static_cast<std::int64_t>(is_reduced ? residual : residual % prime);
    x[i] = rest + (rest < 0 ? prime : 0);
  }
  system_.solve(x);

  // r := (r - M x) / p. The division is exact and its result fits, so it can be a multiplication
  // modulo 2^128, whatever overflows on the way.
  const simplex::SparseMatrix<Int128>& matrix = system_.narrow;
  for (int i = 0; i < size_; ++i) {
    auto sum = static_cast<DoubleWord>(short_residual_[i]);
    for (int k = matrix.start[i], end = matrix.start[i + 1]; k < end; ++k)
      sum -= static_cast<DoubleWord>(matrix.value[k]) * x[matrix.index[k]];
    short_residual_[i] = static_cast<Int128>(sum * system_.field.prime_inverse());
  }
}

void Expansion::step_wide(Word* x) {
  // x := M^-1 r modulo p.
  const Word prime = system_.field.prime();
  for (int i = 0; i < size_; ++i) x[i] = mpz_fdiv_ui(long_residual_[i].get_mpz_t(), prime);
  system_.solve(x);

  // r := (r - M x) / p.
  const simplex::SparseMatrix<mpz_class>& matrix = system_.wide;
  for (int i = 0; i < size_; ++i) {
    mpz_ptr residual = long_residual_[i].get_mpz_t();
    for (int k = matrix.start[i]; k < matrix.start[i + 1]; ++k)
      mpz_submul_ui(residual, matrix.value[k].get_mpz_t(), x[matrix.index[k]]);
    mpz_divexact_ui(residual, residual, prime);
  }
}

// value := value * p + digit, from the highest digit down, in place on the limbs.
void Expansion::assemble(int k, int first, int end, mpz_class& value) const {
  mp_limb_t* limbs = mpz_limbs_write(value.get_mpz_t(), end - first + 1);
  mp_size_t used = 1;
  limbs[0] = 0;
  for (int t = end - 1; t >= first; --t) {
    limbs[used] = mpn_mul_1(limbs, limbs, used, system_.field.prime());
    limbs[used] += mpn_add_1(limbs, limbs, used, digits_[t][k]);
    used += limbs[used] != 0 ? 1 : 0;
  }
  mpz_limbs_finish(value.get_mpz_t(), used);
}

}  // namespace certlp::detail::exact
