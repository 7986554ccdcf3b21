// A square integer matrix M, or its transpose, factorised modulo a prime p and ready for lifting.
#pragma once

#include <gmpxx.h>

#include <array>
#include <optional>

#include "exact/block_order.h"
#include "exact/prime_field.h"
#include "model/rational.h"
#include "simplex/sparse.h"
#include "support/control.h"

namespace certlp::detail::exact {

// Room for GMP to read a 128-bit integer.
struct GmpInteger {
  std::array<mp_limb_t, 2> limbs{};
  __mpz_struct view{};
};

// Equations and unknowns are numbered in the order of elimination.
struct ModularSystem {
  PrimeField field;
  std::vector<int> equation;  // The original number of each.
  std::vector<int> unknown;

  // M by rows: in 128-bit integers if the residuals of lifting fit them, otherwise in GMP.
  simplex::SparseMatrix<Int128> narrow;
  simplex::SparseMatrix<mpz_class> wide;
  long row_sum_bits = 0;  // Bounds the sum of the magnitudes in any row.

  // The triangular factors by rows. The pivots belong to the first factor in a transpose.
  simplex::SparseMatrix<Word> first;
  simplex::SparseMatrix<Word> second;
  std::vector<Word> inverse_pivot;
  bool is_transpose = false;

  int size() const { return static_cast<int>(equation.size()); }
  bool is_narrow() const { return narrow.lines() > 0; }
  Pattern pattern() const {
    return is_narrow() ? Pattern{narrow.start, narrow.index} : Pattern{wide.start, wide.index};
  }
  // The entry at a position of the pattern.
  mpz_srcptr entry(int at, GmpInteger& scratch) const;
  // x := M^-1 x modulo p, on plain residues.
  void solve(Word* x) const;
};

// The systems for M, given by columns with integer entries, and for its transpose. Empty if M is
// singular modulo the prime.
std::optional<std::array<ModularSystem, 2>> factorize_modulo(
    const PrimeField& field, const simplex::SparseMatrix<Rational>& columns,
    const Control& control);

}  // namespace certlp::detail::exact
