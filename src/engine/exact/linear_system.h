// Exact solves with a sparse square matrix of rationals, and with its transpose.
//
// The matrix is put in block triangular form. A block of one is plain substitution; a larger one
// has its denominators cleared row by row and is lifted. So an entry of the solution only pays for
// the denominators of the blocks that it depends on. Blocks that do not depend on each other are
// factorised and solved side by side.
#pragma once

#include "exact/block_order.h"
#include "exact/fraction.h"
#include "exact/modular_system.h"
#include "support/workers.h"

namespace certlp::detail::exact {

class LinearSystem {
 public:
  using Matrix = simplex::SparseMatrix<const Rational*>;

  // Empty if the matrix is singular in its pattern, or modulo each of the first `primes` primes.
  // The entries must outlive the system.
  static std::optional<LinearSystem> factorize(Matrix columns, int primes, const Workers& workers);

  // Safe on several threads at once.
  std::vector<Fraction> solve(std::vector<ExactSum> rhs, bool transposed,
                              const Workers& workers) const;

 private:
  struct Block {
    std::vector<Rational> row_scale;
    std::array<ModularSystem, 2> systems;
  };

  struct Solving;

  explicit LinearSystem(Matrix columns);
  int size_of(int block) const { return order_.start[block + 1] - order_.start[block]; }
  bool has_large(std::span<const int> blocks) const;
  bool factorize_block(int block, int primes, const Control& control);
  simplex::SparseMatrix<char> waves(bool transposed) const;
  void solve_block(int block, Solving& solving) const;
  void lift_block(int block, std::size_t reduced_limbs, Solving& solving) const;

  Matrix columns_;
  Matrix rows_;
  BlockOrder order_;
  std::vector<int> place_of_row_;               // In the order.
  std::vector<std::unique_ptr<Block>> blocks_;  // Null for a block of one.
};

}  // namespace certlp::detail::exact
