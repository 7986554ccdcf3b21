// The linear system of a Newton step, for positive diagonal matrices G and H:
//
//   -G x + A'y = f,   A x + H y = g.
//
// With its sides in the order of the plan it is [P B; B' -Q], where B holds the lines. The short
// ones are eliminated, which leaves S = P + B Q^-1 B', bordered by the long ones. A solution can be
// refined against the whole system.
#pragma once

#include "barrier/cholesky.h"
#include "barrier/plan.h"

namespace certlp::detail::barrier {

// Vectors are by variable: x and f for the columns, then y and g for the rows. So are G and H.
class NewtonSystem {
 public:
  NewtonSystem(const Plan& plan, Meter& meter);

  void factorize(const Vector& diagonal);
  void solve(const Vector& rhs, Vector& solution);
  // Tries to leave no residual above the tolerance. False if it changed nothing.
  bool refine(const Vector& rhs, Vector& solution, double tolerance);
  // How many solves cost as much as one factorisation.
  double solves_per_factorization() const;

 private:
  // The unknowns of S, by position, and those that were eliminated, by line.
  struct Split {
    Vector remaining;
    Vector eliminated;
  };

  // With the rows eliminated, p = x and q = -y, and the first equation changes its sign.
  double sign() const { return eliminates_columns_ ? 1 : -1; }
  void split(const Vector& vector, double sign_of_rows, double sign_of_columns, Split& parts) const;
  void join(const Split& solution, Vector& vector) const;
  void assemble(int j, const int* place, double* values) const;
  void solve_once(const Split& rhs, Split& solution);
  double subtract_product(const Split& solution, Split& rhs);

  Meter& meter_;
  bool eliminates_columns_;
  int columns_ = 0;
  Cholesky cholesky_;
  std::vector<int> variable_at_;         // By position.
  std::vector<int> variable_of_line_;    // Of the eliminated lines.
  Matrix lines_;                         // Those, by ascending position.
  simplex::SparseMatrix<int> crossing_;  // For each position its lines, and where in lines_ it is.
  SlicedMatrix by_line_;                 // The same again, for products.
  SlicedMatrix by_position_;
  Matrix border_;              // The long lines' entries of S, below the diagonal by column.
  std::vector<char> is_long_;  // By position.
  double assembly_work_ = 0;
  Split diagonal_;  // Of S before the elimination, with its signs; and Q^-1.
  Split residual_;
  Split solution_;
  Split correction_;
  Vector product_;  // By position.
};

}  // namespace certlp::detail::barrier
